import { Manifest } from '../../android/manifest/read';
import type { XmlElement } from '../../android/xml';
import { BOOLEAN, TEXT, mapOf, objectOf } from '../../base/config/schema';
import type { EditKind, TextFile } from '../edit-kind';
import { EMPTY_MANIFEST, addActivities, type ActivityEntry } from './add-activities';
import { isEntryAsGenerated, removeActivity } from './remove-activities';

/** An `<activity>` in a manifest. */
export interface ActivityEdit extends ActivityEntry {
  kind: 'activity';
  /** The package that the manifest's dot-relative names resolve against. */
  namespace: string;
  /** Set when the namespace is only inferred, so that the entry must not rest on it. */
  needsFullName?: boolean;
}

function locate({ text, path }: TextFile, edit: ActivityEdit): [Manifest, XmlElement] | undefined {
  const manifest = text === '' ? undefined : new Manifest(text, path);
  const element = manifest?.findActivity(edit.className, edit.namespace);
  return manifest && element && [manifest, element];
}

/** Adds those that the manifest lacks in one pass, since parsing it again for each would slow a run of many screens. */
export function addMissingActivities(
  { text, path }: TextFile,
  edits: ActivityEdit[],
): { text: string; added: ActivityEdit[] } {
  const manifest = new Manifest(text || EMPTY_MANIFEST, path);
  const distinct = [...new Map(edits.map((edit) => [edit.className, edit])).values()];
  const added = distinct.filter(({ className, namespace }) => !manifest.findActivity(className, namespace));
  const [first] = added;
  if (!first) return { text, added };
  const namespace = first.needsFullName ? undefined : first.namespace;
  return { text: addActivities(manifest, added, { namespace, isNewFile: text === '' }), added };
}

export const activity: EditKind<ActivityEdit> = {
  schema: objectOf(
    { kind: TEXT, className: TEXT, namespace: TEXT },
    { attributes: mapOf(TEXT), needsFullName: BOOLEAN },
  ),
  nameOf: ({ className }) => className,

  find(file, edit) {
    const [manifest, element] = locate(file, edit) ?? [];
    return manifest && element && { start: element.start, isEdited: !isEntryAsGenerated(manifest, element, edit) };
  },

  add: (file, edit) => ({ text: addMissingActivities(file, [edit]).text, edit }),

  takeOut(file, edit) {
    const [manifest, element] = locate(file, edit) as [Manifest, XmlElement];
    return removeActivity(manifest, element, !file.mustStay);
  },
};
