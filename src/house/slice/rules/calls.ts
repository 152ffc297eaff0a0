// Which calls hold a screen together, and so stay under whatever condition they run.
import type { Member, TypeDeclaration } from '../../../source/declarations';
import { isThis, type Call } from '../../../source/expressions';
import type { Node } from '../../../source/syntax';
import { isMvpRole, type Role } from '../../find/roles';
import { isGuessed } from '../../guesses';
import { looksLike } from '../../vocabulary';
import { connectsParts, isScreenFactory } from './members';
import { mayGuess, ownerRoleOf, type Rule, type RuleContext } from './rule';

interface CallSite {
  call: Call;
  name: string;
  /** Written out, or that of the `apply` or `with` around the call. */
  receiver?: Node;
  receiverRole?: Role;
  /** The sample's own methods or constructors that the call may reach. */
  targets: Member[];
  /** The sample's own type that the call constructs. */
  constructed?: TypeDeclaration;
  isInActivity: boolean;
  mayGuess: boolean;
}

interface CallRule extends Rule<CallSite> {
  /** The verdict on a call that matches. Without it, the call stays. */
  keeps?: (site: CallSite, context: RuleContext) => boolean;
}

const STATEMENT_PARENTS = ['expression_statement', 'block', 'lambda_literal', 'function_body'];

/** The first rule that matches decides. A call that matches none is not wiring. */
export const CALL_RULES: CallRule[] = [
  {
    name: 'part-construction',
    example: 'new LoginPresenter(this)',
    matches: ({ constructed }) => constructed !== undefined,
    keeps: ({ constructed, isInActivity }, { sample }) => {
      const role = constructed && sample.roles.get(constructed);
      return isMvpRole(role) || (role === 'fragment' && isInActivity);
    },
  },
  {
    name: 'constructor-delegation',
    example: 'super(schedulers)',
    matches: ({ name }) => name === 'super' || name === 'this',
    keeps: ({ call }) => call.args.length > 0,
  },
  {
    // It stays with its override, and is no reason to keep one.
    name: 'super-call',
    example: 'super.setContentView(view)',
    matches: ({ receiver }) => receiver?.text === 'super',
    keeps: () => false,
  },
  {
    name: 'injection',
    example: 'AndroidInjection.inject(this)',
    matches: ({ name, targets }) => looksLike('injectMethod', name) && targets.every(({ isAbstract }) => isAbstract),
  },
  {
    name: 'content-view',
    example: 'setContentView(binding.root)',
    matches: ({ name }) => name === 'setContentView',
  },
  {
    name: 'dagger-component',
    example: 'DaggerAppComponent.create()',
    matches: ({ receiver }) => /^Dagger\w+$/.test(receiver?.text ?? ''),
  },
  {
    name: 'own-layout',
    example: 'useLayout(R.layout.activity_login)',
    matches: ({ call, name, receiver }, { sample }) =>
      (!receiver || (name === 'inflate' && call.args.length === 2)) &&
      call.args.some((each) => isLayoutOf(sample.name, each)),
  },
  {
    name: 'inflates-itself',
    example: 'inflate(context, R.layout.view_login, this)',
    matches: ({ call, name }, { resolver }) =>
      name === 'inflate' && call.args.some((each) => isThis(each) && resolver.roleOf(each) === 'view'),
  },
  {
    name: 'butterknife',
    example: 'ButterKnife.bind(this)',
    matches: ({ receiver }) => receiver?.text === 'ButterKnife',
    keeps: ({ call }) => call.args.some(isThis),
  },
  {
    name: 'own-method',
    example: 'LoginFragment.newInstance()',
    matches: ({ targets }, { inheritance }) =>
      targets.length > 0 && !targets.some((target) => inheritance.inherited(target)),
    keeps: ({ targets, isInActivity }, context) =>
      targets
        .flatMap((target) => [target, ...context.inheritance.counterparts(target)])
        .some((target) => connectsParts(target, context) || (isInActivity && createsFragment(target, context))),
  },
  {
    name: 'fragment-transaction',
    example: 'transaction.replace(R.id.content, fragment)',
    matches: ({ call, name, isInActivity }, { resolver }) =>
      isInActivity &&
      looksLike('showFragmentMethod', name) &&
      call.args.some((argument) => resolver.roleOf(argument) === 'fragment'),
  },
  {
    name: 'presenter-attach',
    example: 'presenter.detachView()',
    matches: ({ name, receiver, receiverRole, mayGuess }) =>
      mayGuess && receiverRole === 'presenter' && !!receiver && !isThis(receiver) && isGuessed('attachMethod', name),
  },
  {
    name: 'part-given-to-part',
    example: 'presenter.connect(this)',
    matches: ({ receiverRole }) => isMvpRole(receiverRole) || receiverRole === 'fragment',
    keeps: ({ call }, context) => passesPart(call, context) || call.args.some(isThis),
  },
  {
    name: 'part-given-to-base',
    example: 'register(presenter)',
    matches: (site, context) => isOnItself(site) && isMethodStatement(site) && passesPart(site.call, context),
  },
  {
    name: 'part-given-to-binding',
    example: 'binding.setPresenter(presenter)',
    matches: ({ call, name, receiver }, context) =>
      name.startsWith('set') && isBinding(receiver, context) && passesPart(call, context),
  },
  {
    name: 'lifecycle-observer',
    example: 'lifecycle.addObserver(presenter)',
    matches: (site, context) =>
      site.name === 'addObserver' && isMethodStatement(site) && passesPart(site.call, context),
  },
];

export function isEssentialCall(call: Call, member: Member, context: RuleContext): boolean {
  const { resolver } = context;
  const receiver = resolver.receiverOf(call);
  const site: CallSite = {
    call,
    name: call.name.text,
    receiver,
    receiverRole: resolver.roleOf(receiver),
    targets: resolver.targetsOf(call),
    constructed: resolver.typeNamed(call.name),
    isInActivity: ownerRoleOf(member, context) === 'activity',
    mayGuess: mayGuess(member, context),
  };
  const rule = CALL_RULES.find(({ matches }) => matches(site, context));
  if (!rule) return false;
  return rule.keeps?.(site, context) ?? true;
}

/** `R.layout.activity_login` or `R.layout.login_fragment`. */
export function isLayoutOf(screen: string, argument: Node): boolean {
  const kind = '(act|activity|frag|fragment)';
  const name = screen.toLowerCase();
  const layout = new RegExp(`^R\\.layout\\.(${kind}${name}|${name}${kind})$`);
  return layout.test(argument.text.replaceAll('_', ''));
}

function createsFragment(member: Member, context: RuleContext): boolean {
  return ownerRoleOf(member, context) === 'fragment' && isScreenFactory(member, context);
}

function isBinding(receiver: Node | undefined, { resolver }: RuleContext): boolean {
  const declarations = receiver ? resolver.declarationsOf(receiver) : [];
  return declarations.some(({ type }) => looksLike('bindingClass', type?.text));
}

function passesPart({ args }: Call, { resolver }: RuleContext): boolean {
  return args.some((argument) => !isThis(argument) && isMvpRole(resolver.roleOf(argument)));
}

const isOnItself = ({ call, receiver }: CallSite): boolean => !receiver || call.receiver?.text === 'this';

function isMethodStatement({ call, name }: CallSite): boolean {
  return STATEMENT_PARENTS.includes(call.node.parent?.type ?? '') && /^[a-z]/.test(name) && name !== 'with';
}
