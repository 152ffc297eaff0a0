// A base may leave it to the screen to call the method that fills one of its fields.
import type { Member } from '../../source/declarations';
import { assignmentOf, callOf, lastName, type Call } from '../../source/expressions';
import { descendants } from '../../source/syntax';
import type { RuleContext } from './rules/rule';

function fills({ body }: Member, field: string): boolean {
  return descendants(body).some((node) => {
    const assignment = assignmentOf(node);
    return lastName(assignment?.target)?.text === field && assignment?.value.text !== 'null';
  });
}

const calls = ({ body }: Member, method: string): boolean =>
  descendants(body).some((node) => callOf(node)?.name.text === method);

/** Whether the method would throw while the field is unset. */
function leansOn({ body }: Member, field: string): boolean {
  const text = body?.text ?? '';
  return new RegExp(`\\b${field}(!!)?\\.`).test(text) && !new RegExp(`\\b${field}\\s*[!=]=\\s*null`).test(text);
}

/**
 * `initErrorPanel(view)`, where kept code calls the base's `showErrorPanel()`, and the base never sets the panel up by
 * itself. `usedNames` are the inherited names in the kept code.
 */
export function preparesBase(call: Call, { owner }: Member, usedNames: Set<string>, context: RuleContext): boolean {
  if (call.receiver) return false;
  const inherited = context.inheritance.bases(owner).flatMap(({ members }) => members);
  const method = inherited.find(({ kind, name }) => kind === 'method' && name === call.name.text);
  if (!method) return false;
  const others = inherited.filter((member) => member !== method);
  const isNeeded = (field: string): boolean =>
    others.some((member) => usedNames.has(member.name) && leansOn(member, field)) &&
    !others.some((member) => fills(member, field) || calls(member, method.name));
  return inherited
    .filter(({ kind, value }) => kind === 'field' && (value?.text ?? 'null') === 'null')
    .some(({ name }) => method.body?.text.includes(name) && fills(method, name) && isNeeded(name));
}
