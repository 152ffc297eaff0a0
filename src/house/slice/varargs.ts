// `BasePresenter(signIn, signOut)`: a base that takes any number of things does without the sample's.
import type { TypeDeclaration } from '../../source/declarations';
import { descendants, namedChildren, type Node } from '../../source/syntax';
import type { RuleContext } from './rules/rule';

/** The arguments of Kotlin's superclass call that fill a `vararg`, where it is the base's only parameter. */
export function spareArgumentsOf(type: TypeDeclaration, { index }: RuleContext): Node[] {
  const superclass = type.supertypes.find(({ isClass }) => isClass);
  const args = namedChildren(descendants(superclass?.node).find((node) => node.type === 'value_arguments'));
  if (!superclass || args.length === 0) return [];
  const base = index.resolve(superclass.name, type.file, type.outer);
  const primary = base?.members.find(({ node }) => node.type === 'primary_constructor');
  return primary?.parameters.length === 1 && /\bvararg\b/.test(primary.node.text) ? args : [];
}
