// The early exits that decide whether a statement runs.
import type { Member } from '../../source/declarations';
import { field, isName, type Node } from '../../source/syntax';
import type { HabitKeeper } from './keep-habits';
import { isNeutral } from './rules/set-up';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { branchesOf, isIf, isJump, isLocal, isReturn, isSuperCall, partsOf, statementsAround } from './statements';
import { assignmentOf } from '../../source/expressions';
import { isNamedAfterSample } from './belongings';

/** The `throw` of `Router router; if (…) router = a; else throw …;`. Without it, the local may have no value. */
function endsChoiceOfLocal(jump: Node, choice: Node, selection: Selection, { resolver }: RuleContext): boolean {
  if (isReturn(jump) || !selection.has(choice)) return false;
  return selection
    .liveNodes(choice)
    .flatMap((node) => assignmentOf(node)?.target ?? [])
    .flatMap((target) => resolver.declarationsOf(target))
    .some(({ node, value }) => !value && !resolver.members.has(node) && isLocal(node));
}

/** The `context` of `if (context == null || id == 0)`, each with its test. */
function nullTestsIn(guard: Node): { name: string; test: string }[] {
  const condition = field(guard, 'condition')?.text.replace(/^\(([^]*)\)$/, '$1') ?? '';
  return condition.split('||').flatMap((operand) => {
    const [test, name] = /^(\w+)\s*==\s*null$/.exec(operand.trim()) ?? [];
    return test === undefined || name === undefined ? [] : { name, test };
  });
}

/** Of `if (context == null || id == 0) return`, the test without which Kotlin would refuse the code below. */
function keepNullChecks(guard: Node, jump: Node, member: Member, selection: Selection, context: RuleContext): void {
  if (selection.has(guard) || jump.text !== 'return' || branchesOf(guard).length > 1) return;
  const isNullableParameter = (name: string): boolean =>
    member.parameters.some(({ names, type }) => names[0] === name && type?.text.endsWith('?'));
  const isUsedBelow = (name: string): boolean =>
    selection.liveNodes(guard.parent).some((node) => isName(node) && node.text === name && node.start >= guard.end);
  const tests = nullTestsIn(guard)
    .filter(({ name }) => isNullableParameter(name) && isUsedBelow(name))
    // The test is written out as it is, so a name that changes cannot be in it.
    .filter(({ name }) => !isNamedAfterSample({ text: name }, context))
    .map(({ test }) => test);
  if (tests.length === 0) return;
  selection.replacements.set(guard, `if (${tests.join(' || ')}) return`);
  selection.keep(guard);
}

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
    if (endsKeptBranch || guardsKeptCode || endsChoiceOfLocal(jump, outermost, selection, context))
      selection.keep(jump);
    else if (around.length === 1) keepNullChecks(outermost, jump, member, selection, context);
  }
}
