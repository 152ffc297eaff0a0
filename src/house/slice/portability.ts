import { cached } from '../../base/cached';
import type { Member, Variable } from '../../source/declarations';
import { assignmentOf, callOf, labelOf, lastName, qualifierOf, unwrap } from '../../source/expressions';
import { resourceKindOf, resourcesIn } from '../../source/resources';
import { descendants, enclosing, isName, isString, type Node } from '../../source/syntax';
import { isNearlyAll } from '../compare/habits';
import { usualPicture } from '../compare/pictures';
import { isDependency } from '../compare/profile';
import { looksLike } from '../vocabulary';
import {
  isArrowsPicture,
  isGeneratedFromSample,
  isNamesake,
  isNestedTypeForSample,
  isProjectClass,
  isSharedMethodForSample,
  isTopLevelForSample,
  readsArguments,
} from './belongings';
import { isMadeFromContributions, providersOf } from './providers';
import { givesValue } from './return-values';
import type { RuleContext } from './rules/rule';
import { implicitReceiver, isDeferred } from './statements';
import { takesSamplesBinding } from './ties';

interface Write {
  target: Node;
  value: Node;
  member: Member;
}

/** The `a` of `view.setAdapter(a)` and of `view.adapter = a`. */
function adapterGivenTo(view: string, node: Node): Node | undefined {
  const [call, assignment] = [callOf(node), assignmentOf(node)];
  const setter = call?.name ?? lastName(assignment?.target);
  if (!setter || !/^(setAdapter|adapter)$/.test(setter.text)) return undefined;
  const receiver = qualifierOf(setter) ?? implicitReceiver(setter);
  // A team's list widget may hold the real list: `rows.getRecyclerView().setAdapter(a)`.
  const getter = receiver && callOf(unwrap(receiver));
  const holder = lastName(getter?.args.length === 0 ? getter.receiver : receiver);
  return holder?.text === view ? (call?.args[0] ?? assignment?.value) : undefined;
}

const comparesWithOwnId = (node: Node): boolean =>
  node.type === 'binary_expression' && resourcesIn(descendants(node), 'id').length > 0;

/**
 * Tells code that works in any screen from code that leans on the sample's features. Every screen may say
 * `list.adapter = adapter`, and still each has an adapter of its own.
 */
export class Portability {
  private readonly verdicts = new Map<Node, boolean>();
  private readonly members: Member[];
  private readonly writes: Write[];
  private readonly code: Node[];

  constructor(private readonly context: RuleContext) {
    this.members = [...context.sample.roles.keys()].flatMap(({ members }) => members);
    this.code = this.members.flatMap(({ body }) => descendants(body));
    this.writes = this.members.flatMap((member) =>
      descendants(member.body, isDeferred).flatMap((node) => {
        const assignment = assignmentOf(node);
        const target = lastName(assignment?.target);
        return assignment && target ? { target, value: assignment.value, member } : [];
      }),
    );
  }

  /** `skips` picks the statements inside the node, which are judged by themselves. */
  isPortable(node: Node | undefined, skips?: (node: Node) => boolean): boolean {
    return descendants(node, skips).every((each) => {
      if (isName(each)) return this.isPortableName(each);
      // `@Named("pears")` asks for something that was made for the sample.
      const isQualifier = isString(each) && enclosing(each).some(({ type }) => type === 'annotation');
      return !isQualifier || this.context.habits.mostUse(each.text);
    });
  }

  hasPortableSignature({ type, parameters }: Member): boolean {
    return [type, ...parameters.map((parameter) => parameter.type)].every((each) => this.isPortable(each));
  }

  isPortableDeclaration(variable: Variable): boolean {
    const { node } = variable;
    return cached(this.verdicts, node, () => {
      // A variable that leads back to itself is judged by the rest.
      this.verdicts.set(node, true);
      return this.judge(variable);
    });
  }

  private isPortableName(name: Node): boolean {
    const { context } = this;
    const { resolver, habits, sample } = context;
    const type = resolver.typeNamed(name);
    if (type) return sample.roles.has(type);
    const kind = resourceKindOf(name);
    if (kind === 'layout') return !looksLike('partialLayout', name.text) || habits.mostUse(name.text);
    if (isArrowsPicture(name)) return true;
    if (kind === 'drawable') return habits.mostUse(name.text) || usualPicture(name, habits) !== undefined;
    // The layout brings its views along, and the new screen gets a title of its own.
    if (kind) return kind === 'id' || kind === 'string' || habits.mostUse(name.text);
    if (this.lacksContent(name) || isSharedMethodForSample(name, context)) return false;
    if (isTopLevelForSample(name, context) || isNestedTypeForSample(name, context)) return false;
    if (readsArguments(name, context) || isGeneratedFromSample(name, context)) return false;
    if (this.opensOtherScreen(name) || takesSamplesBinding(name, context)) return false;
    // It shows the rows of a feature, however many screens have that feature.
    if (looksLike('adapterClass', name.text) && isProjectClass(name, context)) return false;
    if (isProjectClass(name, context)) return habits.isSharedClass(name.text) && !isNamesake(name, context);
    const declarations = resolver.declarationsOf(name);
    if (declarations.length > 0) return declarations.every((each) => this.isPortableDeclaration(each));
    return qualifierOf(name) !== undefined || this.isPortableInherited(name);
  }

