import { join } from 'node:path';
import { cached } from '../base/cached';
import { upperFirst } from '../base/files/text';
import type { ModuleKind } from '../base/public-types';
import type { Evidence, Fact } from '../base/evidence';
import { BUILD_FILES, firstFile, type Build } from './gradle/build';
import { Configuration } from './gradle/configuration';
import { dependenciesOf, type Dependency } from './gradle/dependencies';
import type { Included } from './gradle/settings';
import { Manifest } from './manifest/read';
import { MANIFEST, librariesWithoutGradle, signOfLibrary } from './other-builds';
import { codeRootsOf, flatSourceSet, gradleSourceSet, type SourceSet } from './source-sets';
import { SourceIndex } from '../source/source-index';
import { unlessInvalid } from './xml';

const KINDS: Record<string, ModuleKind | undefined> = {
  'com.android.application': 'application',
  android: 'application',
  'com.android.library': 'library',
  'android-library': 'library',
  'com.android.kotlin.multiplatform.library': 'library',
  'com.android.dynamic-feature': 'dynamic-feature',
};

/** One Gradle module (or project without Gradle). Nothing is read until it is asked for, so a build of any size opens quickly. */
export class GradleModule {
  readonly path: string;
  readonly dir: string;
  /** The line of the settings that includes it. */
  readonly evidence: Evidence | undefined;
  private readonly readings: Map<string, unknown>;

  constructor(
    private readonly build: Build,
    private readonly included: Included,
  ) {
    ({ path: this.path, dir: this.dir, evidence: this.evidence } = included);
    this.readings = build.once(`readings of ${this.path}`, () => new Map<string, unknown>());
  }

  private once<T>(what: string, read: () => T): T {
    return cached(this.readings, what, read) as T;
  }

  get buildFile(): string | undefined {
    return this.once('build file', () => {
      const { disk } = this.build;
      const { buildFileName } = this.included;
      if (buildFileName) return firstFile(disk, this.dir, [buildFileName]);
      const usual = firstFile(disk, this.dir, BUILD_FILES);
      const name = this.path.slice(this.path.lastIndexOf(':') + 1);
      return usual ?? firstFile(disk, this.dir, [`${name}.gradle`, `${name}.gradle.kts`]);
    });
  }

  get configuration(): Configuration {
    return this.once('configuration', () => new Configuration(this.build, this, this.build.script(this.buildFile)));
  }

  get dependencies(): Dependency[] {
    return this.once('dependencies', () => {
      const libs = join(this.dir, 'libs');
      const { disk } = this.build;
      const jars = disk.list(libs).files.map((name) => ({ value: name, evidence: { path: join(libs, name) } }));
      const others = [...jars, ...(this.buildFile ? [] : librariesWithoutGradle(disk, this.dir))].map((library) => ({
        ...library,
        isExported: this.isFlat,
        isTest: false,
        isForMain: true,
        isPlatform: false,
        isFromCatalog: false,
      }));
      return [...dependenciesOf(this.build, this.configuration), ...others];
    });
  }

  /** Without Gradle, the manifest, the code and `res` mostly lie side by side. */
  get isFlat(): boolean {
    return !this.buildFile && this.build.disk.isFile(join(this.dir, MANIFEST));
  }

  get isMultiplatform(): boolean {
    return this.once(
      'multiplatform',
      () =>
        this.build.disk.isDir(join(this.dir, 'src/androidMain')) ||
        this.configuration.plugins.some(({ value }) => value.endsWith('kotlin.multiplatform')),
    );
  }

  get main(): SourceSet {
    return this.sourceSet(this.isMultiplatform ? 'androidMain' : 'main');
  }

  /** Android's own plugin for Kotlin Multiplatform libraries, which has other source sets and no top-level dependencies. */
  get isMultiplatformLibrary(): boolean {
    return this.configuration.plugins.some(({ value }) => value === 'com.android.kotlin.multiplatform.library');
  }

