// The place of a statement: the hook that it runs in, whichever private helper it was put in.
import { cached } from '../../base/cached';
import type { Member, TypeDeclaration } from '../../source/declarations';
import { callOf, isThis, unwrap } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import type { Node } from '../../source/syntax';
import { isBlock, statementsFrom, statementsWithin } from '../slice/statements';

export const isOverride = ({ modifiers }: Member): boolean =>
  modifiers.includes('override') || modifiers.includes('@Override');

const statementsByBody = new WeakMap<Node, Node[]>();

export function statementsIn({ body }: Member): Node[] {
  if (!body) return [];
  return cached(statementsByBody, body, () =>
    isBlock(body) ? statementsFrom(body) : [...new Set([...statementsFrom(body), ...statementsWithin(body, true)])],
  );
}

/** The class's own methods that the statement does nothing but call. */
export function helpersCalledBy(statement: Node, type: TypeDeclaration): Member[] {
  const call = callOf(unwrap(statement));
  if (!call || (call.receiver && !isThis(call.receiver))) return [];
  return membersNamed(type, call.name.text).filter((each) => each.kind === 'method' && !isOverride(each));
}

/** For each member, the names of the members that run it: its own, unless it is a helper. */
export function hooksOf(type: TypeDeclaration): Map<Member, Set<string>> {
  const members = type.members.filter(({ kind, isStatic }) => kind !== 'field' && !isStatic);
  const callees = new Map(
    members.map((member) => [member, statementsIn(member).flatMap((each) => helpersCalledBy(each, type))]),
  );
  const helpers = new Set([...callees.values()].flat());
  const hooks = new Map(members.map((member) => [member, new Set<string>()]));
  for (const hook of members.filter((member) => !helpers.has(member))) {
    const reached = new Set([hook]);
    for (const member of reached) for (const callee of callees.get(member) ?? []) reached.add(callee);
    for (const member of reached) hooks.get(member)?.add(hook.name);
  }
  return hooks;
}
