// Chooses what each method that stays gives back.
import type { Member } from '../../source/declarations';
import { isMost } from '../compare/habits';
import { isScreen } from '../find/roles';
import type { HabitKeeper } from './keep-habits';
import { containsName, isConstant, resultOf, stubValue } from './return-values';
import { returnsPart } from './rules/members';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { isBlock, isIf, statementsOf } from './statements';

const PLAIN_LITERAL = /^(true|false|null|-?\d+)$/;

/** The literal that most other screens give. Where the sample's value will not do, one screen's word is enough. */
function usualLiteral(method: Member, isDesperate: boolean, { habits }: RuleContext): string | undefined {
  const results = habits.counterpartsOf(method).map((each) => resultOf(each).value?.text ?? '');
  const countOf = (text: string): number => results.filter((each) => each === text).length;
  const [best] = results.filter((text) => PLAIN_LITERAL.test(text)).sort((a, b) => countOf(b) - countOf(a));
  // The sample is among the screens, and votes against.
  return best !== undefined && (isDesperate || isMost(countOf(best) - 1, results.length)) ? best : undefined;
}

/** Undefined where the sample's own value stays. */
function replacementFor(method: Member, habits: HabitKeeper, context: RuleContext): string | undefined {
  const { inheritance, sample } = context;
  const { node, value } = resultOf(method);
  if (inheritance.originOf(method) === 'own' || returnsPart(method, value, context)) return undefined;
  if (node && habits.isHabit(node, method)) return undefined;
  const usual = usualLiteral(method, !node || !habits.isPortable(node), context);
  if (usual !== undefined) return usual;
  if (value && (isConstant(value) || containsName(value, sample.name) || value.text.startsWith('super.')))
    return undefined;
  const type = method.type ?? inheritance.inherited(method)?.type;
  return stubValue(method, type, isScreen(ownerRoleOf(method, context)));
}

export function chooseResult(method: Member, selection: Selection, habits: HabitKeeper, context: RuleContext): void {
  const { node } = resultOf(method);
  if (node && selection.has(node)) return;
  const replacement = replacementFor(method, habits, context);
  if (replacement !== undefined) selection.results.set(method.node, replacement);
  else for (const statement of node ? [node] : selection.statementsOf(method)) selection.keep(statement);
}

/** A `switch` or `try` that ends the method and stays gives the result itself. Java rejects a `return` after it. */
export function dropUnreachableResult({ node, body }: Member, selection: Selection): void {
  const last = body && isBlock(body) ? statementsOf(body).at(-1) : undefined;
  if (last && !isIf(last) && selection.has(last)) selection.results.delete(node);
}