  /** The unit tests that are compiled wherever `set` is. */
  unitTestsOf(set: SourceSet): SourceSet {
    if (this.isMultiplatform)
      return this.sourceSet(this.isMultiplatformLibrary ? 'androidHostTest' : 'androidUnitTest');
    return this.sourceSet(set === this.main ? 'test' : `test${upperFirst(set.name)}`);
  }

  get flavours(): string[] {
    return this.configuration.statements
      .filter(({ names }) => names.at(-2) === 'productFlavors')
      .map(({ name }) => name);
  }

  /** The source sets that can be in one build with `set`. Two flavours cannot, unless there are several dimensions. */
  buildsWith(set: SourceSet): SourceSet[] {
    return this.once(`source sets with ${set.name}`, () => {
      const { scope } = this.configuration;
      const { flavours } = this;
      const dimensions = new Set(this.configuration.find('dimension').map((each) => scope.text(each)));
      const rivals = flavours.includes(set.name) && dimensions.size <= 1 ? flavours : [];
      return this.sourceSets.filter((other) => other === set || !rivals.includes(other.name));
    });
  }

  /** The main source set first. */
  get sourceSets(): SourceSet[] {
    return this.once('source sets', () => {
      const others = this.isFlat ? [] : this.build.disk.list(join(this.dir, 'src')).dirs;
      return [...new Set([this.main, ...others.map((name) => this.sourceSet(name))])];
    });
  }

  sourceSet(name: string): SourceSet {
    return this.once(`source set ${name}`, () =>
      this.isFlat
        ? flatSourceSet(this.build.disk, this.dir, name)
        : gradleSourceSet(this.build.disk, this.dir, name, this.configuration),
    );
  }

  sources(set: SourceSet = this.main): SourceIndex {
    return this.once(`sources ${set.name}`, () => new SourceIndex(this.build.disk, codeRootsOf(set)));
  }

  /** Undefined when there is none. Refuses one that is not well-formed. */
  readManifest(path = this.main.manifest): Manifest | undefined {
    return this.once(`manifest ${path}`, () => {
      const text = this.build.disk.text(path);
      return text === undefined ? undefined : new Manifest(text, path);
    });
  }

  /** The main manifest as evidence: a broken one counts as none. */
  get manifest(): Manifest | undefined {
    return unlessInvalid(() => this.readManifest());
  }

  /** Undefined for anything that cannot hold a screen: JVM libraries, test modules, containers, missing folders. */
  get kind(): Fact<ModuleKind> | undefined {
    return this.once('kind', () => (this.build.disk.isDir(this.dir) ? this.readKind() : undefined));
  }

  private readKind(): Fact<ModuleKind> | undefined {
    if (this.isFlat) {
      const library = signOfLibrary(this.build.disk, this.dir);
      return library
        ? { value: 'library', evidence: library.evidence }
        : { value: 'application', evidence: { path: this.main.manifest } };
    }
    const { plugins, statements } = this.configuration;
    const hasManifest = this.build.disk.isFile(this.main.manifest);
    if (plugins.some(({ value }) => value === 'com.android.test') || (!this.buildFile && !hasManifest))
      return undefined;
    const android = plugins.filter(({ value }) => KINDS[value]);
    const certain = android.filter(({ isCertain }) => isCertain);
    const named = (certain.length > 0 ? certain : android).map(({ value, evidence }) => ({
      value: KINDS[value] as ModuleKind,
      evidence,
    }));
    // Both plugins behind a flag that cannot be read: such a module is a library unless it is run on its own.
    const byPlugin = named.find(({ value }) => value !== 'application') ?? named[0];
    if (byPlugin) return byPlugin;
    const hasAndroidBlock = statements.some(({ names, path }) => names[0] === 'android' && path === this.buildFile);
    if (!hasManifest && !hasAndroidBlock) return undefined;
    const applicationId = this.configuration.setting('applicationId');
    const evidence = applicationId?.evidence ?? { path: this.buildFile ?? this.main.manifest };
    return { value: applicationId || this.manifest?.hasLauncher ? 'application' : 'library', evidence };
  }
}
