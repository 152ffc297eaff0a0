// A base may leave it to the screen to call the method that fills one of its fields.
import type { Member, TypeDeclaration } from '../../source/declarations';
import { assignmentOf, callOf, lastName, qualifierOf, unwrap, type Call } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import { descendants, isName, namesIn, type Node } from '../../source/syntax';
import { isNearlyAll } from '../compare/habits';
import { isOverride } from '../compare/hooks';
import { looksLike } from '../vocabulary';
import { resultOf } from './return-values';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { statementsOf, implicitReceiver } from './statements';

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

/** `override fun getLifecycle() = registry`: a field that stays is nothing without the override that gives it to the base. */
export function keepHandovers(type: TypeDeclaration, selection: Selection, context: RuleContext): void {
  const { inheritance, resolver, habits } = context;
  for (const method of type.members.filter((each) => each.kind === 'method' && isOverride(each))) {
    const { node, value } = resultOf(method);
    const [field] = value && isName(value) ? resolver.declarationsOf(value) : [];
    if (!node || !field || !selection.has(field.node) || inheritance.originOf(method) !== 'optional') continue;
    if (!habits.canCompare(ownerRoleOf(method, context)) || habits.goTogether(method.node, field.node))
      selection.keep(node);
  }
}

const ARGUMENTS_READ =
  /\b(getArguments\(\)\.|requireArguments\(\)|arguments(!!|\.get|\?\.get.*(!!|\bas\s|\?: (throw|error))))/;

/** Whether the base would throw in a Fragment that has no arguments. */
export function countsOnArguments({ node: { text } }: TypeDeclaration): boolean {
  return ARGUMENTS_READ.test(text) && !/rguments(\(\))?\s*[!=]=\s*null/.test(text);
}

/** Whether the base reads an argument that most screens pass, as in `arguments?.getInt(EXTRA_MENU_ITEM)`. */
export function readsUsualArgument({ node }: TypeDeclaration, { habits }: RuleContext): boolean {
  if (!/\b(getArguments\(\)|arguments\b)/.test(node.text)) return false;
  return namesIn(node).some((name) => looksLike('argumentKey', name) && habits.mostUse(name));
}

/**
 * `presenter.router = parent.router`: a field that the presenter's base leaves to the screen. Nearly all screens fill
 * it, each in its own words, and perhaps inside a lambda.
 */
export function setsUsualProperty(statement: Node, { habits, resolver, inheritance }: RuleContext): boolean {
  const lambda = callOf(unwrap(statement))?.lambda;
  const [only, another] = lambda ? statementsOf(lambda) : [statement];
  const name = only && !another ? lastName(assignmentOf(unwrap(only))?.target) : undefined;
  if (!name || !habits.mostUse(name.text) || !isNearlyAll(habits.usersOf(name.text), habits.others.length))
    return false;
  if (resolver.roleOf(qualifierOf(name) ?? implicitReceiver(name)) !== 'presenter') return false;
  return inheritance.allBases.some((base) => membersNamed(base, name.text).length > 0);
}
