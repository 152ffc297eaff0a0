import type { Screen } from '../screen/screen';
import type { Parse } from '../source/syntax';
import type { Renderer } from '../templates/render';
import type { RenderedEdit, RenderedFile } from '../templates/rendered';
import type { TemplateSet } from '../templates/template-set';
import type { Header } from '../templates/variables';
import { buildEdits } from './build-edits';
import type { Plan } from './change';
import type { ConflictPolicy } from './conflicts';
import { keptFileProblems } from './kept-files';
import { manifestEdits } from './manifest-edits';
import { planEdits } from './plan-edits';
import { planFiles } from './plan-files';
import { planRecords, type ScreenRun } from './record/plan-record';
import { wiringEdits } from './wiring-edits';

export interface Generation {
  set: TemplateSet;
  renderer: Renderer;
  screens: Screen[];
  files: RenderedFile[];
  wiring: RenderedEdit[];
  /** Given when the wiring edits code, which must still parse afterwards. */
  parse?: Parse;
  header: Header;
  /** For the record. */
  options: ScreenRun['options'];
}

export interface GenerationPolicy extends ConflictPolicy {
  mayEditBuild: boolean;
  mayEditManifest: boolean;
  mayWire: boolean;
}

export function planGeneration(generation: Generation, policy: GenerationPolicy): Plan {
  const { set, renderer, screens, files, wiring, parse, header, options } = generation;
  const { target } = renderer;
  const isLearned = set.sample !== undefined;
  const requires = [...(set.descriptor.requires ?? []), ...(renderer.isCompose ? (['compose'] as const) : [])];
  const filesPlan = planFiles(target, files, header, policy);
  const created = (path: string): Buffer | undefined => filesPlan.changes.find((change) => change.path === path)?.after;
  // The manifest goes last, so that at no moment does it name a class that is missing.
  const wishes = [
    buildEdits(target, files, requires, policy.mayEditBuild),
    wiringEdits(target, wiring, { mayEdit: policy.mayWire, parse, created }),
    manifestEdits(target, files, { mayEdit: policy.mayEditManifest, choosesTheme: !isLearned }),
  ];
  const edits = wishes.flatMap((each) => each.edits);
  const createdOnce = files.filter(({ once }) => once).map(({ path }) => path);
  const plan = planEdits(target, filesPlan, createdOnce, edits);

  const ownFiles = [...filesPlan.changeOf].filter(([{ once }]) => !once);
  const runs = screens.map((screen): ScreenRun => ({
    name: screen.name,
    package: renderer.packageOf(screen),
    options,
    files: ownFiles.filter(([file]) => file.screen === screen.name),
    wantedEdits: edits.filter((edit) => edit.screen === screen.name),
    madeEdits: plan.made.filter((edit) => edit.screen === screen.name),
    adopts: !isLearned,
  }));
  const records = planRecords(target, runs);
  return {
    changes: [...records.changes, ...plan.changes],
    problems: [
      ...plan.problems,
      ...wishes.flatMap(({ problems }) => problems),
      ...keptFileProblems(target, filesPlan.changeOf, header),
      ...records.problems,
    ],
  };
}
