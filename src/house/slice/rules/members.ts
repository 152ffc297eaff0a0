// Which fields and methods hold a screen together.
import type { Member, Variable } from '../../../source/declarations';
import { assignmentOf, callOf, castTypeOf, typeNameOf, unwrap } from '../../../source/expressions';
import { resourcesIn } from '../../../source/resources';
import { descendants, isName, namesIn, type Node } from '../../../source/syntax';
import { isDaggerRole, isMvpRole, isScreen, stemOf, type Role } from '../../find/roles';
import { isOverride } from '../../compare/hooks';
import { isGuessed } from '../../guesses';
import { looksLike } from '../../vocabulary';
import { resultOf } from '../return-values';
import { isDeferred } from '../statements';
import { matchesAny, mayGuess, ownerRoleOf, rolesNamedIn, type Rule, type RuleContext } from './rule';

/** Instance fields through which one part of the screen holds another. */
export const FIELD_RULES: Rule<Member>[] = [
  {
    name: 'part-in-screen',
    example: '@Inject LoginPresenter presenter;',
    matches: (field, context) =>
      isScreen(ownerRoleOf(field, context)) && isMvpRole(context.resolver.roleOfVariable(field)),
  },
  {
    name: 'layout-field',
    example: 'override val layoutRes = R.layout.activity_login',
    matches: (field, context) =>
      isScreen(ownerRoleOf(field, context)) &&
      (isOverride(field) || /^m?binding$/i.test(field.name)) &&
      namesLayout(field.node),
  },
  {
    name: 'binding-field',
    example: 'private val binding get() = _binding!!',
    matches: (field, context) => isScreen(ownerRoleOf(field, context)) && field.name === 'binding',
  },
  {
    name: 'part-in-part',
    example: 'private LoginView view;',
    matches: (field, context) => {
      const ownerRole = ownerRoleOf(field, context);
      if (isScreen(ownerRole) || ownerRole === 'module') return false;
      const role = context.resolver.roleOfVariable(field);
      return role !== ownerRole && (isMvpRole(role) || isScreen(role));
    },
  },
];

/** Instance methods that hand one part to another, or take it away. */
export const CONNECTOR_RULES: Rule<Member>[] = [
  {
    name: 'framework-callback',
    example: '@ProvidePresenter fun provide() = presenter',
    matches: ({ modifiers }) => modifiers.some((each) => /^@(ProvidePresenter|AfterViews|AfterInject)$/.test(each)),
  },
  {
    name: 'detach-method',
    example: 'void onDestroy() { }',
    matches: (method, context) =>
      ownerRoleOf(method, context) === 'presenter' &&
      mayGuess(method, context) &&
      isGuessed('detachMethod', method.name),
  },
  {
    name: 'view-assignment',
    example: 'void leave() { view = null; }',
    matches: (method, context) => ownerRoleOf(method, context) === 'presenter' && assignsView(method, context),
  },
  {
    name: 'part-setter',
    example: 'void setPresenter(LoginPresenter presenter)',
    matches: (method, context) => takesPart(method, context),
  },
];

/** Methods of the screen's own Dagger module that are about the screen's parts. */
export const PROVIDER_RULES: Rule<Member>[] = [
  {
    name: 'provides-part-type',
    example: '@Provides LoginActivity activity()',
    matches: ({ type, body }, context) => rolesNamedIn(type ?? (body && unwrap(body)), context).length > 0,
  },
  {
    name: 'provides-cast-part',
    example: '@Provides fun view(given: Activity) = given as LoginView',
    matches: ({ body }, context) => rolesNamedIn(castTypeOf(body), context).length > 0,
  },
  {
    name: 'provides-new-part',
    example: '@Provides Startable start() { return wrap(new LoginPresenter()); }',
    matches: ({ body }, context) =>
      descendants(body).some((node) => rolesNamedIn(callOf(node)?.name, context).some(isMvpRole)),
  },
  {
    name: 'binds-part',
    example: '@Binds abstract Activity activity(LoginActivity activity);',
    matches: ({ isAbstract, node }, context) => isAbstract && rolesNamedIn(node, context).length > 0,
  },
  {
    name: 'provides-given-part',
    example: '@Provides Startable start(LoginPresenter given) { return given; }',
    matches: (method, { resolver }) => {
      const { value } = resultOf(method);
      const given = value && unwrap(value);
      return given !== undefined && isName(given) && isMvpRole(resolver.roleOf(given));
    },
  },
  {
    name: 'provides-mvp-type',
    example: '@Provides MvpView view()',
    // One with a name of its own is there for whoever asks by that name.
    matches: ({ type, modifiers }, { habits }) => {
      const isOtherScreens =
        habits.others.length >= 2 && namesIn(type).some((name) => stemOf(name) !== undefined && !habits.mostUse(name));
      return /(View|Presenter)(<.*>)?$/.test(type?.text ?? '') && !modifiers.includes('@Named') && !isOtherScreens;
    },
  },
];

