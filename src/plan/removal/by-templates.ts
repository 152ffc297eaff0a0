// Finding a screen that has no record, by rendering it again.
import { bindingClassOf } from '../../android/references';
import type { Target } from '../../android/target';
import type { Disk } from '../../base/files/disk';
import { classClashes } from '../../screen/clashes';
import { packageOf, readHeader, simpleNameOf } from '../../source/header';
import { isAsGenerated, resembles } from '../../templates/compare';
import type { RenderedEdit, RenderedFile } from '../../templates/rendered';
import { entryTheme } from '../activity-theme';
import { entryEdits, manifestsOf } from '../manifest-edits';
import { byPath, isOwnWithoutRecord } from '../plan-edits';
import { fileEditsOf } from '../wiring-edits';
import type { FileState, FoundFile, Traces } from './traces';

/** A screen's files in every form that generating may have given them. */
export interface ScreenForms {
  name: string;
  files: RenderedFile[];
  wiring: RenderedEdit[];
  /** The screen that the templates were learned from, if they were. */
  sample?: string;
}

function stateOf(text: string, forms: RenderedFile[]): FileState {
  if (forms.some((form) => isAsGenerated(text, form))) return 'generated';
  return forms.some((form) => resembles(text, form)) ? 'edited' : 'foreign';
}

function examine(disk: Disk, forms: RenderedFile[]): FoundFile[] {
  const existing = forms.filter(({ path, once }) => !once && disk.bytes(path));
  return [...byPath(existing)].map(([path, versions]) => {
    const { role, part, className, layout } = versions[0] as RenderedFile;
    return { path, role, part, className, layout, state: stateOf(disk.skim(path), versions) };
  });
}

/** The team's own screens resemble templates that were learned from one of them, so only a whole, exact match is a sign. */
function distrustLearned(files: FoundFile[], { name, sample }: ScreenForms): FoundFile[] {
  const isCertain = sample === undefined || (name !== sample && files.every(({ state }) => state === 'generated'));
  return isCertain ? files : files.map((file) => ({ ...file, state: 'foreign' }));
}

/** Layouts look alike, so one that differs belongs to the screen only if the screen's own code uses it. */
function distrustLayouts(disk: Disk, files: FoundFile[]): FoundFile[] {
  const code = files.filter(({ layout, state }) => layout === undefined && state !== 'foreign');
  const isUsed = (layout: string): boolean => {
    const mention = new RegExp(`\\b(${layout}|${bindingClassOf(layout)})\\b`);
    return code.some(({ path }) => mention.test(disk.skim(path)));
  };
  return files.map((file) =>
    file.layout === undefined || file.state === 'generated' || isUsed(file.layout)
      ? file
      : { ...file, state: 'unrelated' },
  );
}

/** Whether the class is somewhere other than the screen's own files: in this Gradle module, or in one that it depends on. */
function isElsewhere(target: Target, { path, className = '' }: RenderedFile, own: FoundFile[]): boolean {
  const { project, module } = target;
  const isOwn = (file: string): boolean => own.some((each) => each.path === file);
  const inModule = [...(project.disk.bytes(path) ? [path] : []), ...classClashes(target, className, path, false)];
  if (inModule.length > 0) return !inModule.every(isOwn);
  return [...project.visibleFrom(module)]
    .flatMap((other) => other.sources().named(simpleNameOf(className)))
    .some((file) => readHeader(project.disk, file).package === packageOf(className));
}

export function tracesByTemplates(target: Target, forms: ScreenForms): Traces {
  const { disk } = target.project;
  const files = distrustLayouts(disk, distrustLearned(examine(disk, forms.files), forms));
  const activities = [
    ...new Map(forms.files.filter(({ role }) => role === 'activity').map((file) => [file.path, file])).values(),
  ];
  const elsewhere = activities.filter((file) => isElsewhere(target, file, files)).map(({ className }) => className);
  const own = activities.filter(({ className }) => !elsewhere.includes(className));
  const theme = forms.sample === undefined ? entryTheme(target, forms.files).reference : undefined;
  const entries = manifestsOf(target).flatMap((path) => entryEdits(target, path, own, theme));
  const isThere = files.some(({ className, state }) => className !== undefined && state !== 'foreign');
  const wiring = isThere ? forms.wiring.flatMap(fileEditsOf).filter((edit) => isOwnWithoutRecord(disk, edit)) : [];
  const edits = [...wiring, ...entries];
  return { name: forms.name, module: target.module, namespace: target.namespace.value, files, edits };
}
