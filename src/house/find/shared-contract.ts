// One contract may hold the interfaces of a whole feature: a view and a presenter for each of its screens.
import type { TypeDeclaration } from '../../source/declarations';
import { namesIn } from '../../source/syntax';
import type { Parts } from './part-finder';
import type { Role } from './roles';

/** The interfaces of the contract that are for other screens: no class of this one leads to them. */
export function interfacesOfOthers(parts: Parts): TypeDeclaration[] {
  const types = [...parts.keys()];
  const inContract = types.filter(({ outer }) => outer && parts.get(outer) === 'contract');
  const countOf = (role: Role): number => inContract.filter((type) => parts.get(type) === role).length;
  if (countOf('view') < 2 || countOf('presenter') < 2) return [];

  const reached = new Set(types.filter((type) => !inContract.includes(type) && parts.get(type) !== 'contract'));
  for (const user of reached) {
    const words = namesIn(user.node);
    for (const type of inContract) if (words.includes(type.name)) reached.add(type);
  }
  return inContract.filter((type) => !reached.has(type));
}
