// The versions of the build's Android and Kotlin plugins. One build has one of each.
import type { Fact } from '../base/evidence';
import { is } from '../source/tokens';
import type { GradleModule } from './gradle-module';
import { BUILD_FILES, firstFile } from './gradle/build';
import { evidenceOf, type Statement } from './gradle/script';
import { textOf } from './gradle/values';
import { isAtLeast, versionIn } from './gradle/versions';
import type { Project } from './project';

// Each matches the ids of a tool's plugins, and the library that holds them.
const ANDROID_PLUGIN = /^com\.android\.(application|library|dynamic-feature|tools\.build:gradle(-api)?)(:|$)/;
const KOTLIN_PLUGIN = /^org\.jetbrains\.kotlin(\.(android|jvm|multiplatform|plugin\.\w+)|:kotlin-gradle-plugin)(:|$)/;

/** `classpath "com.android.tools.build:gradle:8.5.2"`, or `id("com.android.library") version "8.5.2"`. */
function versionDeclaredBy(statement: Statement, { configuration }: GradleModule, tool: RegExp): string | undefined {
  const { name, tokens, value } = statement;
  const valueOf = (expression: typeof tokens): string =>
    textOf(configuration.scope.evaluate(expression, statement)) ?? '';
  if (name === 'classpath') return tool.test(valueOf(value)) ? versionIn(valueOf(value)) : undefined;
  if (name !== 'id' && name !== 'kotlin') return undefined;
  const at = tokens.findIndex((token) => is(token, 'version'));
  if (at < 0) return undefined;
  const id = (name === 'kotlin' ? 'org.jetbrains.kotlin.' : '') + valueOf(tokens.slice(1, 2));
  const version = valueOf(tokens.slice(at + 1, at + 2));
  return tool.test(id) && /^\d/.test(version) ? version : undefined;
}

function toolVersion({ build, disk, root }: Project, module: GradleModule, tool: RegExp): Fact<string> | undefined {
  const scripts = [module.buildFile, firstFile(disk, root, BUILD_FILES)].flatMap((path) => build.script(path));
  for (const statement of [...scripts, ...build.settings]) {
    const value = versionDeclaredBy(statement, module, tool);
    if (value) return { value, evidence: evidenceOf(statement) };
  }
  for (const { plugins, libraries, path } of build.catalogs) {
    const value = [...plugins, ...libraries].find(({ id, version }) => version && tool.test(id))?.version;
    if (value) return { value, evidence: { path } };
  }
  return undefined;
}

/** Where the build shows that its Android Gradle plugin is version 9 or later; undefined when it does not. */
export function signOfAndroidPlugin9(project: Project, module: GradleModule): Fact<string> | undefined {
  const version = toolVersion(project, module, ANDROID_PLUGIN);
  return version && isAtLeast(version.value, '9') ? version : undefined;
}

export function kotlinVersion(project: Project, module: GradleModule): string | undefined {
  return toolVersion(project, module, KOTLIN_PLUGIN)?.value;
}

export function hasKotlinPlugin({ configuration }: GradleModule): boolean {
  return configuration.plugins.some(({ value }) =>
    /^(kotlin-android|org\.jetbrains\.kotlin\.(android|multiplatform|plugin\.compose))$/.test(value),
  );
}

/** From version 9 the Android plugin compiles Kotlin itself, unless a property switches that off. */
export function hasBuiltInKotlin(project: Project, module: GradleModule): boolean {
  if (module.isMultiplatform || project.build.property(project.root, 'android.builtInKotlin')?.value === 'false')
    return false;
  const isSwitchedOff = module.configuration.setting('enableKotlin')?.value === 'false';
  return !isSwitchedOff && signOfAndroidPlugin9(project, module) !== undefined;
}

export function compilesKotlin(project: Project, module: GradleModule): boolean {
  return hasKotlinPlugin(module) || module.sources().count('kotlin') > 0 || hasBuiltInKotlin(project, module);
}

/** An API level such as `compileSdk`, when it can be read. */
export function sdkLevel(module: GradleModule, name: 'compileSdk' | 'minSdk'): Fact<number> | undefined {
  const { value, evidence } = module.configuration.setting(name, `${name}Version`) ?? {};
  const level = /\d+/.exec(value ?? '')?.[0];
  return level === undefined ? undefined : { value: Number(level), evidence };
}
