// Which version of a library a Gradle module can take, and how its script should name it.
import { appsAround, packagedWith } from './apps';
import type { GradleModule } from './gradle-module';
import { accessorOf, type Catalog } from './gradle/catalog';
import { isAtLeast, versionIn } from './gradle/versions';
import type { Project } from './project';
import { kotlinVersion, sdkLevel } from './toolchain';

/** What a library asks of a build, from a version on. */
interface Demand {
  from: string;
  compileSdk: number;
  minSdk: number;
  kotlin?: string;
}

export interface Library {
  /** As `group:name`. */
  id: string;
  /** Others that export it. */
  alternatives: string[];
  /** The libraries that must all have one version. */
  family?: RegExp;
  /** The versions to try. The last asks for least. */
  versions: [string, ...string[]];
  /** Newest first. */
  demands: Demand[];
}

export const FRAGMENT: Library = {
  id: 'androidx.fragment:fragment',
  alternatives: ['androidx.fragment:fragment-ktx'],
  versions: ['1.8.5', '1.3.6'],
  demands: [
    { from: '1.7', compileSdk: 34, minSdk: 21, kotlin: '1.8' },
    { from: '1.6', compileSdk: 33, minSdk: 14, kotlin: '1.8' },
    { from: '1.4', compileSdk: 31, minSdk: 14, kotlin: '1.5' },
  ],
};

export const APPCOMPAT: Library = {
  id: 'androidx.appcompat:appcompat',
  alternatives: [],
  versions: ['1.7.0', '1.3.1'],
  demands: [
    { from: '1.7', compileSdk: 34, minSdk: 21, kotlin: '1.8' },
    { from: '1.5', compileSdk: 33, minSdk: 14, kotlin: '1.6' },
    { from: '1.4', compileSdk: 31, minSdk: 14, kotlin: '1.5' },
  ],
};

const plain = (id: string, version: string): Library => ({ id, alternatives: [], versions: [version], demands: [] });

export const JUNIT_4 = plain('junit:junit', '4.13.2');
export const JUNIT_5 = plain('org.junit.jupiter:junit-jupiter', '5.10.2');
/** From 1.8, Kotlin's library holds the classes of its `-jdk7` and `-jdk8` parts. This raises those to the empty ones. */
export const KOTLIN_BOM = plain('org.jetbrains.kotlin:kotlin-bom', '1.8.22');

export function supportLibrary(name: string): Library {
  return {
    ...plain(`com.android.support:${name}`, '28.0.0'),
    family: /^com\.android\.support:(support-|appcompat|design)/,
  };
}

export interface LibraryChoice {
  id: string;
  version: string;
  /** Such as `libs.androidx.fragment`, when a catalog has the entry already. */
  accessor?: string;
}

/** What the build offers. An undefined level is one that cannot be read. */
interface Levels {
  compileSdk?: number;
  minSdk?: number;
  kotlin?: string;
}

function lowest(levels: (number | undefined)[]): number | undefined {
  const known = levels.filter((level) => level !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}

/** A library's demands reach every app that it ends up in. */
function levelsOf(project: Project, module: GradleModule): Levels {
  const modules = [module, ...appsAround(project, module)];
  const minSdk = lowest(modules.map((each) => sdkLevel(each, 'minSdk')?.value));
  const setsMinSdk = modules.some(({ configuration }) => configuration.setting('minSdk', 'minSdkVersion'));
  return {
    compileSdk: lowest(modules.map((each) => sdkLevel(each, 'compileSdk')?.value)),
    minSdk: setsMinSdk ? minSdk : Infinity,
    kotlin: kotlinVersion(project, module),
  };
}

export function demandOf({ demands }: Library, version: string): Demand | undefined {
  return demands.find(({ from }) => isAtLeast(version, from));
}

/** `unknown` is the level to assume where it cannot be read. */
function fits(demand: Demand | undefined, levels: Levels, unknown: number): boolean {
  if (!demand) return true;
  const { compileSdk = unknown, minSdk = unknown, kotlin } = levels;
  const hasKotlin = !kotlin || !demand.kotlin || isAtLeast(kotlin, demand.kotlin);
  return compileSdk >= demand.compileSdk && minSdk >= demand.minSdk && hasKotlin;
}

function inCatalog({ name, libraries }: Catalog, id: string): LibraryChoice[] {
  // An entry without a version needs a platform, which this module may not have.
  return libraries.flatMap(({ id: each, alias, version }) =>
    each === id && version ? { id, version, accessor: `${name}.${accessorOf(alias)}` } : [],
  );
}

/** The versions that the other Gradle modules of the app have. */
function usedInApp(project: Project, module: GradleModule, isWanted: (id: string) => boolean): string[] {
  const modules = [module, ...appsAround(project, module)].flatMap((top) => [...packagedWith(project, top)]);
  return modules
    .flatMap(({ dependencies }) => dependencies)
    .filter(({ value }) => isWanted(value.split(':', 2).join(':')))
    .flatMap(({ value }) => versionIn(value) ?? []);
}

/** The team's own choice unless it is known not to fit, else the newest of ours that is known to. */
export function chooseLibrary(project: Project, module: GradleModule, library: Library): LibraryChoice {
  const { id, alternatives, family, versions } = library;
  const ids = [id, ...alternatives];
  const levels = levelsOf(project, module);
  const mayFit = (version: string): boolean => fits(demandOf(library, version), levels, Infinity);
  const willFit = (version: string): boolean => fits(demandOf(library, version), levels, 0);

  const entries = ids.flatMap((each) => project.build.catalogs.flatMap((catalog) => inCatalog(catalog, each)));
  const entry = entries.find(({ version }) => mayFit(version));
  if (entry) return entry;
  const used = usedInApp(project, module, (each) => family?.test(each) ?? ids.includes(each));
  return { id, version: used.find(mayFit) ?? versions.find(willFit) ?? versions[0] };
}

/** The catalog that a new library belongs in: the one that all of the module's libraries come from, or else the app's. */
export function catalogForNewEntries(project: Project, module: GradleModule): Catalog | undefined {
  const librariesOf = ({ dependencies }: GradleModule): typeof dependencies =>
    dependencies.filter(({ value, isFromCatalog }) => isFromCatalog || /^[^:]+:[^:]+:./.test(value));
  const libraries = [module, ...appsAround(project, module)].map(librariesOf).find(({ length }) => length > 0);
  if (!libraries?.every(({ isFromCatalog }) => isFromCatalog)) return undefined;
  return project.build.catalogs.find(({ libraries: entries }) => entries.length > 0);
}
