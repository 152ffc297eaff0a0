import type { Target } from '../../android/target';
import { fullNameOf, type TypeDeclaration } from '../../source/declarations';

export type Attributes = Map<string, string>;

/** Those of an Activity's entry, without their prefix. Undefined where the manifest has no entry. */
export function attributesOf(
  { module: { manifest }, namespace }: Target,
  type: TypeDeclaration,
): Attributes | undefined {
  const entry = manifest?.findActivity(fullNameOf(type), namespace.value);
  const prefix = `${manifest?.prefix ?? 'android'}:`;
  const attributes = Object.entries(entry?.attributes ?? {}).filter(([name]) => name.startsWith(prefix));
  return entry && new Map(attributes.map(([name, value]) => [name.slice(prefix.length), value]));
}

export function isLauncher({ module: { manifest }, namespace }: Target, type: TypeDeclaration): boolean {
  const entry = manifest?.findActivity(fullNameOf(type), namespace.value);
  return entry !== undefined && (manifest?.isLauncher(entry) ?? false);
}
