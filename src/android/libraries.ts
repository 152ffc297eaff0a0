import type { UiLibrary } from '../base/public-types';
import type { Fact } from '../base/evidence';
import { evidenceOf } from './gradle/script';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';
import { readHeader } from '../source/header';
import { hasAppCompatTheme } from './resources/theme';

export interface Libraries {
  ui: Fact<UiLibrary>;
  /** Whether the fragment classes of `ui` are on the compile classpath already. */
  hasFragments: boolean;
  /** Whether AppCompat is on the compile classpath, whatever the theme. */
  hasAppCompat: boolean;
  /** Both the dependency and the theme allow AppCompatActivity. */
  appCompat: Fact<boolean>;
}

// Each pattern matches imports of the library, and the coordinates of libraries that export it.
const SIGNS = {
  androidx: {
    appCompat:
      /^androidx\.appcompat(\.app\.|:appcompat(:|$))|^com\.google\.android\.material[.:]|^com\.facebook\.react(:react-(android|native)|\.ReactActivity)|^androidx\.preference:/,
    fragments:
      /^androidx\.fragment(\.app\.|:fragment(-ktx|-compose)?(:|$))|^androidx\.(navigation:navigation-fragment|legacy:legacy-support-v4)/,
    any: /^androidx\.(?!test)/,
  },
  support: {
    appCompat:
      /^android\.support\.v7\.app\.AppCompat|^com\.android\.support:(appcompat-v7:(?!1\d|2[01]\.|22\.0)|appcompat-v7$|design)/,
    fragments:
      /^android\.support\.(v4\.app\.\w*Fragment|v7\.app\.)|^com\.android\.support:(support-(v4|v13|fragment)|appcompat-v7)|^android-support-v(4|13)\b/,
  },
};

/** Imports first: they show what is really used, where a shared list of dependencies may not. */
function signsIn({ disk }: Project, module: GradleModule): Fact<string>[] {
  const imports = module.sources().sample.flatMap((path) => readHeader(disk, path).imports);
  return [...imports, ...module.dependencies.filter(({ isTest }) => !isTest)];
}

function exportedTo(project: Project, module: GradleModule): Fact<string>[] {
  return project.nearest(module).flatMap((other) => other.dependencies.filter(({ isExported }) => isExported));
}

function detectUi(
  project: Project,
  module: GradleModule,
  find: (...patterns: RegExp[]) => Fact<string> | undefined,
): Fact<UiLibrary> {
  const { androidx, support } = SIGNS;
  const flag =
    project.build.property(module.dir, 'android.useAndroidX') ??
    project.build.property(project.root, 'android.useAndroidX');
  const used = find(androidx.appCompat, androidx.fragments, support.appCompat, support.fragments);
  if (used && /^(android[.-]|com\.android\.)support/.test(used.value)) {
    // Jetifier swaps a declared support library for AndroidX, but it does not rewrite imports.
    const isJetified = flag?.value === 'true' && !used.value.startsWith('android.support');
    if (!isJetified) return { value: 'support', evidence: used.evidence };
  }
  const sign = flag?.value === 'true' ? flag : (used ?? find(androidx.any));
  return sign
    ? { value: 'androidx', evidence: sign.evidence }
    : { value: 'platform', evidence: { path: module.buildFile ?? module.main.manifest } };
}

export function detectLibraries(project: Project, module: GradleModule): Libraries {
  const own = signsIn(project, module);
  const find = (...patterns: RegExp[]): Fact<string> | undefined => {
    const matches = ({ value }: Fact<string>): boolean => patterns.some((pattern) => pattern.test(value));
    return own.find(matches) ?? exportedTo(project, module).find(matches);
  };
  const ui = detectUi(project, module, find);
  if (ui.value === 'platform') return { ui, hasFragments: true, hasAppCompat: false, appCompat: { value: false } };
  const signs = SIGNS[ui.value];
  const hasAppCompat = find(signs.appCompat) !== undefined;
  const appCompat = hasAppCompat ? hasAppCompatTheme(project, module) : { value: false };
  return { ui, hasFragments: find(signs.appCompat, signs.fragments) !== undefined, hasAppCompat, appCompat };
}

/** Data binding does not count: its classes share a package with view binding's, but need other layouts. */
export function detectViewBinding(project: Project, { configuration }: GradleModule): Fact<boolean> {
  const { scope } = configuration;
  const rivals = configuration
    .find('viewBinding', 'setViewBinding', 'enabled', 'enable', 'isEnabled')
    .filter(
      ({ name, names, block }) =>
        !block && !names.includes('ext') && (/viewBinding$/i.test(name) || names.at(-2) === 'viewBinding'),
    );
  const { value, statement } = scope.decide(rivals, (each) => scope.text(each));
  // A screen without view binding compiles either way, so doubt counts as off.
  if (statement) return { value: value === 'true' && scope.willRun(statement), evidence: evidenceOf(statement) };
  const byDefault = project.build.property(project.root, 'android.defaults.buildfeatures.viewbinding');
  return { value: byDefault?.value === 'true', evidence: byDefault?.evidence };
}

/** The JUnit generation that the module's unit tests can use; undefined when there is no sign of one. */
export function detectJUnit({ disk }: Project, module: GradleModule): 4 | 5 | undefined {
  const imports = module
    .sources(module.unitTestsOf(module.main))
    .sample.flatMap((path) => readHeader(disk, path).imports);
  const signs = [...imports, ...module.dependencies].map(({ value }) => value);
  const sign = signs.find((value) =>
    /^(org\.junit(?!\.(platform|vintage)|:)|junit[:-]|org\.jetbrains\.kotlin:kotlin-test-junit)/.test(value),
  );
  if (sign === undefined) return undefined;
  return /jupiter|junit5/.test(sign) ? 5 : 4;
}

/** An API level such as `compileSdk`, when it can be read. */
export function sdkLevel(module: GradleModule, name: 'compileSdk' | 'minSdk'): Fact<number> | undefined {
  const { value, evidence } = module.configuration.setting(name, `${name}Version`) ?? {};
  const level = /\d+/.exec(value ?? '')?.[0];
  return level === undefined ? undefined : { value: Number(level), evidence };
}

/** AppCompat 1.6 needs compileSdk 33. Gradle raises either version to the one that the rest of the app has. */
export function appCompatCoordinates(module: GradleModule): string {
  return `androidx.appcompat:appcompat:${(sdkLevel(module, 'compileSdk')?.value ?? 0) >= 33 ? '1.6.1' : '1.3.1'}`;
}

/** Fragment 1.7 and later need compileSdk 34. 1.3 asks for no minimum, so it also serves when the level is unknown. */
export function fragmentCoordinates(module: GradleModule): string {
  const [compile = 0, min = 21] = [sdkLevel(module, 'compileSdk')?.value, sdkLevel(module, 'minSdk')?.value];
  const version = compile >= 34 && min >= 21 ? '1.8.5' : compile >= 33 ? '1.5.7' : '1.3.6';
  return `androidx.fragment:fragment:${version}`;
}
