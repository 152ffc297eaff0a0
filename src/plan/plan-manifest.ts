import { addActivities, emptyManifest, entryLines, type ActivityEntry } from '../edits/manifest/add-activities';
import { Manifest } from '../android/manifest/read';
import { findDeclaredNamespace } from '../android/namespace';
import { styleOf, type Target } from '../android/target';
import { unlessInvalid, type XmlElement } from '../android/xml';
import { lineAt } from '../base/files/text';
import { warning, type Problem } from '../base/problems';
import type { RenderedFile } from '../templates/render';
import type { Plan } from './change';
import { reencode } from './edit';
import { requireRoomFor } from './plan-files';

export function entriesOf(files: RenderedFile[]): ActivityEntry[] {
  const activities = files.flatMap(({ role, className, manifestAttributes }) =>
    role === 'activity' && className ? { className, attributes: manifestAttributes } : [],
  );
  return [...new Map(activities.map((entry) => [entry.className, entry])).values()];
}

/** The package that the manifest's dot-relative names resolve against. */
export function relativeTo({ module, namespace }: Target): string {
  return findDeclaredNamespace(module) ?? namespace.value;
}

/** What in the manifest would keep these activities from launching. */
function obstacles(manifest: Manifest, entries: ActivityEntry[], namespace: string): Problem[] {
  const { application, path, text } = manifest;
  const step = ({ start }: XmlElement, message: string, solution: string): Problem =>
    warning('manual-step', message, solution, { path, line: lineAt(text, start) });
  const problems = entries.flatMap(({ className }) => {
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

export function planManifest(target: Target, files: RenderedFile[], mayEdit: boolean): Plan {
  const { project, module, sourceSet } = target;
  const entries = entriesOf(files);
  if (entries.length === 0) return { changes: [], problems: [] };
  const path = sourceSet.manifest;
  const existing = mayEdit ? module.readManifest(sourceSet) : unlessInvalid(() => module.readManifest(sourceSet));
  const missing = entries.filter(({ className }) => !existing?.findActivity(className, relativeTo(target)));
  const problems = existing ? obstacles(existing, entries, relativeTo(target)) : [];
  if (missing.length === 0) return { changes: [{ action: 'identical', role: 'manifest', path }], problems };

  const namespace = findDeclaredNamespace(module);
  if (!mayEdit) {
    const lines = missing.map((entry) => entryLines(entry, namespace, existing?.prefix, '').join(' '));
    const step = warning(
      'manual-step',
      'The manifest was left alone, so the screen is not registered.',
      `Add inside <application>: ${lines.join(' ')}`,
      { path },
    );
    return { changes: [{ action: 'skip', role: 'manifest', path }], problems: [step, ...problems] };
  }
  requireRoomFor(project.disk, path);
  const manifest = existing ?? new Manifest(emptyManifest(styleOf(target, '.xml').lineEnding.value), path);
  const before = project.disk.bytes(path);
  const after = reencode(before, addActivities(manifest, missing, { namespace, isNewFile: !existing }), path);
  return { changes: [{ action: existing ? 'update' : 'create', role: 'manifest', path, before, after }], problems };
}
