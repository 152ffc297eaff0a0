import { Refusal } from '../base/problems';
import type { Plan } from '../plan/change';
import { tracesByRecord } from '../plan/removal/by-record';
import { planRemoval } from '../plan/removal/plan-removal';
import type { Traces } from '../plan/removal/traces';
import { screenName } from '../screen/name';
import { chooseRecord } from './choose-record';
import { execute } from './execute';
import { findUnrecorded } from './find-unrecorded';
import type { RemoveOptions } from './options';
import type { ChangeResult } from './result';
import type { Workspace } from './workspace';

function namesOf({ names = [], module, like }: RemoveOptions): string[] {
  const screens = names.concat(module ?? []).map((name) => screenName(name, false));
  if (screens.length === 0)
    throw new Refusal('name-missing', 'No module name was given.', 'Name the screen, as in: scaffold remove Login');
  if (like !== undefined && screens.includes(screenName(like, false))) {
    throw new Refusal(
      'usage',
      `${like} cannot have been generated from itself.`,
      'Give --like the screen that it was modelled on. A screen that was written by hand must be deleted by hand.',
    );
  }
  return [...new Set(screens)];
}

async function findScreens(workspace: Workspace, options: RemoveOptions): Promise<Traces[]> {
  const recorded: Traces[] = [];
  const others: string[] = [];
  for (const name of namesOf(options)) {
    const stored = await chooseRecord(workspace, options, name);
    if (stored) recorded.push(tracesByRecord(workspace.project, stored));
    else others.push(name);
  }
  return [...recorded, ...(await findUnrecorded(workspace, options, others))];
}

async function planScreens(workspace: Workspace, options: RemoveOptions): Promise<Plan> {
  const screens = await findScreens(workspace, options);
  return planRemoval(workspace.project, screens, {
    force: options.force ?? false,
    mayEditManifest: options.manifest ?? true,
    mayUnwire: options.wiring ?? true,
    keeps: (['activity', 'test'] as const).filter((part) => options[part] === false),
  });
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
