import type { Target } from '../android/target';
import { composeVariables } from '../house/conventions/compose';
import { tracesByTemplates } from '../plan/removal/by-templates';
import type { Traces } from '../plan/removal/traces';
import type { Screen } from '../screen/screen';
import { packageOf, readHeader, simpleNameOf } from '../source/header';
import { Renderer } from '../templates/render';
import type { RenderedFile } from '../templates/rendered';
import { NO_COMPOSE, type ConventionVariables } from '../templates/variables';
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

/** Where the screen's Fragment is on Compose and the options say Views, or the reverse. */
function otherToolkit(
  target: Target,
  screen: Screen,
  conventions: ConventionVariables,
): ConventionVariables | undefined {
  const { project, module, sourceSet } = target;
  const isComposable = module
    .sources(sourceSet)
    .named(`${screen.name}Fragment`)
    .some((path) => project.disk.skim(path).includes('ComposeView('));
  if (isComposable === conventions.compose) return undefined;
  return { ...conventions, ...(isComposable ? composeVariables(target) : NO_COMPOSE) };
}

/** Finds screens that have no record, where the options would place them, by rendering them again in each possible form. */
export async function findUnrecorded(workspace: Workspace, options: RemoveOptions, names: string[]): Promise<Traces[]> {
  if (names.length === 0) return [];
  const request = await readScreenRequest(workspace, { ...options, names, module: undefined });
  const { target, set, screens, navGraph } = request;
  const settings = { ...request.settings, header: { author: '', description: '', date: '' } };
  const allParts = EITHER.flatMap((activity) => EITHER.map((test) => ({ activity, test })));
  const renderersFor = (conventions: ConventionVariables): Renderer[] =>
    possibleTargets(workspace).flatMap((possible) =>
      allParts.map((parts) => new Renderer(set, possible, { ...settings, ...parts, conventions }, screens[0])),
    );
  const asRequested = renderersFor(settings.conventions);
  return screens.map((screen) => {
    const other = set.hasCompose ? otherToolkit(target, screen, settings.conventions) : undefined;
    const renderers = other ? [...asRequested, ...renderersFor(other)] : asRequested;
    const files = renderers.flatMap((renderer) => renderer.files(screen)).map((file) => whereItIs(target, file));
    const edits = renderers.flatMap((renderer) => wire(renderer, screen, renderer.files(screen), navGraph).edits);
    const wiring = [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
    return tracesByTemplates(target, { name: screen.name, files, wiring, sample: set.sample });
  });
}