export function holdsPart(member: Member, context: RuleContext): boolean {
  return member.kind === 'field' && !member.isStatic && matchesAny(FIELD_RULES, member, context);
}

export function connectsParts(member: Member, context: RuleContext): boolean {
  if (member.kind !== 'method' || member.isStatic) return false;
  const ownerRole = ownerRoleOf(member, context);
  if (isDaggerRole(ownerRole) || ownerRole === 'factory') return false;
  if (context.inheritance.originOf(member) === 'optional') return false;
  return matchesAny(CONNECTOR_RULES, member, context);
}

export function injectsPart(member: Member, context: RuleContext): boolean {
  if (member.kind !== 'method') return false;
  const ownerRole = ownerRoleOf(member, context);
  if (ownerRole === 'component') return rolesNamedIn(member.node, context).length > 0;
  return (
    ownerRole === 'module' && !bindsDroppedInterface(member, context) && matchesAny(PROVIDER_RULES, member, context)
  );
}

/** `Model` may be `LoginContract.Model`, which `CartContract.Model` is not. */
const mayBeSameType = (one: string, other: string): boolean =>
  `.${one}`.endsWith(`.${other}`) || `.${other}`.endsWith(`.${one}`);

/** `@Binds RowListener listener(LoginPresenter presenter)`, where the new presenter is no such listener. */
export function bindsDroppedInterface({ type, parameters }: Member, { resolver, inheritance }: RuleContext): boolean {
  const provided = typeNameOf(type);
  return parameters
    .flatMap((parameter) => descendants(parameter.type).filter(isName))
    .flatMap((name) => resolver.typeNamed(name) ?? [])
    .flatMap((part) => inheritance.droppedSupertypes(part))
    .some(({ name }) => mayBeSameType(name, provided));
}

/** `newInstance`, `getStartIntent`, `launch` and the like. */
export function isScreenFactory(member: Member, context: RuleContext): boolean {
  if (member.kind !== 'method' || !member.isStatic || member.modifiers.includes('private')) return false;
  if (!isScreen(ownerRoleOf(member, context))) return false;
  const screen = member.owner.name;
  // Only the last result stays, so it must not be a fallback to another screen.
  const returned = namesIn(resultOf(member).value);
  const returnsOtherScreen = !returned.includes(screen) && returned.some((name) => looksLike('screenClass', name));
  return namesIn(member.body).includes(screen) && !returnsOtherScreen;
}

/** Whether a method's result is a part of the screen, or its layout. */
export function returnsPart(member: Member, value: Node | undefined, context: RuleContext): boolean {
  const { resolver } = context;
  // An Activity's `onCreateDialog` is for its features.
  const makesView =
    looksLike('viewCreator', member.name) &&
    !(ownerRoleOf(member, context) === 'activity' && member.name === 'onCreateDialog');
  if (makesView || looksLike('presenterGetter', member.name)) return true;
  if (resolver.roleOfType(member.type) || resolver.roleOf(value)) return true;
  if (rolesNamedIn(value, context).some((role) => !isScreen(role))) return true;
  return namesLayout(value ?? member.body);
}

/** A presenter that is handed its view, or another part that stores what it is handed. */
function takesPart(method: Member, context: RuleContext): boolean {
  const isPresenters = ownerRoleOf(method, context) === 'presenter';
  // Without a view interface, the presenter takes the Activity itself.
  const isPart = (role: Role | undefined): boolean => isMvpRole(role) || (isPresenters && isScreen(role));
  const parts = method.parameters.filter((parameter) => isPart(context.resolver.roleOfVariable(parameter)));
  if (parts.length === 0 || method.modifiers.includes('private')) return false;
  const stored = descendants(method.body, isDeferred).flatMap((node) => namesIn(assignmentOf(node)?.value));
  if (parts.some(({ names }) => stored.includes(names[0] ?? ''))) return true;
  if (!isPresenters) return false;
  // `signIn(activity)` only wants a Context for its work, and hands it to no base.
  const isRare = context.habits.canCompare('presenter') && context.habits.fewHave(method.node);
  return !isRare || handsToBase(method, parts);
}

function handsToBase({ body }: Member, parts: Variable[]): boolean {
  return descendants(body, isDeferred)
    .flatMap((node) => callOf(node) ?? [])
    .filter(({ receiver }) => !receiver || receiver.text === 'super')
    .some(({ args }) => args.length === 1 && parts.some(({ names }) => names.includes(args[0]?.text ?? '')));
}

function assignsView({ body }: Member, { resolver }: RuleContext): boolean {
  return descendants(body, isDeferred)
    .map((node) => resolver.roleOf(assignmentOf(node)?.target))
    .some((role) => role === 'view' || isScreen(role));
}

function namesLayout(node: Node | undefined): boolean {
  // A layout that is passed to an adapter is a row's.
  const nodes = descendants(node, (each) => looksLike('adapterClass', callOf(each)?.name.text));
  if (resourcesIn(nodes, 'layout').length > 0) return true;
  return nodes.some((each) => isName(each) && looksLike('bindingClass', each.text));
}
