// `LoginRowView` or a bean called `LoginModel` passes for a part by its name. What stays may have no use for it.
import type { TypeDeclaration } from '../../source/declarations';
import { simpleNameOf } from '../../source/header';
import { isName } from '../../source/syntax';
import { isMost } from '../compare/habits';
import type { Role } from '../find/roles';
import type { Sample } from '../find/sample';
import type { Slice } from './slice';

/** A second view interface, or a model where most screens have none. */
function isExtra(role: Role, { sample, habits }: Slice): boolean {
  if (role === 'view') return [...sample.roles].filter(([type, its]) => its === role && type.isInterface).length > 1;
  const holders = habits.others.filter((peer) => peer.hasRole(role));
  return role === 'model' && habits.canCompare('presenter') && !isMost(holders.length, habits.others.length);
}

/** The sample without the extra parts that nothing else names. Undefined where it has none. */
export function withoutSpareParts(slice: Slice): Sample | undefined {
  const { sample, selection, resolver } = slice;
  const extras = [...sample.roles].flatMap(([type, role]) => (isExtra(role, slice) ? type : []));
  if (extras.length === 0) return undefined;
  const names = selection.liveNodes().filter(isName);
  const isUsed = (part: TypeDeclaration): boolean =>
    names.some((name) => resolver.typeNamed(name) === part && resolver.ownerOf(name) !== part);
  const servesOther = ({ supertypes, isInterface }: TypeDeclaration): boolean =>
    !isInterface && supertypes.some(({ name }) => extras.some((each) => each.name === simpleNameOf(name)));
  const spare = extras.filter((part) => !isUsed(part) && !servesOther(part));
  if (spare.length === 0) return undefined;
  const roles = new Map([...sample.roles].filter(([type]) => !spare.includes(type)));
  return {
    ...sample,
    roles,
    files: sample.files.filter((file) => [...roles.keys()].some((type) => type.file === file)),
  };
}
