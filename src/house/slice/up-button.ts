// The arrow in the toolbar is handled among the items of the sample's menu. Without its branch it would do nothing.
import type { Member } from '../../source/declarations';
import { callOf } from '../../source/expressions';
import { descendants, enclosing, field, type Node } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import type { Portability } from './portability';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { branchesOf, isCase, isIf, statementsAround } from './statements';

const UP_CASE = /^(case\s+)?android\.R\.id\.home\s*(:(?!\s*(case\b|$))|->)/;
const DEFAULT_CASE = /^(default|else)\b/;
const UP_CONDITION = /^[^&|!]*\bandroid\.R\.id\.home\b[^&|!]*$/;

/** A method of the sample's own would be emptied, and the arrow would still do nothing. */
function worksAnywhere(branch: Node, portability: Portability, { resolver, inheritance }: RuleContext): boolean {
  const calls = descendants(branch).flatMap((node) => callOf(node) ?? []);
  const targets = calls.flatMap((call) => resolver.targetsOf(call));
  return portability.isPortable(branch) && targets.every((target) => inheritance.originOf(target) !== 'own');
}

/** `case android.R.id.home:` stays with the default branch, and the other cases go. */
function keepCase(up: Node, selection: Selection, works: (branch: Node) => boolean): void {
  const cases = up.parent?.children.filter(isCase) ?? [];
  const staying = cases.filter((each) => each === up || DEFAULT_CASE.test(each.text));
  const [statement] = statementsAround(up, selection.statements);
  if (!statement || selection.has(statement) || !staying.every(works)) return;
  selection.keep(statement);
  for (const each of cases) if (!staying.includes(each)) selection.leaveOut(each);
}

/** `if (item.getItemId() == android.R.id.home) finish();` */
function keepBranch(conditional: Node, selection: Selection, works: (branch: Node) => boolean): void {
  const [branch] = branchesOf(conditional);
  if (!branch || enclosing(conditional).some(isIf) || !works(branch)) return;
  for (const node of descendants(branch)) if (selection.statements.has(node)) selection.keep(node);
}

function showsArrow({ owner }: Member, selection: Selection, { habits }: RuleContext): boolean {
  return (
    habits.mostUse('home') || selection.liveNodes(owner.node).some(({ text }) => looksLike('upButtonSetter', text))
  );
}

export function keepUpButton(
  member: Member,
  selection: Selection,
  portability: Portability,
  context: RuleContext,
): void {
  if (member.name !== 'onOptionsItemSelected' || !showsArrow(member, selection, context)) return;
  const works = (branch: Node): boolean => worksAnywhere(branch, portability, context);
  const nodes = descendants(member.body);
  const up = nodes.find((node) => isCase(node) && UP_CASE.test(node.text));
  if (up) return keepCase(up, selection, works);
  const conditional = nodes.find((node) => isIf(node) && UP_CONDITION.test(field(node, 'condition')?.text ?? ''));
  // Where the `if` gives the result, its other branch cannot go.
  if (conditional && conditional !== member.body && selection.statements.has(conditional))
    keepBranch(conditional, selection, works);
}
