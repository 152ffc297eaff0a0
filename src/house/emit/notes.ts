// The steps that a learned set leaves to the user.
import type { Note } from '../../templates/descriptor';
import { isName, type Node } from '../../source/syntax';
import { checkScreen, type Written } from '../check/check';
import type { Finding } from '../check/finding';
import { isMvpRole, type Role } from '../find/roles';
import { partOf } from '../find/sample';
import { NAME } from '../placeholders';
import { rolesNamedIn } from '../slice/rules/rule';
import type { EmitContext } from './context';
import { isSubclassed } from './usage';

/** What a Fragment lacks without its Activity. */
function hosting(context: EmitContext): Note[] {
  const { sample, selection, renamer } = context;
  const [activity, fragment] = [partOf(sample, 'activity'), partOf(sample, 'fragment')];
  if (!activity || !fragment) return [];
  const rolesIn = (node: Node): Role[] =>
    selection.liveNodes(node).flatMap((each) => (isName(each) ? rolesNamedIn(each, context) : []));
  const notes: Note[] = [];
  if (rolesIn(activity.node).some(isMvpRole)) {
    const message = `${activity.name} supplies the presenter, and ${NAME} has no Activity.`;
    notes.push({ when: '!activity', message, solution: 'Do the same in the Activity that shows the new Fragment.' });
  }
  const user = [...sample.roles.keys()].find(
    (type) => type.file !== activity.file && rolesIn(type.node).includes('activity'),
  );
  if (user) {
    const message = `${renamer.typeName(user)} names ${renamer.typeName(activity)}, which was not generated.`;
    notes.push({ when: '!activity', message, solution: 'Name the Activity that shows the new Fragment in its place.' });
  }
  return notes;
}

function generatedActivity({ sample, renamer }: EmitContext): Note[] {
  const activity = partOf(sample, 'activity');
  if (!activity || !isSubclassed(activity)) return [];
  const name = renamer.typeName(activity);
  const message = `The manifest must name ${name}_, the class that is generated from ${name}.`;
  return [{ when: 'activity', message, solution: 'Add the underscore to its entry.' }];
}

export function notesOf(context: EmitContext, written: Written): Finding[] {
  return [...checkScreen(context, written), ...hosting(context), ...generatedActivity(context)];
}
