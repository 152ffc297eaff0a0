import { dirname, join } from 'node:path';
import { isEntryAsGenerated, removeActivities } from '../edits/manifest/remove-activities';
import { packageOf, readHeader, simpleNameOf } from '../source/header';
import { findReferences } from '../android/references';
import type { Target } from '../android/target';
import { isWithin } from '../base/files/paths';
import { decode, lineAt } from '../base/files/text';
import { error, warning, type Problem } from '../base/problems';
import { classClashes } from '../screen/clashes';
import type { RenderedFile } from '../templates/render';
import { mergePlans, type Plan, type PlannedChange } from './change';
import { reencode } from './edit';
import { entriesOf, relativeTo } from './plan-manifest';
import { planScreenFiles, type ScreenForms } from './screen-files';

export interface RemovalPolicy {
  force: boolean;
  mayEditManifest: boolean;
}

/** Whether the class will still be there: as a file that stays, or in a Gradle module that this one depends on. */
function classRemains(target: Target, { path, className = '' }: RenderedFile, going: Set<string>): boolean {
  const { project, module } = target;
  const own = [...(project.disk.bytes(path) ? [path] : []), ...classClashes(target, className, path, false)];
  if (own.length > 0) return own.some((each) => !going.has(each));
  return [...project.visibleFrom(module)]
    .flatMap((other) => other.sources().named(simpleNameOf(className)))
    .some((file) => readHeader(project.disk, file).package === packageOf(className));
}

function planEntries(target: Target, files: RenderedFile[], going: Set<string>, policy: RemovalPolicy): Plan {
  const { project, module, sourceSet } = target;
  const activities = new Map(files.filter(({ role }) => role === 'activity').map((file) => [file.path, file]));
  const staying = new Set(
    [...activities.values()].filter((file) => classRemains(target, file, going)).map(({ className }) => className),
  );
  const entries = entriesOf([...activities.values()]).filter(({ className }) => !staying.has(className));
  const path = sourceSet.manifest;
  if (!policy.mayEditManifest) {
    const names = entries.map(({ className }) => className).join(', ');
    return {
      changes: [],
      problems: names
        ? [warning('manual-step', 'The manifest was left alone.', `Take out any <activity> for ${names}.`, { path })]
        : [],
    };
  }
  const manifest = entries.length > 0 ? module.readManifest(sourceSet) : undefined;
  const declared = entries.flatMap((entry) => {
    const element = manifest?.findActivity(entry.className, relativeTo(target));
    return element ? { entry, element } : [];
  });
  if (!manifest || declared.length === 0) return { changes: [], problems: [] };
  const problems = declared
    .filter(({ entry, element }) => !policy.force && !isEntryAsGenerated(manifest, element, entry))
    .map(({ entry, element }) =>
      error(
        'file-edited',
        `The entry of ${entry.className} was edited.`,
        'Pass --force to take it out with its edits.',
        { path, line: lineAt(manifest.text, element.start) },
      ),
    );
  const before = project.disk.bytes(path);
  const text = removeActivities(
    manifest,
    declared.map(({ element }) => element),
    !project.disk.isLink(path),
  );
  const action = problems.length > 0 ? 'conflict' : text === undefined ? 'remove' : 'update';
  return {
    changes: [
      { action, role: 'manifest', path, before, after: text === undefined ? undefined : reencode(before, text, path) },
    ],
    problems,
  };
}

function remainingReferences(
  target: Target,
  going: RenderedFile[],
  changes: PlannedChange[],
  policy: RemovalPolicy,
): Problem[] {
  const { project, module, namespace, sourceSet } = target;
  const wanted = {
    namespace: namespace.value,
    classes: [...new Set(going.flatMap(({ className }) => className ?? []))],
    layouts: [...new Set(going.flatMap(({ layout }) => layout ?? []))],
  };
  const changed = new Map(changes.filter(({ action }) => action !== 'keep').map((change) => [change.path, change]));
  const textAfter = (path: string): string => {
    const change = changed.get(path);
    if (path === sourceSet.manifest && !policy.mayEditManifest) return '';
    return change ? (change.after ? decode(change.after, path).text : '') : project.disk.skim(path);
  };
  return (going.length > 0 ? findReferences(project, module, wanted, textAfter) : []).map(({ name, ...where }) =>
    policy.force
      ? warning(
          'manual-step',
          `This still refers to ${name}, which is being removed.`,
          'Take the reference out.',
          where,
        )
      : error(
          'still-referenced',
          `This still refers to ${name}.`,
          'Take the reference out first, or pass --force.',
          where,
        ),
  );
}

function emptiedDirs({ project: { disk, root }, module }: Target, removed: string[]): string[] {
  const gone = new Set(removed);
  const emptied: string[] = [];
  for (const path of removed) {
    for (let dir = dirname(path); dir !== root && !isWithin(dir, module.dir) && !gone.has(dir); dir = dirname(dir)) {
      const { files, dirs } = disk.list(dir);
      if (![...files, ...dirs].every((name) => gone.has(join(dir, name))) || disk.isLink(dir)) break;
      gone.add(dir);
      emptied.push(dir);
    }
  }
  return emptied;
}

/** The inverse of generating. The manifest comes first, so that at no moment does it name a class that is gone. */
export function planRemoval(target: Target, screens: ScreenForms[], policy: RemovalPolicy): Plan {
  const forms = screens.flatMap(({ files }) => files);
  const all = mergePlans(screens.map((screen) => planScreenFiles(target, screen, policy.force)));
  // Screens can share a file.
  const files = { ...all, changes: [...new Map(all.changes.map((change) => [change.path, change])).values()] };
  const going = new Set(files.changes.filter(({ action }) => action !== 'keep').map(({ path }) => path));
  const { changes, problems } = mergePlans([planEntries(target, forms, going, policy), files]);
  const references = remainingReferences(
    target,
    forms.filter(({ path }) => going.has(path)),
    changes,
    policy,
  );
  const removed = changes.filter(({ action }) => action === 'remove').map(({ path }) => path);
  return { changes, problems: [...problems, ...references], emptiedDirs: emptiedDirs(target, removed) };
}
