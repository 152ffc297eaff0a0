import type { Target } from '../../android/target';
import { fullNameOf, type TypeDeclaration } from '../../source/declarations';

/** How an Activity looks and behaves. Its label, its parent and how it is launched are the sample's own business. */
const HOUSE_ATTRIBUTES = ['theme', 'configChanges', 'screenOrientation', 'windowSoftInputMode'];

/** What a new Activity takes from the sample's entry in the manifest. */
export function houseAttributes(
  { module: { manifest }, namespace }: Target,
  type: TypeDeclaration,
): Map<string, string> {
  const entry = manifest?.findActivity(fullNameOf(type), namespace.value);
  return new Map(
    HOUSE_ATTRIBUTES.flatMap((name) => {
      const value = entry && manifest?.attribute(entry, name);
      return value ? [[name, value] as const] : [];
    }),
  );
}
