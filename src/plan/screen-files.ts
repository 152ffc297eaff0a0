import { bindingClassOf } from '../android/references';
import type { Target } from '../android/target';
import type { Disk } from '../base/files/disk';
import { error, hint, warning, type Problem } from '../base/problems';
import { isAsGenerated, resembles } from '../templates/compare';
import type { RenderedFile } from '../templates/render';
import { mergePlans, type Plan } from './change';

/** A screen's files in every form that generating may have given them. */
export interface ScreenForms {
  name: string;
  files: RenderedFile[];
}

interface Found {
  file: RenderedFile;
  state: 'generated' | 'edited' | 'foreign';
}

const NOT_OURS = 'it was not generated from these templates, or too little of that is left to tell';

function examine(disk: Disk, forms: RenderedFile[]): Found[] {
  const existing = forms.filter(({ path, once }) => !once && disk.bytes(path));
  return [...new Map(existing.map((file) => [file.path, file])).values()].map((file) => {
    const text = disk.skim(file.path);
    const versions = existing.filter(({ path }) => path === file.path);
    if (versions.some((version) => isAsGenerated(text, version))) return { file, state: 'generated' };
    return { file, state: versions.some((version) => resembles(text, version)) ? 'edited' : 'foreign' };
  });
}

function keep({ role, path }: RenderedFile): Plan {
  const problem = warning(
    'not-generated',
    `The file stays: ${NOT_OURS}.`,
    'If --package, --into, --template or --like made it, give that flag again. Otherwise delete it by hand.',
    {
      path,
    },
  );
  return { changes: [{ action: 'keep', role, path }], problems: [problem] };
}

function conflictOver({ file: { path }, state }: Found): Problem {
  return state === 'edited'
    ? error(
        'file-edited',
        'The file is no longer as generated.',
        'Pass --force to delete it with its edits. If --template or --like made it, give that flag again.',
        { path },
      )
    : error(
        'file-edited',
        `The file cannot be deleted: ${NOT_OURS}.`,
        'Give the --template or --like that made it, or pass --force to leave it and remove the rest.',
        { path },
      );
}

/** Decides which of the files at a screen's paths are its own, and may go. */
export function planScreenFiles(target: Target, { name, files }: ScreenForms, force: boolean): Plan {
  const { disk } = target.project;
  const found = examine(disk, files);
  if (found.length === 0) {
    const problem = hint(
      'nothing-to-remove',
      `No file of a screen ${name} is in ${target.module.path}.`,
      'If it is elsewhere, give the flags that placed it: --package, --into, --gradle-module, --template or --like.',
    );
    return { changes: [], problems: [problem] };
  }
  const layouts = found.filter(({ file }) => file.layout !== undefined);
  const code = found.filter(({ file }) => file.layout === undefined);
  // Layouts look alike, so an edited one belongs to the screen only if the screen's own code uses it.
  const isUsed = (layout: string): boolean => {
    const mention = new RegExp(`\\b(${layout}|${bindingClassOf(layout)})\\b`);
    return code.some(({ file, state }) => state !== 'foreign' && mention.test(disk.skim(file.path)));
  };
  const planFile = (each: Found): Plan => {
    const { file, state } = each;
    const belongs = state === 'generated' || file.layout === undefined || isUsed(file.layout);
    if (!belongs || (force && state === 'foreign')) return keep(file);
    const change = { role: file.role, path: file.path, before: disk.bytes(file.path) };
    return state === 'generated' || force
      ? { changes: [{ ...change, action: 'remove' }], problems: [] }
      : { changes: [{ ...change, action: 'conflict' }], problems: [conflictOver(each)] };
  };
  // Layouts go first, so that after a kill the code that vouches for them is still there.
  return mergePlans([...layouts, ...code].map(planFile));
}
