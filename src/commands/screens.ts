import { join } from 'node:path';
import type { Target } from '../android/target';
import { blamingConfig } from '../base/config/project-config';
import { Refusal } from '../base/problems';
import type { Followed } from '../base/public-types';
import { kebabCase } from '../base/words';
import { screenName } from '../screen/name';
import { checkPackage } from '../screen/packages';
import { placeScreen, type Screen } from '../screen/screen';
import { defaultSetName, findSet, setsFolder } from '../templates/find-set';
import { learnHouseStyle } from '../house/house-style';
import { learnSet, type Learned } from '../house/learn-set';
import type { RenderSettings } from '../templates/render';
import { TemplateSet, type SetSource } from '../templates/template-set';
import { resolveValues } from '../templates/values';
import type { ScreenOptions } from './options';
import type { Workspace } from './workspace';

/** What generating and removing both work out from their options. */
export interface ScreenRequest extends Pick<RenderSettings, 'values' | 'basePackage'> {
  target: Target;
  set: TemplateSet;
  screens: [Screen, ...Screen[]];
  followed?: Followed;
}

/** A learned set goes by the name and the folder that `templates learn` would give it. */
export function sourceOf({ files, followed }: Learned, root: string): SetSource {
  const name = kebabCase(followed.sample);
  return { name, dir: join(setsFolder(root), name), files };
}

/** Undefined where a template set is to be used. A flag comes before the config. */
async function learn(workspace: Workspace, options: ScreenOptions, names: string[]): Promise<Learned | undefined> {
  const { config, target } = workspace;
  const { template, like, houseStyle = template === undefined && config.houseStyle } = options;
  if (like !== undefined) return learnSet(target, screenName(like, false), names);
  if (!houseStyle) return undefined;
  const activity = options.activity ?? config.activity;
  return learnHouseStyle(target, { names, activity, language: options.language ?? config.language });
}

function chooseSet({ disk, config, project }: Workspace, { template }: ScreenOptions): TemplateSet {
  const { root } = project;
  if (template !== undefined) return new TemplateSet(findSet(disk, root, template, [process.cwd(), root]));
  const choice = config.template ?? defaultSetName(disk, root);
  return new TemplateSet(blamingConfig(disk, root, 'template', () => findSet(disk, root, choice, [root])));
}

/** `typed` holds at least one name. */
export function placeScreens(
  { config, target }: Workspace,
  options: ScreenOptions,
  typed: string[],
): ScreenRequest['screens'] {
  const exactPackage = options.package ?? (target.intoPackage === undefined ? config.package : undefined);
  const parentPackage = target.intoPackage ?? config.parentPackage ?? target.namespace.value;
  checkPackage(exactPackage ?? parentPackage, 'for the screen');
  const isPlaced = (exactPackage ?? target.intoPackage ?? config.parentPackage) !== undefined;
  const placement = { package: exactPackage, parentPackage, isPlaced, resourcePrefix: target.resourcePrefix.value };
  const names = new Set(typed.map((name) => screenName(name, exactPackage === undefined)));
  return [...names].map((name) => placeScreen(name, placement)) as ScreenRequest['screens'];
}

export async function readScreenRequest(workspace: Workspace, options: ScreenOptions): Promise<ScreenRequest> {
  const typed = (options.names ?? []).concat(options.module ?? []);
  if (typed.length === 0)
    throw new Refusal('name-missing', 'No module name was given.', 'Name the screen, as in: scaffold mvp Login');
  for (const name of typed) screenName(name, false);

  const { config, target } = workspace;
  const screens = placeScreens(workspace, options, typed);
  const basePackage = options.basePackage ?? config.basePackage;
  if (basePackage !== undefined) checkPackage(basePackage, 'for the base classes');
  const names = screens.map(({ name }) => name);
  const learned = await learn(workspace, options, names);
  const set = learned ? new TemplateSet(sourceOf(learned, workspace.root)) : chooseSet(workspace, options);
  const values = resolveValues(set, options.set ?? {}, config.values ?? {});
  return { target, set, screens, basePackage, values, followed: learned?.followed };
}