  /** `menu.findItem(…)` needs the sample's menu, and `tabs.setupWithViewPager(pager)` the sample's adapter. */
  private lacksContent(name: Node): boolean {
    const picksItem = /^(getI|i)temId$/.test(name.text) && enclosing(name).some(comparesWithOwnId);
    if (name.text === 'findItem' || picksItem) return !this.hasUsualMenu();
    const isArgument = /^(argument_list|value_argument)$/.test(
      (qualifierOf(name) ? name.parent : name)?.parent?.type ?? '',
    );
    return isArgument && this.needsOwnAdapter(name);
  }

  /** Whether the view is a list or a pager that shows the sample's own rows. */
  needsOwnAdapter(name: Node): boolean {
    const adapters = this.code.flatMap((node) => adapterGivenTo(name.text, node) ?? []);
    return !adapters.every((value) => this.isPortableDeclaration({ node: value, names: [], value }));
  }

  /** `Intent(this, MenuActivity.class)`: where a screen leads is its own business, unless nearly all lead there. */
  private opensOtherScreen({ text, parent }: Node): boolean {
    const { habits } = this.context;
    if (!looksLike('screenClass', text) || !/(\.|::)class$/.test(parent?.text ?? '')) return false;
    return !isNearlyAll(habits.usersOf(text), habits.others.length);
  }

  private hasUsualMenu(): boolean {
    return resourcesIn(this.code, 'menu').every((menu) => this.isPortableName(menu));
  }

  /** A base's field is as portable as what the sample puts in it. */
  private isPortableInherited(name: Node): boolean {
    const writes = this.writes.filter(
      ({ target }) => target.text === name.text && !qualifierOf(target) && !implicitReceiver(target),
    );
    return writes.every(({ value }) => this.isPortableDeclaration({ node: value, names: [], value }));
  }

  private judge(variable: Variable): boolean {
    const { resolver, habits } = this.context;
    const member = resolver.members.get(variable.node);
    if (member?.kind === 'method') return this.isPortableMethod(member);
    if (resolver.roleOfVariable(variable)) return true;
    if (!this.isPortable(variable.node)) return false;
    // No other screen is given such a thing.
    if (member && isDependency(member) && !habits.someHave(member.node)) return false;
    const method = this.members.find(({ parameters }) => parameters.some(({ node }) => node === variable.node));
    if (method) return this.isPortableParameter(method, variable);
    const writes = this.writes.filter(({ target }) =>
      resolver.declarationsOf(target).some(({ node }) => node === variable.node),
    );
    if (!writes.every(({ value }) => this.isPortable(value))) return false;
    if (!member) return true;
    if (member.modifiers.some((each) => looksLike('fillingAnnotation', each))) return this.isProvidedPortably(member);
    const hasValue = member.value && member.value.text !== 'null' && member.value.type !== 'property_delegate';
    const isWritten = writes.some((write) => write.value.text !== 'null' && this.runsInAnyScreen(write.member));
    const isComputed = member.value?.type === 'property_delegate' && writes.length === 0;
    return hasValue || isWritten || isComputed;
  }

  /** The method comes along with only its habits in it, so what matters is whether its result is used. */
  private isPortableMethod(method: Member): boolean {
    const { inheritance } = this.context;
    if (inheritance.originOf(method) !== 'own') return true;
    if (!this.hasPortableSignature(method)) return false;
    const implementations = [method, ...inheritance.counterparts(method)].filter(({ body }) => body);
    return implementations.every((each) => !givesValue(each, this.context) || this.isPortable(each.body));
  }

  private isPortableParameter(method: Member, parameter: Variable): boolean {
    if (parameter.node.text.includes('@Assisted')) return false;
    if (method.kind === 'constructor' && !this.isProvidedPortably(parameter)) return false;
    // Unlike a helper, a method of a base or of the contract stays without the calls to it.
    const { inheritance } = this.context;
    if (
      method.kind === 'method' &&
      (inheritance.originOf(method) !== 'own' || inheritance.counterparts(method).length > 0)
    )
      return true;
    const position = method.parameters.findIndex(({ node }) => node === parameter.node);
    return this.context.resolver.callsTo(method).every(({ args }) => {
      const labelled = args.find((each) => parameter.names.includes(labelOf(each)?.text ?? ''));
      const argument = labelled ?? args[position];
      return this.isPortable(argument && unwrap(argument));
    });
  }

  private isProvidedPortably(variable: Variable): boolean {
    if (isMadeFromContributions(variable, this.context)) return false;
    return providersOf(variable, this.context).every(({ node }) => this.isPortable(node));
  }

  /** Not a method of the contract, which only the sample's own presenter would call. */
  private runsInAnyScreen(member: Member, seen = new Set<Member>()): boolean {
    const { inheritance, resolver } = this.context;
    if (member.kind !== 'method' || inheritance.originOf(member) !== 'own') return true;
    seen.add(member);
    const callers = member.owner.members.filter(({ body }) =>
      descendants(body, isDeferred).some((node) => {
        const call = callOf(node);
        return call?.name.text === member.name && resolver.targetsOf(call).includes(member);
      }),
    );
    return callers.some((caller) => !seen.has(caller) && this.runsInAnyScreen(caller, seen));
  }
}
