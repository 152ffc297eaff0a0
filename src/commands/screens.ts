import { join } from 'node:path';
import type { Target } from '../android/target';
import { blamingConfig } from '../base/config/project-config';
import { Refusal } from '../base/problems';
import type { Followed } from '../base/public-types';
import { kebabCase } from '../base/words';
import { withEarlierLayouts } from '../screen/earlier-layouts';
import { screenName } from '../screen/name';
import { checkPackage, inNamespace } from '../screen/packages';
import { NAME_IN_PATTERN, filePrefixOf, placeScreen, type Screen } from '../screen/screen';
import { expectParsing } from '../source/short-run';
import { defaultSetName, findSet, setsFolder } from '../templates/find-set';
import type { NavGraph } from '../house/conventions/navigation';
import type { Learned } from '../house/learn-set';
import type { RenderSettings } from '../templates/render';
import { TemplateSet, type SetSource } from '../templates/template-set';
import { resolveValues } from '../templates/values';
import type { Parts } from '../templates/variables';
import { Conventions } from './conventions';
import type { ScreenOptions } from './options';
import type { Workspace } from './workspace';

/** What generating and removing both work out from their options. */
export interface ScreenRequest {
  target: Target;
  set: TemplateSet;
  screens: [Screen, ...Screen[]];
  settings: Omit<RenderSettings, 'header' | keyof Parts>;
  /** The graph that the screens join. False keeps them out of any that the set names. */
  navGraph?: NavGraph | false;
  followed?: Followed;
}

/** A learned set goes by the name and the folder that `templates learn` would give it. */
export function sourceOf({ files, followed }: Learned, root: string): SetSource {
  const name = kebabCase(followed.sample);
  return { name, dir: join(setsFolder(root), name), files, isLearned: true };
}

/** A flag comes before the config. */
export function wantsHouseStyle({ config }: Workspace, { houseStyle, template }: ScreenOptions): boolean {
  return houseStyle ?? (template === undefined && config.houseStyle === true);
}

/** Undefined where a template set is to be used. */
async function learn(workspace: Workspace, options: ScreenOptions, names: string[]): Promise<Learned | undefined> {
  const { config, target } = workspace;
  const { like } = options;
  if (like === undefined && !wantsHouseStyle(workspace, options)) return undefined;
  const { learnHouseStyle, learnSet } = await import('./learning');
  expectParsing();
  if (like !== undefined) return learnSet(target, screenName(like, false), names);
  const activity = options.activity ?? (options.navGraph ? false : config.activity);
  const { language = config.language, compose = config.compose } = options;
  return learnHouseStyle(target, { names, activity, language, compose });
}

function chooseSet({ disk, config, project }: Workspace, { template }: ScreenOptions): TemplateSet {
  const { root } = project;
  if (template !== undefined) return new TemplateSet(findSet(disk, root, template, [process.cwd(), root]));
  const choice = config.template ?? defaultSetName(disk, root);
  return new TemplateSet(blamingConfig(disk, root, 'template', () => findSet(disk, root, choice, [root])));
}

/** `typed` holds at least one name. */
export function placeScreens(
  { target }: Workspace,
  conventions: Conventions,
  typed: string[],
): ScreenRequest['screens'] {
  const { value: pattern, isChosen } = conventions.screenPackage;
  checkPackage(pattern.replace(`.${NAME_IN_PATTERN}`, ''), 'for the screen');
  const placement = {
    package: pattern,
    isPlaced: isChosen,
    activityLayout: conventions.layoutName('activity').value,
    fragmentLayout: conventions.layoutName('fragment').value,
    resourcePrefix: target.resourcePrefix.value,
    pickedPackage: pattern === `${target.intoPackage}.${NAME_IN_PATTERN}` ? target.intoPackage : undefined,
  };
  const names = new Set(typed.map((name) => screenName(name, pattern.includes(NAME_IN_PATTERN))));
  const prefix = filePrefixOf(placement.resourcePrefix);
  const screens = [...names].map((name) => withEarlierLayouts(target, placeScreen(name, placement), prefix));
  return screens as ScreenRequest['screens'];
}

export async function readScreenRequest(workspace: Workspace, options: ScreenOptions): Promise<ScreenRequest> {
  const typed = (options.names ?? []).concat(options.module ?? []);
  if (typed.length === 0)
    throw new Refusal('name-missing', 'No module name was given.', 'Name the screen, as in: scaffold mvp Login');
  const names = typed.map((name) => screenName(name, false));

  const { config, target } = workspace;
  const chosenBase = options.basePackage ?? config.basePackage;
  const basePackage = chosenBase && inNamespace(chosenBase, target.namespace.value);
  if (basePackage !== undefined) checkPackage(basePackage, 'for the base classes');
  const learned = await learn(workspace, options, names);
  const set = learned ? new TemplateSet(sourceOf(learned, workspace.root)) : chooseSet(workspace, options);
  // A learned set has the conventions in it.
  const conventions = new Conventions(
    workspace,
    options,
    wantsHouseStyle(workspace, options) && set.sample === undefined,
  );
  const { navGraph } = conventions;
  const settings = {
    values: resolveValues(set, options.set ?? {}, config.values ?? {}),
    basePackage,
    usualBasePackage: conventions.basePackage.value,
    conventions: conventions.variables(set.hasCompose, navGraph),
    licence: (extension: string): string => conventions.licence(extension).value,
  };
  const screens = placeScreens(workspace, conventions, typed);
  const wantsNoGraph = (options.navGraph ?? config.navGraph) === false;
  return { target, set, screens, settings, navGraph: wantsNoGraph ? false : navGraph, followed: learned?.followed };
}
