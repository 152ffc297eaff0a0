// Calls that a base leaves to the screen. They stay only where they always run.
import type { Member } from '../../../source/declarations';
import { callOf, isThis, qualifierOf, unwrap, type Call } from '../../../source/expressions';
import { descendants, isName, isString, type Node } from '../../../source/syntax';
import { isScreen } from '../../find/roles';
import { isGuessed } from '../../guesses';
import { looksLike } from '../../vocabulary';
import { startsWaiting } from '../half-habits';
import { isDeferred, statementsFrom } from '../statements';
import { matchesAny, mayGuess, ownerRoleOf, type Rule, type RuleContext } from './rule';

interface CallStatement {
  statement: Node;
  call: Call;
  member: Member;
  /** Only `this`, plain literals and the enclosing method's parameters. */
  hasPlainArguments: boolean;
  isOnPresenter: boolean;
}

const PLAIN_VALUE = /^(true|false|null|-?\d+)$/;
const NOT_VARIABLES = ['null', 'true', 'false', 'it', 'with'];

export const SET_UP_RULES: Rule<CallStatement>[] = [
  {
    name: 'inherited-presenter-call',
    example: 'presenter.start()',
    matches: ({ call, member, hasPlainArguments, isOnPresenter }, context) => {
      const { resolver, inheritance, habits } = context;
      if (!hasPlainArguments || !isOnPresenter) return false;
      if (!mayGuess(member, context) && habits.usersOf(call.name.text) === 0) return false;
      const targets = resolver.targetsOf(call);
      if (targets.length === 0) return true;
      const implementations = targets.filter(({ isAbstract }) => !isAbstract);
      return implementations.length > 0 && implementations.every((each) => inheritance.originOf(each) !== 'own');
    },
  },
  {
    // Stopping a presenter that has started nothing does no harm, and leaving it running does.
    name: 'stops-presenter',
    example: 'void onDestroy() { presenter.finish(); }',
    matches: ({ statement, call, member, isOnPresenter }, { habits }) =>
      isOnPresenter && call.args.length === 0 && /^on(Destroy|Detach)/.test(member.name) && habits.manyHave(statement),
  },
  {
    // Some bases declare a set-up hook, and leave it to the screen to call it.
    name: 'set-up-hook',
    example: 'setUp()',
    matches: ({ call, member, hasPlainArguments, isOnPresenter }, { resolver, inheritance }) => {
      if (!hasPlainArguments || isOnPresenter) return false;
      const hooks = resolver.targetsOf(call).flatMap((target) => inheritance.inherited(target) ?? []);
      return hooks.some((hook) => hook.isAbstract && !hook.owner.isInterface && hook.name !== member.name);
    },
  },
  {
    name: 'presenter-hook',
    example: 'onAttachView(), where that is { presenter.onAttach(this); } and no base calls it',
    matches: ({ call, member, hasPlainArguments }, context) => {
      if (!hasPlainArguments || call.receiver || !looksLike('lifecycleMethod', member.name)) return false;
      return context.resolver.targetsOf(call).some((target) => isRequiredRelay(target, context));
    },
  },
  {
    name: 'retain-instance',
    example: 'setRetainInstance(true)',
    matches: ({ call, member, hasPlainArguments }, context) =>
      mayGuess(member, context) && hasPlainArguments && !call.receiver && isGuessed('retainMethod', call.name.text),
  },
  {
    name: 'shows-message',
    example: 'void showError(String text) { toast(text); }',
    matches: ({ statement, member, hasPlainArguments, isOnPresenter }, context) => {
      if (hasPlainArguments && isOnPresenter) return false;
      if (!mayGuess(member, context) || !isGuessed('messageMethod', member.name)) return false;
      return context.inheritance.originOf(member) === 'required' && usesOnlyParameters(statement, member, context);
    },
  },
];

/** A method that an interface asks for, and that only calls the presenter's method of a base. */
function isRequiredRelay(method: Member, { inheritance, resolver }: RuleContext): boolean {
  const [only, ...others] = method.body ? statementsFrom(method.body) : [];
  const call = only && others.length === 0 ? callOf(unwrap(only)) : undefined;
  if (!call || inheritance.originOf(method) !== 'required' || resolver.roleOf(call.receiver) !== 'presenter')
    return false;
  return resolver.targetsOf(call).every((target) => inheritance.originOf(target) !== 'own');
}

export function isSetUpCall(statement: Node, member: Member, context: RuleContext): boolean {
  const call = callOf(unwrap(statement));
  if (!call || call.lambda || !isScreen(ownerRoleOf(member, context))) return false;
  if (startsWaiting(statement, member)) return false;
  const isPlain = (value: Node): boolean =>
    isParameterOf(member, value) || isThis(value) || PLAIN_VALUE.test(value.text);
  const hasPlainArguments = call.args.map(unwrap).every(isPlain);
  const isOnPresenter = context.resolver.roleOf(context.resolver.receiverOf(call)) === 'presenter';
  return matchesAny(SET_UP_RULES, { statement, call, member, hasPlainArguments, isOnPresenter }, context);
}

/** Whether the statements under this `if` or `let` run for reasons that any screen has. */
export function isNeutral(condition: Node[], member: Member, { resolver, inheritance }: RuleContext): boolean {
  // `presenter.isLoading` is about the sample's own state.
  const asksSample = (name: Node): boolean =>
    qualifierOf(name) !== undefined && resolver.roleOf(name) === undefined && resolver.declarationsOf(name).length > 0;
  if (condition.filter(isName).some(asksSample)) return false;
  const isState = (name: Node): boolean =>
    looksLike('lifecycleState', name.text) ||
    (isParameterOf(member, name) &&
      looksLike('lifecycleMethod', member.name) &&
      inheritance.originOf(member) !== 'own');
  return condition
    .filter((node) => node.type === 'identifier' && !qualifierOf(node) && !NOT_VARIABLES.includes(node.text))
    .every((name) => isState(name) || resolver.roleOf(name) !== undefined);
}

function isParameterOf({ parameters }: Member, { text }: Node): boolean {
  return parameters.some(({ names }) => names.includes(text));
}

/** Whether the statement needs nothing of the sample's but what the method is given. */
function usesOnlyParameters(statement: Node, member: Member, { resolver }: RuleContext): boolean {
  const nodes = descendants(statement);
  if (nodes.some((node) => isString(node) || isDeferred(node) || node.text === 'R')) return false;
  const values = nodes.filter((node) => isName(node) && !qualifierOf(node) && /^[a-z]/.test(node.text));
  const others = values.filter((name) => !isParameterOf(member, name));
  const called = new Set(nodes.map((node) => callOf(node)?.name));
  const isInherited = (name: Node): boolean =>
    (called.has(name) || /^(context|activity)$/.test(name.text)) && resolver.declarationsOf(name).length === 0;
  return others.length < values.length && others.every(isInherited);
}
