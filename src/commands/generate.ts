import { dirname } from 'node:path';
import { languageOf } from '../source/source-index';
import { namesakeProblems } from '../screen/namesakes';
import { packageOf } from '../source/header';
import { loadParser } from '../source/parser';
import { packageDir } from '../android/source-roots';
import type { Target } from '../android/target';
import { defaultAuthor } from '../base/config/author';
import { headerDate } from '../base/config/date';
import { planConfig } from '../plan/plan-config';
import { planGeneration } from '../plan/plan-generation';
import { Refusal, hint, warning, type Problem } from '../base/problems';
import { findScreens, screensOnOtherBases } from '../house/find/screens';
import { Renderer } from '../templates/render';
import type { RenderedFile } from '../templates/rendered';
import { wire } from './destinations';
import { execute, type Planned } from './execute';
import type { GenerateOptions } from './options';
import type { ChangeResult } from './result';
import { wantsHouseStyle, readScreenRequest } from './screens';
import type { Workspace } from './workspace';
import { isTestSet } from '../android/source-sets';
import { portablePath } from '../base/files/paths';

/** A set need not have every part. Says so when it lacks one that was asked for. */
function checkParts(files: RenderedFile[], setName: string, isLearned: boolean, options: GenerateOptions): Problem[] {
  const own = files.filter(({ once }) => !once);
  const lacks = (what: string, solution: string): Refusal =>
    new Refusal('usage', `The template set "${setName}" has no ${what}.`, solution);
  if (own.length === 0)
    throw lacks('file for this language and these options', 'Check the "when" conditions in its set.json.');
  if (options.activity === false && !own.some(({ role }) => role === 'fragment'))
    throw lacks('Fragment', 'Leave out --no-activity, or use another set.');
  const languages = own.flatMap(({ path }) => languageOf(path) ?? []);
  if (options.language && languages.length > 0 && !languages.includes(options.language))
    throw lacks(`${options.language} files`, 'Leave out --language, or use another set.');
  if (!options.test || own.some(({ role }) => role === 'test')) return [];
  const [message, solution] = isLearned
    ? ['House style learns no test, so none was generated.', 'Write the presenter’s test yourself.']
    : [
        `The template set "${setName}" has no test, so none was generated.`,
        'Add a file with the role "test" to the set.',
      ];
  return [warning('manual-step', message, solution)];
}

const packagesOf = (files: RenderedFile[]): string[] => [
  ...new Set(files.map(({ className = '' }) => packageOf(className))),
];

function likeHint(target: Target, baseNames: string[]): Problem[] {
  const choices = screensOnOtherBases(target, baseNames);
  if (choices.length === 0) return [];
  return [
    hint(
      'like-available',
      'This project has MVP screens on its own base classes.',
      `To build the new one like them, add --house-style. To follow one, add --like ${choices[0]}.`,
      { choices },
    ),
  ];
}

/** `--package ui.login` is a whole name, but most who type it mean one below the namespace. */
function packageHints({ project: { disk }, namespace, sourceRoot }: Target, chosen: (string | undefined)[]): Problem[] {
  const topOf = (name: string): string => name.split('.')[0] ?? '';
  const isForeign = (name: string): boolean =>
    ![topOf(namespace.value), ''].includes(topOf(name)) && !disk.isDir(packageDir(sourceRoot, topOf(name)));
  return chosen
    .filter((name) => name !== undefined)
    .filter(isForeign)
    .map((name) =>
      hint(
        'package-outside-namespace',
        `The package ${name} is outside the namespace ${namespace.value}.`,
        `For ${namespace.value}.${name}, start it with a dot: .${name}`,
      ),
    );
}

/** An app may keep all its screens in one flavour, and a new screen goes in `main`. */
function screensInFlavour(target: Target): Problem[] {
  const { project, module, sourceSet } = target;
  const others = module.sourceSets.filter((set) => set !== sourceSet && !isTestSet(set));
  const [found] = others.flatMap((set) => findScreens({ ...target, sourceSet: set }));
  if (!found) return [];
  const message = `The MVP screens, such as ${found.className}, are in another source set, so this is the built-in screen.`;
  const folder = portablePath(project.root, dirname(dirname(found.path)));
  return [warning('manual-step', message, `To follow them, remove it and run again with --into ${folder}.`)];
}

