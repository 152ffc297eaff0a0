import type { Target } from '../android/target';
import { tracesByTemplates } from '../plan/removal/by-templates';
import type { Traces } from '../plan/removal/traces';
import { packageOf, readHeader, simpleNameOf } from '../source/header';
import { Renderer } from '../templates/render';
import type { RenderedFile } from '../templates/rendered';
import { wire } from './destinations';
import type { RemoveOptions } from './options';
import { readScreenRequest } from './screens';
import type { Workspace } from './workspace';

const EITHER = [true, false];

/** What a flag may have chosen, or the project may have changed since. */
function possibleTargets(workspace: Workspace): Target[] {
  const targets = (['java', 'kotlin'] as const).map((language) => workspace.targetIn(language));
  return targets.flatMap((target) => EITHER.map((value) => ({ ...target, viewBinding: { value } })));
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

/** Finds screens that have no record, where the options would place them, by rendering them again in each possible form. */
export async function findUnrecorded(workspace: Workspace, options: RemoveOptions, names: string[]): Promise<Traces[]> {
  if (names.length === 0) return [];
  const request = await readScreenRequest(workspace, { ...options, names, module: undefined });
  const { target, set, screens, navGraph } = request;
  const settings = { ...request.settings, header: { author: '', description: '', date: '' } };
  const allParts = EITHER.flatMap((activity) => EITHER.map((test) => ({ activity, test })));
  const renderers = possibleTargets(workspace).flatMap((possible) =>
    allParts.map((parts) => new Renderer(set, possible, { ...settings, ...parts }, screens[0])),
  );
  return screens.map((screen) => {
    const files = renderers.flatMap((renderer) => renderer.files(screen)).map((file) => whereItIs(target, file));
    const edits = renderers.flatMap((renderer) => wire(renderer, screen, renderer.files(screen), navGraph).edits);
    const wiring = [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
    return tracesByTemplates(target, { name: screen.name, files, wiring, sample: set.sample });
  });
}
