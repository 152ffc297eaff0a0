// The steps that a learned set leaves to the user.
import type { Note } from '../../templates/descriptor';
import { isName } from '../../source/syntax';
import { checkScreen, type Written } from '../check/check';
import { isMvpRole } from '../find/roles';
import { partOf } from '../find/sample';
import { NAME } from '../placeholders';
import { rolesNamedIn } from '../slice/rules/rule';
import type { EmitContext } from './context';

/** What a Fragment lacks without its Activity. */
function hosting(context: EmitContext): Note[] {
  const { sample, selection } = context;
  const activity = partOf(sample, 'activity');
  if (!activity || !partOf(sample, 'fragment')) return [];
  const names = selection.liveNodes(activity.node).filter(isName);
  if (!names.some((name) => rolesNamedIn(name, context).some(isMvpRole))) return [];
  const message = `${activity.name} supplies the presenter, and ${NAME} has no Activity.`;
  return [{ when: '!activity', message, solution: 'Do the same in the Activity that shows the new Fragment.' }];
}

export function notesOf(context: EmitContext, written: Written): Note[] {
  return [...checkScreen(context, written), ...hosting(context)];
}
