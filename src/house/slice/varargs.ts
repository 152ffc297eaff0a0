// `BasePresenter(signIn, signOut)`: a base that takes any number of things does without the sample's.
import type { TypeDeclaration } from '../../source/declarations';
import { descendants, namedChildren, type Node } from '../../source/syntax';
import type { RuleContext } from './rules/rule';
import { typeNameOf, unwrap } from '../../source/expressions';

/** The arguments of Kotlin's superclass call that fill a `vararg`, where it is the base's only parameter. */
export function spareArgumentsOf(type: TypeDeclaration, { index, resolver, habits }: RuleContext): Node[] {
  const superclass = type.supertypes.find(({ isClass }) => isClass);
  const args = namedChildren(descendants(superclass?.node).find((node) => node.type === 'value_arguments'));
  if (!superclass || args.length === 0) return [];
  const base = index.resolve(superclass.name, type.file, type.outer);
  const [only, another] = base?.members.filter(({ kind }) => kind === 'constructor') ?? [];
  if (another || only?.parameters.length !== 1 || !/\bvararg\b/.test(only.node.text)) return [];
  const isSamples = (argument: Node): boolean =>
    resolver
      .declarationsOf(unwrap(argument))
      .some((each) => !resolver.roleOfVariable(each) && !habits.mostUse(typeNameOf(each.type)));
  return args.filter(isSamples);
}
