// Statements that hide a view. Without them, the new screen would show what it has no use for.
import type { XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import type { Member } from '../../source/declarations';
import { callOrAssignmentOf, lastName, qualifierOf, unwrap } from '../../source/expressions';
import { descendants, isName, type Node } from '../../source/syntax';
import { isMost } from '../compare/habits';
import { idOf, includedBy } from '../find/layouts';
import { isScreen } from '../find/roles';
import { looksLike } from '../vocabulary';
import { subjectOf } from './statements';
import type { HabitKeeper } from './keep-habits';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { namesArrow, namesView } from './views-in-code';

/** What stands before the dot in `done.setVisibility(GONE)`, `done.isVisible = false` or `done.hide()`. */
function hiddenBy(statement: Node): Node | undefined {
  const setting = callOrAssignmentOf(statement);
  if (!setting) return undefined;
  const values = setting.values.map((value) => lastName(unwrap(value))?.text ?? value.text);
  return looksLike('hidingCall', `${setting.name.text}(${values.join()})`) ? qualifierOf(setting.name) : undefined;
}

/** Whether the new screen gets this include: most screens have it, or kept code uses a view of it. */
function stays(include: XmlElement, selection: Selection, context: RuleContext): boolean {
  const views = withDescendants(include).filter(idOf);
  const peers = context.habits.others;
  const includers = peers.filter(({ shown }) => shown.included.has(includedBy(include) ?? ''));
  if (includers.length === 0) return false;
  if (isMost(includers.length, peers.length)) return true;
  return selection.liveNodes().some((node) => isName(node) && views.some((view) => namesView(node, view, context)));
}

/** A layout that many screens include shows all that any of them needs. */
export function hidesSharedView(statement: Node, selection: Selection, context: RuleContext): boolean {
  const names = descendants(hiddenBy(statement)).filter(isName);
  const name = names.at(-1);
  // A top-level screen hides the arrow, and one with a logo the title. The new screen is neither.
  if (!name || namesArrow(name, context) || looksLike('titleView', name.text)) return false;
  const includes = context.sample.views.flatMap(withDescendants).filter((each) => each.name === 'include');
  const holder = includes.find(({ children: [root] }) =>
    (root?.children ?? []).flatMap(withDescendants).some((view) => namesView(name, view, context)),
  );
  return holder !== undefined && stays(holder, selection, context);
}

/** The one line of `dismissLoading()`, where it acts on a field that stays for the sake of `showLoading()`. */
function endsKeptWaiting(statement: Node, member: Member, selection: Selection, { resolver }: RuleContext): boolean {
  if (!/^(on)?(hide|dismiss|stop|close|cancel)/i.test(member.name) || selection.statementsOf(member).length > 1)
    return false;
  const fields = descendants(statement)
    .filter(isName)
    .flatMap((name) => resolver.declarationsOf(name))
    .filter(({ node }) => resolver.members.get(node)?.kind === 'field');
  return fields.length > 0 && fields.every((each) => selection.has(each.node) && !resolver.roleOfVariable(each));
}

/** `hideLoader()` hides the spinner that `showLoader()` shows, in whichever way the sample does. */
export function keepEndOfWaiting(
  member: Member,
  selection: Selection,
  habits: HabitKeeper,
  context: RuleContext,
): void {
  if (!looksLike('waitingState', member.name) || !isScreen(ownerRoleOf(member, context))) return;
  for (const statement of selection.statementsOf(member).filter((each) => !selection.has(each))) {
    if (endsKeptWaiting(statement, member, selection, context) && habits.isPortable(statement))
      selection.keep(statement);
    const view = lastName(hiddenBy(statement))?.text;
    const isShown = (other: Node): boolean =>
      selection.has(other) && subjectOf(other)?.text === view && hiddenBy(other) === undefined;
    if (!looksLike('waitingView', view) || ![...selection.statements].some(isShown)) continue;
    if (habits.isPortable(statement) && habits.hasUsualConditions(statement, member)) selection.keep(statement);
  }
}
