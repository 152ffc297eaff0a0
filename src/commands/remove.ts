import { packageOf, readHeader, simpleNameOf } from '../source/header';
import type { Target } from '../android/target';
import type { Plan } from '../plan/change';
import { planRemoval } from '../plan/plan-removal';
import { Refusal } from '../base/problems';
import { screenName } from '../screen/name';
import { Renderer, type RenderedFile } from '../templates/render';
import { execute } from './execute';
import type { RemoveOptions } from './options';
import type { ChangeResult } from './result';
import { readScreenRequest } from './screens';
import type { Workspace } from './workspace';

const EITHER = [true, false];

/** No state is kept, so removal tries what a flag may have chosen or the project may have changed since. */
function possibleTargets(workspace: Workspace): Target[] {
  const targets = (['java', 'kotlin'] as const).map((language) => workspace.targetIn(language));
  return targets.flatMap((target) => EITHER.map((value) => ({ ...target, viewBinding: { value } })));
}

function checkNames({ names = [], module, like }: RemoveOptions): void {
  const screens = names.concat(module ?? []).map((name) => screenName(name, false));
  if (screens.length === 0)
    throw new Refusal('name-missing', 'No module name was given.', 'Name the screen, as in: scaffold remove Login');
  // A set learnt from a screen reproduces that screen, so its hand-written files would pass for generated ones.
  if (like !== undefined && screens.includes(screenName(like, false))) {
    throw new Refusal(
      'usage',
      `${like} cannot have been generated from itself.`,
      'Give --like the screen that it was modelled on. A screen that was written by hand must be deleted by hand.',
    );
  }
}

/** The source root that generating would choose now need not be the one that it chose then. */
function whereItIs({ project: { disk }, module, sourceSet }: Target, file: RenderedFile): RenderedFile {
  const { className, extension, role } = file;
  if (className === undefined || file.once || disk.bytes(file.path)) return file;
  const path = module
    .sources(role === 'test' ? module.unitTestsOf(sourceSet) : sourceSet)
    .named(simpleNameOf(className))
    .find((each) => each.endsWith(extension) && readHeader(disk, each).package === packageOf(className));
  return path === undefined ? file : { ...file, path };
}

async function planScreens(workspace: Workspace, options: RemoveOptions): Promise<Plan> {
  checkNames(options);
  const { target, set, screens, values, basePackage } = await readScreenRequest(workspace, options);
  const header = { author: '', description: '', date: '' };
  const renderers = possibleTargets(workspace).flatMap((possible) =>
    EITHER.flatMap((activity) =>
      EITHER.map((test) => new Renderer(set, possible, { activity, test, header, values, basePackage }, screens[0])),
    ),
  );
  const forms = screens.map((screen) => ({
    name: screen.name,
    files: renderers.flatMap((renderer) => renderer.files(screen)).map((file) => whereItIs(target, file)),
  }));
  return planRemoval(target, forms, { force: options.force ?? false, mayEditManifest: options.manifest ?? true });
}

/**
 * Takes generated screens out again. Base classes and added dependencies stay.
 *
 * @example
 * const result = await removeScreens({ project: 'path/to/app', names: ['Login'] });
 */
export function removeScreens(options: RemoveOptions = {}): Promise<ChangeResult> {
  return execute(options, (workspace) => planScreens(workspace, options));
}
