// What a Gradle module has of Jetpack Compose.
import { join } from 'node:path';
import type { GradleModule } from '../../android/gradle-module';
import { evidenceOf } from '../../android/gradle/script';
import { findSign } from '../../android/libraries';
import type { Target } from '../../android/target';
import { majority, type Evidence, type Fact } from '../../base/evidence';
import { outline, type Entry } from '../../source/entries';
import { declarationOf, headingOf, parameterName } from '../../source/entry-parts';
import { readHeader } from '../../source/header';
import { is } from '../../source/tokens';
import type { ComposeVariables } from '../../templates/variables';
import { spread } from './agreement';

const FILES_READ = 80;
const COMPILER_PLUGIN = /^org\.jetbrains\.(kotlin\.plugin\.)?compose$/;
const MATERIALS: [string, RegExp][] = [
  ['androidx.compose.material3', /^(androidx|org\.jetbrains)\.compose\.material3(\.[A-Z*]|:material3(-android)?(:|$))/],
  ['androidx.compose.material', /^(androidx|org\.jetbrains)\.compose\.material(\.[A-Z*]|:material(-android)?(:|$))/],
];
const FOUNDATION = /^(androidx|org\.jetbrains)\.compose\.foundation[.:]|^androidx\.(wear\.compose|tv)[.:]/;
const PREVIEW = /^androidx\.compose\.ui(\.tooling\.preview\.|:ui-tooling(-preview)?(:|$))/;

/** In Kotlin Multiplatform, most of the UI is in the common code. */
function filesOf(module: GradleModule, pattern: RegExp): string[] {
  const sets = module.isMultiplatform ? [module.main, module.sourceSet('commonMain')] : [module.main];
  return sets.flatMap((set) => module.sources(set).matching(pattern)).sort();
}

/** The module's Kotlin files that have a composable, from a sample. Screens come first. */
function composableFiles({ project: { disk }, module }: Target): string[] {
  return disk.derived(`composables of ${module.path}`, () => {
    const screens = filesOf(module, /Screen\.kt$/).slice(0, FILES_READ);
    const sample = new Set([...screens, ...spread(filesOf(module, /\.kt$/), FILES_READ)]);
    return [...sample].filter((path) => disk.skimOnce(path).includes('@Composable'));
  });
}

function importsOf(target: Target): string[] {
  const files = [...new Set([...composableFiles(target), ...target.module.sources().sample])];
  return files.flatMap((path) => readHeader(target.project.disk, path).imports).map(({ value }) => value);
}

const isOnClasspath = ({ project, module }: Target, pattern: RegExp): boolean =>
  findSign(project, module, [pattern], project.visibleFrom(module)) !== undefined;

/** Glance widgets and presenters on Compose's runtime are composables too, and bring nothing to draw a screen with. */
export function hasComposeToolkit(target: Target): boolean {
  const imports = importsOf(target);
  return (
    target.module.configuration.plugins.some(({ value }) => value === 'org.jetbrains.compose') ||
    [FOUNDATION, ...MATERIALS.map(([, pattern]) => pattern)].some(
      (pattern) => imports.some((name) => pattern.test(name)) || isOnClasspath(target, pattern),
    )
  );
}

/** Where the module shows that it compiles composables; undefined when it does not. */
export function signOfCompose(target: Target): Evidence | undefined {
  const { plugins, statements, scope } = target.module.configuration;
  const plugin = plugins.find(({ value }) => COMPILER_PLUGIN.test(value));
  const feature = statements.find(
    (each) =>
      each.names.slice(-2).join('.') === 'buildFeatures.compose' && scope.text(each) === 'true' && scope.mayRun(each),
  );
  if (plugin ?? feature) return plugin?.evidence ?? (feature && evidenceOf(feature));
  const [path] = composableFiles(target);
  return path === undefined ? undefined : { path, line: 1 };
}

/** The module's UI is Compose when it has more files with composables than layouts, or has neither yet. */
export function detectComposeUi(target: Target): Fact<boolean> | undefined {
  const evidence = signOfCompose(target);
  if (!evidence || !hasComposeToolkit(target)) return undefined;
  const layouts = target.project.disk.list(join(target.resRoot, 'layout')).files;
  const ofFragments = layouts.filter((name) => !name.includes('activity')).length;
  return { value: ofFragments === 0 || composableFiles(target).length > ofFragments, evidence };
}

/** `@Composable fun ShopTheme(dark: Boolean = …, content: @Composable () -> Unit)`, which can be called with its content alone. */
function isTheme(entry: Entry, isOwnModule: boolean): boolean {
  const { annotations, modifiers } = headingOf(entry);
  const { name, parameters } = declarationOf(entry) ?? {};
  const [content, ...others] = (parameters?.entries ?? []).toReversed();
  const isVisible = !modifiers.includes('private') && (isOwnModule || !modifiers.includes('internal'));
  const takesOnlyContent =
    content !== undefined &&
    parameterName(content) === 'content' &&
    others.every(({ tokens }) => tokens.some((token) => is(token, '=')));
  return (
    annotations.includes('Composable') &&
    /^(?!.*Preview)\w*Theme$/.test(name?.text ?? '') &&
    isVisible &&
    takesOnlyContent
  );
}

function themesIn({ project: { disk }, module: own }: Target, module: GradleModule): string[] {
  // A widget's theme fails at run time outside Glance.
  const paths = filesOf(module, /Themes?\.kt$/).filter((path) => !disk.skimOnce(path).includes('androidx.glance.'));
  return paths.flatMap((path) => {
    const themes = outline(disk.skimOnce(path), path).entries.filter((entry) => isTheme(entry, module === own));
    return themes.map((entry) => `${readHeader(disk, path).package}.${declarationOf(entry)?.name.text}`);
  });
}

/** Of the themes in the nearest Gradle module that has any, the one that the module's composables use most. */
function findTheme(target: Target, imports: string[]): string {
  const { project, module } = target;
  for (const each of [module, ...project.visibleFrom(module)]) {
    const themes = themesIn(target, each);
    const uses = imports.filter((name) => themes.includes(name)).map((value) => ({ value }));
    if (themes.length > 0) return majority(uses)?.value ?? themes[0] ?? '';
  }
  return '';
}

export function composeVariables(target: Target): ComposeVariables {
  const imports = importsOf(target);
  const isImported = (pattern: RegExp): boolean => imports.some((name) => pattern.test(name));
  const material =
    MATERIALS.find(([, pattern]) => isImported(pattern)) ??
    MATERIALS.find(([, pattern]) => isOnClasspath(target, pattern));
  return {
    compose: true,
    composeMaterial: material?.[0] ?? '',
    composeTheme: findTheme(target, imports) || (material ? `${material[0]}.MaterialTheme` : ''),
    composePreview: isImported(PREVIEW) || isOnClasspath(target, PREVIEW),
  };
}
