import { cached } from '../base/cached';
import type { Member, TypeDeclaration } from './declarations';

const indexes = new WeakMap<TypeDeclaration, Map<string, Member[]>>();

function indexOf(type: TypeDeclaration): Map<string, Member[]> {
  const index = new Map<string, Member[]>();
  for (const member of type.members)
    for (const name of new Set([member.name, ...member.names])) cached(index, name, () => []).push(member);
  indexes.set(type, index);
  return index;
}

/** The type's own members that declare this name, found without going through all of them. */
export function membersNamed(type: TypeDeclaration, name: string): Member[] {
  return (indexes.get(type) ?? indexOf(type)).get(name) ?? [];
}
