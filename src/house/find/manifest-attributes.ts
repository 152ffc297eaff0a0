import type { Target } from '../../android/target';
import type { XmlElement } from '../../android/xml';
import { fullNameOf, type TypeDeclaration } from '../../source/declarations';

export type Attributes = Map<string, string>;

/** The form for Android before 4.1: `<meta-data android:name="android.support.PARENT_ACTIVITY" android:value=".Home" />`. */
function parentInMetaData(entry: XmlElement, prefix: string): string | undefined {
  const parent = entry.children.find(
    ({ attributes }) => attributes[`${prefix}name`] === 'android.support.PARENT_ACTIVITY',
  );
  return parent?.attributes[`${prefix}value`];
}

/** Those of an Activity's entry, without their prefix. Undefined where the manifest has no entry. */
export function attributesOf(
  { module: { manifest }, namespace }: Target,
  type: TypeDeclaration,
): Attributes | undefined {
  const entry = manifest?.findActivity(fullNameOf(type), namespace.value);
  if (!entry) return undefined;
  const prefix = `${manifest?.prefix ?? 'android'}:`;
  const prefixed = Object.entries(entry.attributes).filter(([name]) => name.startsWith(prefix));
  const attributes = new Map(prefixed.map(([name, value]) => [name.slice(prefix.length), value]));
  const parent = attributes.get('parentActivityName') ?? parentInMetaData(entry, prefix);
  return parent === undefined ? attributes : attributes.set('parentActivityName', parent);
}

export function isLauncher({ module: { manifest }, namespace }: Target, type: TypeDeclaration): boolean {
  const entry = manifest?.findActivity(fullNameOf(type), namespace.value);
  return entry !== undefined && (manifest?.isLauncher(entry) ?? false);
}
