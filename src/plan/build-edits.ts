// What the build must be told before the generated files compile.
import { catalogForNewEntries } from '../android/library-versions';
import { soongFileIn, soongNameOf } from '../android/other-builds';
import { resourceSwitchToSet } from '../android/resources/resource-switch';
import type { Target } from '../android/target';
import { warning } from '../base/problems';
import { dependencyLine, type DependencyEdit } from '../edits/gradle/dependency';
import type { RenderedFile } from '../templates/rendered';
import { newCatalogEntry } from './catalog-edits';
import { neededLibraries, type NeededLibrary, type Requirement } from './needed-libraries';
import type { FileEdit, Wishes } from './plan-edits';

const NOTHING: Wishes = { edits: [], problems: [] };

function dependencyOn({ id, version, accessor, isTest, isPlatform }: NeededLibrary): DependencyEdit {
  return { kind: 'dependency', library: accessor ?? `${id}:${version}`, isTest, isPlatform };
}

function askForLibraries({ project, module }: Target, libraries: NeededLibrary[]): Wishes {
  const path = module.buildFile;
  const message = 'The screen needs a library that the project does not seem to have.';
  const soong = path === undefined ? soongFileIn(project.disk, module.dir) : undefined;
  if (soong !== undefined) {
    const names = libraries.filter(({ isPlatform }) => !isPlatform).map(({ id }) => `"${soongNameOf(id)}"`);
    const solution = `Add to its static libraries: ${names.join(', ')}`;
    return { edits: [], problems: [warning('manual-step', message, solution, { path: soong })] };
  }
  const edits = libraries.map(dependencyOn);
  const lines = edits.map((edit) =>
    path === undefined ? edit.library : dependencyLine({ path, text: project.disk.text(path) ?? '' }, edit),
  );
  return {
    edits: path === undefined ? [] : edits.map((edit) => ({ path, role: 'gradle', edit, isManual: true })),
    problems: [warning('manual-step', message, `Add to the dependencies: ${lines.join('; ')}`, { path })],
  };
}

/** The catalog comes first, so that at no moment does the script name an entry that is missing. */
function addLibraries({ project, module }: Target, script: string, libraries: NeededLibrary[]): Wishes {
  const catalog = catalogForNewEntries(project, module);
  const inCatalog: FileEdit[] = [];
  const inScript = libraries.map((library): FileEdit => {
    if (!catalog || library.accessor !== undefined)
      return { path: script, role: 'gradle', edit: dependencyOn(library) };
    const { accessor, edits } = newCatalogEntry(catalog, project.disk.text(catalog.path) ?? '', library);
    inCatalog.push(...edits.map((edit): FileEdit => ({ path: catalog.path, role: 'gradle', edit })));
    return { path: script, role: 'gradle', edit: dependencyOn({ ...library, accessor }) };
  });
  return { edits: [...inCatalog, ...inScript], problems: [] };
}

function turnResourcesOn({ project, module }: Target, script: string | undefined): Wishes {
  const setting = resourceSwitchToSet(project, module);
  if (setting === undefined) return NOTHING;
  if (script !== undefined)
    return { edits: [{ path: script, role: 'gradle', edit: { kind: 'android-switch', setting } }], problems: [] };
  const message = `${module.path} does not turn Android resources on, and a screen has layouts.`;
  const solution = `Add ${setting} = true to its Android block.`;
  return { edits: [], problems: [warning('manual-step', message, solution, { path: module.buildFile })] };
}

export function buildEdits(target: Target, files: RenderedFile[], requires: Requirement[], mayEdit: boolean): Wishes {
  const { module } = target;
  // The plugin for Kotlin Multiplatform libraries has neither of the blocks that these edits go in.
  const script = mayEdit && !module.isMultiplatformLibrary ? module.buildFile : undefined;
  const { libraries, problems } = neededLibraries(target, files, requires);
  const wishes: Wishes[] = [];
  if (libraries.length > 0)
    wishes.push(script === undefined ? askForLibraries(target, libraries) : addLibraries(target, script, libraries));
  if (files.some(({ layout, resource }) => (layout ?? resource) !== undefined))
    wishes.push(turnResourcesOn(target, script));
  return {
    edits: wishes.flatMap(({ edits }) => edits),
    problems: [...wishes.flatMap((each) => each.problems), ...problems],
  };
}
