import type { Manifest } from '../android/manifest/read';
import { findDeclaredNamespace } from '../android/namespace';
import type { Target } from '../android/target';
import { unlessInvalid, type XmlElement } from '../android/xml';
import { lineAt } from '../base/files/text';
import { warning, type Problem } from '../base/problems';
import type { ActivityEdit } from '../edits/manifest/activity';
import { entryLines } from '../edits/manifest/add-activities';
import type { RenderedFile } from '../templates/rendered';
import { entryTheme } from './activity-theme';
import type { FileEdit, Wishes } from './plan-edits';

export type EntryEdit = FileEdit & { edit: ActivityEdit };

export const manifestsOf = ({ sourceSet }: Target): string[] => [sourceSet.manifest, ...sourceSet.otherManifests];

/** The entries of the files' activities in one manifest. A theme that the set gives one wins over `theme`. */
export function entryEdits(target: Target, path: string, files: RenderedFile[], theme?: string): EntryEdit[] {
  const declared = findDeclaredNamespace(target.module);
  // A second manifest may have a package of its own.
  const own =
    path === target.sourceSet.manifest
      ? undefined
      : unlessInvalid(() => target.module.readManifest(path))?.package?.value;
  const namespace = own ?? declared ?? target.namespace.value;
  const needsFullName = declared === undefined || namespace !== declared || undefined;
  return files.flatMap(({ role, className, manifestAttributes, screen }) => {
    if (role !== 'activity' || className === undefined) return [];
    const attributes = theme === undefined ? manifestAttributes : { theme, ...manifestAttributes };
    return {
      path,
      role: 'manifest',
      screen,
      edit: { kind: 'activity', className, attributes, namespace, needsFullName },
    };
  });
}

/** What in the manifest would keep these activities from launching. */
function obstacles(manifest: Manifest, entries: ActivityEdit[]): Problem[] {
  const { application, path, text } = manifest;
  const step = ({ start }: XmlElement, message: string, solution: string): Problem =>
    warning('manual-step', message, solution, { path, line: lineAt(text, start) });
  const problems = entries.flatMap(({ className, namespace }) => {
    const element = manifest.findActivity(className, namespace);
    return element && (element.name !== 'activity' || element.attributes['tools:node'] === 'remove')
      ? step(
          element,
          `This entry has the name of ${className}, but does not register it.`,
          'Take it out, then run again.',
        )
      : [];
  });
  return application && manifest.attribute(application, 'hasCode') === 'false'
    ? [
        step(
          application,
          'The manifest says that there is no code, so the screen cannot launch.',
          'Set android:hasCode to true.',
        ),
        ...problems,
      ]
    : problems;
}

function registerIn({ module }: Target, path: string, edits: EntryEdit[], mayEdit: boolean): Wishes {
  const manifest = mayEdit ? module.readManifest(path) : unlessInvalid(() => module.readManifest(path));
  const problems = manifest
    ? obstacles(
        manifest,
        edits.map(({ edit }) => edit),
      )
    : [];
  const isMissing = ({ edit }: EntryEdit): boolean => !manifest?.findActivity(edit.className, edit.namespace);
  if (mayEdit || !edits.some(isMissing)) return { edits, problems };

  const missing = edits.filter(isMissing);
  const lines = missing.flatMap(({ edit }) =>
    entryLines(edit, edit.needsFullName ? undefined : edit.namespace, manifest?.prefix, ''),
  );
  const message = 'The manifest was left alone, so the screen is not registered.';
  const step = warning('manual-step', message, `Add inside <application>: ${lines.join(' ')}`, { path });
  return { edits: missing.map((each) => ({ ...each, isManual: true })), problems: [step, ...problems] };
}

export interface ManifestPolicy {
  mayEdit: boolean;
  /** False for a set that was learned from a screen: it has that screen's theme, or rightly none. */
  choosesTheme: boolean;
}

export function manifestEdits(
  target: Target,
  files: RenderedFile[],
  { mayEdit, choosesTheme }: ManifestPolicy,
): Wishes {
  const activities = files.filter(({ role }) => role === 'activity');
  if (activities.length === 0) return { edits: [], problems: [] };
  const manifest = unlessInvalid(() => target.module.readManifest(target.sourceSet.manifest));
  const needsTheme = ({ className = '', manifestAttributes }: RenderedFile): boolean =>
    manifestAttributes.theme === undefined && !manifest?.findActivity(className, target.namespace.value);
  const theme = choosesTheme ? entryTheme(target, files) : { problems: [] };
  const wishes = manifestsOf(target).map((path) =>
    registerIn(target, path, entryEdits(target, path, activities, theme.reference), mayEdit),
  );
  return {
    edits: wishes.flatMap(({ edits }) => edits),
    problems: [...wishes.flatMap(({ problems }) => problems), ...(activities.some(needsTheme) ? theme.problems : [])],
  };
}
