// A list of screens may stand behind an interface: `class Screens : IScreens`. A new entry must go in both.
import { declarationOf, parameterName, typeAround } from '../../source/entry-parts';
import { is } from '../../source/tokens';
import { isOverride, typesAround } from './candidate';
import type { Copy } from './copy-entry';
import { anyOf } from './own-names';
import type { Registration } from './registrations';
import { Rewrite } from './rewrite';
import type { SharedFiles } from './shared-files';

type Place = Pick<Registration, 'file' | 'entry'>;

/** The method of the project's interface that the entry overrides. */
export function overriddenBy({ entry }: Place, files: SharedFiles): Place | undefined {
  const declaration = declarationOf(entry);
  const [owner] = typesAround(entry);
  const supertypes = (owner && declarationOf(owner)?.type.map(({ text }) => text)) ?? [];
  if (!declaration) return undefined;
  const isSame = ({ entry: other }: Place): boolean => {
    const its = declarationOf(other);
    const isAbstract = !other.tokens.some((token) => is(token, '{', '='));
    const takesAsMany = its?.parameters?.entries.length === declaration.parameters?.entries.length;
    return its?.name.text === declaration.name.text && isAbstract && takesAsMany;
  };
  const places = files
    .codeWith(anyOf([declaration.name.text]))
    .flatMap((file) => file.entries.map((each) => ({ file, entry: each })));
  // A second class behind the interface would lack the new method.
  const overrides = places.filter(
    ({ entry: each }) => isOverride(each) && declarationOf(each)?.name.text === declaration.name.text,
  );
  const [only, another] = places.filter((place) => isSame(place) && supertypes.includes(typeAround(place.entry) ?? ''));
  return another || overrides.length > 1 ? undefined : only;
}

/** The interface's method for the copy of an override: with its name, and with the parameters that it is left with. */
export function declarationFor([registration, copy]: [Registration, Copy]): [Registration, Copy][] {
  const { overridden, declared } = registration;
  const declaration = overridden && declarationOf(overridden.entry);
  if (!overridden || !declaration || !declared) return [];
  const rewrite = new Rewrite(overridden.file.text, overridden.entry);
  rewrite.replaced.set(declaration.name, declared.newName);
  const before = declarationOf(registration.entry)?.parameters?.entries.map(parameterName) ?? [];
  for (const [at, parameter] of (declaration.parameters?.entries ?? []).entries())
    if (!copy.parameters?.includes(before[at] ?? '')) rewrite.leftOut.add(parameter);
  return [
    [
      { ...overridden, rule: registration.rule, declared },
      { text: rewrite.toString(), imports: [], doubt: copy.doubt },
    ],
  ];
}
