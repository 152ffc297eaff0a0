// The early exits that decide whether a statement runs.
import type { Member } from '../../source/declarations';
import type { Node } from '../../source/syntax';
import type { HabitKeeper } from './keep-habits';
import { isNeutral } from './rules/set-up';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { isIf, isJump, isSuperCall, partsOf, statementsAround } from './statements';

/**
 * Keeps `if (savedInstanceState != null) return` above a statement that stays, and the `return` that ends a branch
 * that stays. A guard on the sample's own state goes, since it would shut the new screen.
 */
export function keepGuards(member: Member, selection: Selection, habits: HabitKeeper, context: RuleContext): void {
  const all = selection.statementsOf(member);
  const working = all.filter((each) => selection.has(each) && !isSuperCall(each, member.name) && !isJump(each));
  const isUsual = (guard: Node): boolean =>
    isNeutral(partsOf(guard, selection.statements), member, context) || habits.isHabit(guard, member);
  for (const jump of all.filter((each) => isJump(each) && !selection.has(each))) {
    const around = statementsAround(jump, selection.statements);
    const outermost = around.at(-1);
    if (!outermost || !around.every(isIf) || !habits.isPortable(jump)) continue;
    const endsKeptBranch = jump.parent !== around[0] && working.some(({ parent }) => parent === jump.parent);
    const guardsKeptCode = working.some(({ start }) => start >= outermost.end) && around.every(isUsual);
    if (endsKeptBranch || guardsKeptCode) selection.keep(jump);
  }
}