/** The screens may all share a few presenters. The built-in screen then puts a second framework beside the team's. */
function unfollowedScreens(target: Target, baseNames: string[]): Problem[] {
  const screens = findScreens(target);
  const [first] = screens;
  if (!first) return screensInFlavour(target);
  if (screens.some(({ bases }) => bases.some((base) => baseNames.includes(base)))) return [];
  const message = `No screen was found with a presenter that is named after it, so this is the built-in screen, and not one like ${first.className}.`;
  return [
    warning('manual-step', message, 'Keep it, or remove it and write one screen by hand for the next ones to follow.'),
  ];
}

async function planScreens(workspace: Workspace, options: GenerateOptions): Promise<Planned> {
  const date = headerDate(options.date);
  const { target, set, screens, settings, navGraph, followed } = await readScreenRequest(workspace, options);
  const { config } = workspace;
  const header = {
    author: options.author?.trim() || defaultAuthor(workspace.root),
    authorGiven: Boolean(options.author?.trim()),
    description: options.description?.trim() ?? '',
    date,
  };
  const parts = {
    activity: options.activity ?? (navGraph ? false : (config.activity ?? true)),
    test: options.test ?? config.test ?? false,
  };
  const renderer = new Renderer(set, target, { ...settings, ...parts, header }, screens[0]);
  const files = screens.flatMap((screen) => renderer.files(screen));
  const packages = packagesOf(files);
  const ourBases = renderer.baseNames.filter((name) => name.startsWith('Mvp'));
  const notices = [
    ...target.problems,
    ...checkParts(files, set.source.name, followed !== undefined, options),
    ...renderer.bases.problems,
    ...packageHints(target, [options.package ?? config.package ?? config.parentPackage, settings.basePackage]),
    ...screens.flatMap(({ name }) => namesakeProblems(target, name, packages)),
    ...screens.flatMap((screen) => renderer.notes(screen)),
    ...(set.source.isBuiltIn && wantsHouseStyle(workspace, options) ? unfollowedScreens(target, ourBases) : []),
    ...(set.source.isBuiltIn &&
    (options.template ?? config.template ?? options.houseStyle ?? config.houseStyle) === undefined
      ? likeHint(target, ourBases)
      : []),
  ];
  const like = followed?.sample;
  const { manifest = true, gradle = true, wiring: mayWire = true } = options;
  const wired = screens.map((screen) => wire(renderer, screen, files, navGraph));
  const wiring = wired.flatMap(({ edits }) => edits);
  const parse = mayWire && wiring.some(({ path }) => languageOf(path)) ? await loadParser() : undefined;
  const template = like === undefined ? set.source.name : undefined;
  const recorded = {
    template,
    like,
    language: target.language.value,
    ...parts,
    set: settings.values,
    manifest,
    gradle,
    wiring: mayWire,
  };
  const { changes, problems } = planGeneration(
    { set, renderer, screens, files, wiring, parse, header, options: recorded },
    { ...options, mayEditBuild: gradle, mayEditManifest: manifest, mayWire },
  );
  const { saveHouseStyle, houseStyle = followed !== undefined } = options;
  const saved = saveHouseStyle ? [planConfig(workspace.disk, workspace.root, { houseStyle })] : [];
  const usage = wired.flatMap((each) => each.usage);
  return { changes: [...changes, ...saved], problems: [...problems, ...notices], usage, followed };
}

/**
 * Generates one or more screens. It resolves to a result on failure too, and then nothing has been written.
 *
 * @example
 * const result = await generateMvp({ project: 'path/to/app', names: ['Login'] });
 */
export function generateMvp(options: GenerateOptions = {}): Promise<ChangeResult> {
  return execute(options, (workspace) => planScreens(workspace, options));
}
