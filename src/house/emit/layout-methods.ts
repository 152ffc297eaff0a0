import type { TypeDeclaration } from '../../source/declarations';
import { membersNamed } from '../../source/members';
import { field } from '../../source/syntax';
import type { EmitContext } from './context';

/** The new name of a method that a layout calls on one of these types. Undefined where none keeps or inherits it. */
export function keptMethodName(name: string, types: TypeDeclaration[], context: EmitContext): string | undefined {
  const { sample, selection, renamer } = context;
  const methods = types.flatMap((type) => membersNamed(type, name));
  const declared = field(methods.find(({ node }) => selection.has(node))?.node, 'name');
  if (declared) return renamer.identifier(declared);
  return methods.some(({ owner }) => !sample.roles.has(owner)) ? name : undefined;
}
