// The libraries that a run's files need and the Gradle module lacks.
import { appsAround } from '../android/apps';
import type { GradleModule } from '../android/gradle-module';
import { isAtLeast } from '../android/gradle/versions';
import { hasFragmentsForCompose, hasUiPart, type UiPart } from '../android/libraries';
import {
  APPCOMPAT,
  FRAGMENT,
  JUNIT_4,
  JUNIT_5,
  KOTLIN_BOM,
  chooseLibrary,
  demandOf,
  supportLibrary,
  type LibraryChoice,
} from '../android/library-versions';
import type { Target } from '../android/target';
import { compilesKotlin, kotlinVersion, sdkLevel } from '../android/toolchain';
import { detectUnitTests } from '../android/unit-tests';
import { warning, type Problem } from '../base/problems';
import { hasComposeToolkit } from '../house/conventions/compose';
import { readHeader } from '../source/header';
import type { Descriptor } from '../templates/descriptor';
import type { RenderedFile } from '../templates/rendered';

export interface NeededLibrary extends LibraryChoice {
  isTest?: boolean;
  isPlatform?: boolean;
}

/** What a set says that its files need, and Compose where the screen is a composable. */
export type Requirement = NonNullable<Descriptor['requires']>[number] | 'compose';

export interface Needs {
  libraries: NeededLibrary[];
  problems: Problem[];
}

const NOTHING: Needs = { libraries: [], problems: [] };
const ANDROIDX_MIN_SDK = 14;

/** Whether a base class that exists already extends AppCompatActivity. */
export function reusesAppCompat({ project: { disk } }: Target, files: RenderedFile[]): boolean {
  const bases = new Set(files.filter(({ role }) => role === 'base').map(({ path }) => path));
  return [...bases].some((path) =>
    readHeader(disk, path).imports.some(({ value }) => value.endsWith('.app.AppCompatActivity')),
  );
}

/** A base class from another Gradle module does not bring its own superclass along. */
function missingPart(target: Target, files: RenderedFile[], requires: Requirement[]): UiPart | undefined {
  const { project, module, ui } = target;
  if (ui.value === 'platform') return undefined;
  const lacks = (part: UiPart): boolean => !hasUiPart(project, module, ui.value, part, project.visibleFrom(module));
  if (reusesAppCompat(target, files) && lacks('appCompat')) return 'appCompat';
  if (!requires.includes('fragment')) return undefined;
  const isCompose = requires.includes('compose') && ui.value === 'androidx';
  return (isCompose ? !hasFragmentsForCompose(project, module) : lacks('fragments')) ? 'fragments' : undefined;
}

/**
 * A library that is written in Kotlin brings Kotlin's own, in parts of several versions that hold the same classes.
 * Kotlin's plugin aligns them. Without it, a platform must.
 */
function kotlinPlatform({ project, module }: Target): NeededLibrary[] {
  const hasPlatform = module.dependencies.some(({ value }) => value.startsWith(KOTLIN_BOM.id));
  const isOldCompiler = !isAtLeast(kotlinVersion(project, module) ?? '1.8', '1.8');
  if (hasPlatform || isOldCompiler || compilesKotlin(project, module)) return [];
  const choice = chooseLibrary(project, module, KOTLIN_BOM);
  const isNewEnough = isAtLeast(choice.version, '1.8');
  return [{ ...(isNewEnough ? choice : { id: KOTLIN_BOM.id, version: KOTLIN_BOM.versions[0] }), isPlatform: true }];
}

/** Without a setting the level is 1. A plugin that cannot be read may set it, and so may the manifest. */
function isBelowAndroidX(app: GradleModule): boolean {
  const level = sdkLevel(app, 'minSdk')?.value;
  if (level !== undefined) return level < ANDROIDX_MIN_SDK;
  const { configuration, dependencies, manifest } = app;
  const mayBeSet =
    app.buildFile === undefined ||
    configuration.setting('minSdk', 'minSdkVersion') !== undefined ||
    manifest?.text.includes('minSdkVersion') === true ||
    configuration.plugins.some(({ value }) => !/^(com\.android|org\.jetbrains)\./.test(value));
  // An app that builds with a library has some level, wherever it is set.
  return !mayBeSet && dependencies.length === 0;
}

function minSdkProblems({ project, module }: Target, { id }: LibraryChoice, level: number): Problem[] {
  return appsAround(project, module)
    .filter(isBelowAndroidX)
    .map(({ path, buildFile }) =>
      warning(
        'manual-step',
        `${id} needs minSdk ${level}, and ${path} sets a lower one or none.`,
        `Set minSdk to ${level} or more in its defaultConfig.`,
        { path: buildFile },
      ),
    );
}

function uiNeeds(target: Target, files: RenderedFile[], requires: Requirement[]): Needs {
  const { project, module, ui } = target;
  const part = missingPart(target, files, requires);
  if (part === undefined) return NOTHING;
  const androidx = part === 'appCompat' ? APPCOMPAT : FRAGMENT;
  const library =
    ui.value === 'support' ? supportLibrary(part === 'appCompat' ? 'appcompat-v7' : 'support-v4') : androidx;
  const choice = chooseLibrary(project, module, library);
  const demand = demandOf(library, choice.version);
  return {
    libraries: [choice, ...(demand?.kotlin ? kotlinPlatform(target) : [])],
    problems: minSdkProblems(target, choice, demand?.minSdk ?? ANDROIDX_MIN_SDK),
  };
}

function testNeeds({ project, module }: Target, files: RenderedFile[], requires: Requirement[]): Needs {
  if (!requires.includes('junit') || !files.some(({ role }) => role === 'test')) return NOTHING;
  const { junit, hasLibrary, missingRunner } = detectUnitTests(project, module);
  const message = `The test is for JUnit ${junit}, which the test task of ${module.path} is not set up to run.`;
  const solution = `Add android { testOptions { unitTests.all { it.${missingRunner} } } }.`;
  return {
    libraries: hasLibrary ? [] : [{ ...chooseLibrary(project, module, junit === 5 ? JUNIT_5 : JUNIT_4), isTest: true }],
    problems: missingRunner ? [warning('manual-step', message, solution, { path: module.buildFile })] : [],
  };
}

/** Its version must suit the team's Compose compiler, so it is theirs to add. */
function composeNeeds(target: Target, requires: Requirement[]): Needs {
  if (!requires.includes('compose') || hasComposeToolkit(target)) return NOTHING;
  const { path, buildFile } = target.module;
  const message = `The composable needs Compose Foundation, which ${path} does not seem to have.`;
  const solution = 'Add androidx.compose.foundation:foundation to the dependencies.';
  return { libraries: [], problems: [warning('manual-step', message, solution, { path: buildFile })] };
}

export function neededLibraries(target: Target, files: RenderedFile[], requires: Requirement[]): Needs {
  const needs = [uiNeeds(target, files, requires), testNeeds(target, files, requires), composeNeeds(target, requires)];
  return {
    libraries: needs.flatMap(({ libraries }) => libraries),
    problems: needs.flatMap(({ problems }) => problems),
  };
}
