import type { UiLibrary } from '../base/public-types';
import type { Fact } from '../base/evidence';
import { readHeader } from '../source/header';
import { appsAround, isApplication } from './apps';
import { evidenceOf } from './gradle/script';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';
import { signOfAndroidPlugin9 } from './toolchain';

export type UiPart = 'appCompat' | 'fragments';

/** These export a fragment library from before 1.3, whose views have no lifecycle owner for Compose to find. */
const OLD_FRAGMENTS = /^androidx\.(legacy:legacy-support-v4|viewpager2:|biometric:|leanback:)/;

/** Patterns for imports of a library, and for the coordinates of it and of those that export it. */
const SIGNS: Record<'androidx' | 'support', Record<UiPart, RegExp[]>> = {
  androidx: {
    appCompat: [
      /^androidx\.appcompat(\.app\.|:appcompat(:|$))/,
      /^com\.google\.android\.material[.:]/,
      /^com\.facebook\.react(:react-(android|native)|\.ReactActivity)/,
      /^androidx\.preference:/,
      /^io\.insert-koin:koin-android(:|$)/,
    ],
    fragments: [
      /^androidx\.fragment(\.app\.|:fragment(-ktx|-compose)?(:|$))/,
      /^androidx\.navigation:navigation-fragment/,
      OLD_FRAGMENTS,
      /^com\.google\.dagger:hilt-android(:|$)/,
    ],
  },
  support: {
    appCompat: [
      /^android\.support\.v7\.app\.AppCompat/,
      // AppCompatActivity came in 22.1.
      /^com\.android\.support:(appcompat-v7:(?!1\d|2[01]\.|22\.0)|appcompat-v7$|design)/,
    ],
    fragments: [
      /^android\.support\.(v4\.app\.\w*Fragment|v7\.app\.)/,
      /^com\.android\.support:(support-(v4|v13|fragment)|appcompat-v7)/,
      /^android-support-v(4|13)\b/,
    ],
  },
};

/** These export the part from whichever of the two generations they were built on, so they are no sign of either. */
const EXPORTERS: Record<UiPart, RegExp[]> = {
  appCompat: [/^com\.google\.dagger:dagger-android-support(:|$)/],
  fragments: [/^com\.github\.bumptech\.glide:glide:4\./, /^com\.google\.android\.gms:play-services-base(:|$)/],
};

const ANY_ANDROIDX = /^androidx\.(?!test)/;

function matching(patterns: RegExp[]): (sign: Fact<string>) => boolean {
  return ({ value }) => patterns.some((pattern) => pattern.test(value));
}

/** Imports first: they show what is really used, where a shared list of dependencies may not. */
function ownSign({ disk }: Project, module: GradleModule, patterns: RegExp[]): Fact<string> | undefined {
  for (const path of module.sources().sample) {
    const imported = readHeader(disk, path).imports.find(matching(patterns));
    if (imported) return imported;
  }
  return (
    module.dependencies
      .filter(({ isForMain, isPlatform }) => isForMain && !isPlatform)
      // A library may count on its app to package one. An app has nothing to count on.
      .filter(({ isCompileOnly }) => !isCompileOnly || !isApplication(module))
      .find(matching(patterns))
  );
}

/** A sign in the module itself, else among the libraries that one of `others` exports. */
export function findSign(
  project: Project,
  module: GradleModule,
  patterns: RegExp[],
  others?: Iterable<GradleModule>,
): Fact<string> | undefined {
  const own = ownSign(project, module, patterns);
  if (own) return own;
  for (const other of others ?? project.nearest(module)) {
    const exported = other.dependencies.filter(({ isExported }) => isExported).find(matching(patterns));
    if (exported) return exported;
  }
  return undefined;
}

function signsOf(ui: 'androidx' | 'support', part: UiPart): RegExp[] {
  // AppCompat exports the fragment library.
  return part === 'appCompat' ? SIGNS[ui].appCompat : [...SIGNS[ui].appCompat, ...SIGNS[ui].fragments];
}

/** Whether the part is on the compile classpath. `others` are the Gradle modules to look in; by default the nearest. */
export function hasUiPart(
  project: Project,
  module: GradleModule,
  ui: UiLibrary,
  part: UiPart,
  others?: Iterable<GradleModule>,
): boolean {
  if (ui === 'platform') return part === 'fragments';
  const exporters = part === 'appCompat' ? EXPORTERS.appCompat : Object.values(EXPORTERS).flat();
  return findSign(project, module, [...signsOf(ui, part), ...exporters], others) !== undefined;
}

/** What the `EXPORTERS` give may be too old as well, so they do not count. */
export function hasFragmentsForCompose(project: Project, module: GradleModule): boolean {
  const patterns = signsOf('androidx', 'fragments').filter((pattern) => pattern !== OLD_FRAGMENTS);
  return findSign(project, module, patterns, project.visibleFrom(module)) !== undefined;
}

function uiShownBy(project: Project, module: GradleModule): Fact<UiLibrary> | undefined {
  const { build, root } = project;
  const flag = build.property(module.dir, 'android.useAndroidX') ?? build.property(root, 'android.useAndroidX');
  const used = findSign(project, module, [...signsOf('androidx', 'fragments'), ...signsOf('support', 'fragments')]);
  if (used && matching(signsOf('support', 'fragments'))(used)) {
    // Jetifier swaps a declared support library for AndroidX, but it does not rewrite imports.
    const isJetified = flag?.value === 'true' && !used.value.startsWith('android.support');
    if (!isJetified) return { value: 'support', evidence: used.evidence };
  }
  if (flag?.value === 'true') return { value: 'androidx', evidence: flag.evidence };
  // From version 9 of the Android plugin, the flag is on unless it is set.
  const byDefault = (): Fact<string> | undefined => (flag ? undefined : signOfAndroidPlugin9(project, module));
  const sign = used ?? findSign(project, module, [ANY_ANDROIDX]) ?? byDefault();
  return sign && { value: 'androidx', evidence: sign.evidence };
}

export function detectUi(project: Project, module: GradleModule): Fact<UiLibrary> {
  const own = uiShownBy(project, module);
  if (own) return own;
  const isEmpty = module.sources().sample.length === 0;
  const [ofApp] = (isEmpty ? appsAround(project, module) : []).flatMap((app) => uiShownBy(project, app) ?? []);
  return ofApp ?? { value: 'platform', evidence: { path: module.buildFile ?? module.main.manifest } };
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
