import { basename, join, sep } from 'node:path';
import { isWithin } from '../base/files/paths';
import { Refusal, warning, type Problem } from '../base/problems';
import type { Language, UiLibrary } from '../base/public-types';
import type { Fact } from '../base/evidence';
import type { GradleModule } from './gradle-module';
import { regeneratedFolder, unreadFolders } from './doubts';
import { detectExplicitApi } from './explicit-api';
import { detectUi, detectViewBinding, hasUiPart } from './libraries';
import { detectNamespace, type Namespace } from './namespace';
import type { Project } from './project';
import { detectTheme, type ScreenTheme } from './resources/theme';
import { codeRootsOf, isTestSet, type SourceSet } from './source-sets';
import { isInPackage } from '../source/header';
import { chooseRoot, majorityLanguage, mapRoot, packageOfDir, type SourceRoot } from './source-roots';
import { EXTENSIONS } from '../source/source-index';
import { styleFor, type TextStyle } from './text-style';
import { compilesKotlin, hasBuiltInKotlin, hasKotlinPlugin } from './toolchain';

export interface TargetChoices {
  /** An absolute folder. */
  into?: string;
  namespace?: string;
  language?: Language;
}

/** All that is known about where a screen goes and what it can use there. */
export interface Target {
  project: Project;
  module: GradleModule;
  sourceSet: SourceSet;
  namespace: Namespace;
  language: Fact<Language>;
  sourceRoot: SourceRoot;
  resRoot: string;
  /** The package of the `into` folder. */
  intoPackage?: string;
  ui: Fact<UiLibrary>;
  theme: ScreenTheme;
  /** Both the dependency and the theme allow AppCompatActivity. */
  appCompat: Fact<boolean>;
  viewBinding: Fact<boolean>;
  explicitApi: Fact<boolean>;
  resourcePrefix: Fact<string>;
  problems: Problem[];
}

function detectLanguage(project: Project, module: GradleModule): Fact<Language> {
  const own = majorityLanguage(module.sources());
  if (own) return own;
  const evidence = { path: module.buildFile ?? module.main.manifest };
  // Where the Android plugin's version cannot be read, a neighbour in Kotlin without a plugin shows that it is built in.
  const showsBuiltIn = (other: GradleModule): boolean => !hasKotlinPlugin(other) && other.sources().count('kotlin') > 0;
  return {
    value: hasKotlinPlugin(module) || project.androidModules.slice(0, 4).some(showsBuiltIn) ? 'kotlin' : 'java',
    evidence,
  };
}

/** The source set and root that hold the folder. A folder above the roots only selects the Gradle module. */
function locateFolder(module: GradleModule, folder: string): { set: SourceSet; root?: string } {
  for (const set of module.sourceSets) {
    const root = codeRootsOf(set).find((dir) => isWithin(dir, folder));
    const isAbove = codeRootsOf(set).some((dir) => isWithin(folder, dir));
    if (
      (root !== undefined || isAbove) &&
      !isTestSet(set) &&
      !/^(common|ios|jvm|js|desktop|wasm)\w*Main$/.test(set.name)
    )
      return { set, root };
  }
  throw new Refusal(
    'into-invalid',
    'The folder is not among the Android sources: it is for tests, resources or something else.',
    `Pick a package folder, such as one below src/${module.main.name}/java.`,
    { path: folder },
  );
}

function chooseResRoot({ disk }: Project, module: GradleModule, set: SourceSet): string {
  const roots = set.resRoots.filter((root) => !isWithin(join(module.dir, 'build'), root));
  const standards = roots.filter((root) => root.endsWith(`${sep}res`) && disk.isDir(root));
  return (
    standards.find((root) => isWithin(module.dir, root)) ??
    standards[0] ??
    roots.find((root) => disk.isDir(join(root, 'layout'))) ??
    roots[0] ??
    join(module.dir, 'src', set.name, 'res')
  );
}

/** The roots in which the build compiles this language. */
function rootsFor(project: Project, module: GradleModule, set: SourceSet, language: Language): string[] {
  if (language === 'java') return set.javaRoots;
  const isAddedForJava = (root: string): boolean =>
    set.evidence.has(root) && !set.kotlinRoots.includes(root) && root !== join(module.dir, 'src', set.name, 'java');
  const roots = set.name.startsWith('android') ? codeRootsOf(set).reverse() : codeRootsOf(set);
  // Built-in Kotlin compiles the usual `java` folder, but no other Java root.
  const skipsAdded = roots.some(isAddedForJava) && hasBuiltInKotlin(project, module);
  return skipsAdded ? roots.filter((root) => !isAddedForJava(root)) : roots;
}

function kotlinProblems(project: Project, module: GradleModule): Problem[] {
  if (compilesKotlin(project, module) || detectLanguage(project, module).value === 'kotlin') return [];
  const message = `${module.path} has no Kotlin file and no Kotlin plugin.`;
  const solution = 'Apply org.jetbrains.kotlin.android, unless the Android Gradle plugin is version 9 or later.';
  return [warning('kotlin-not-set-up', message, solution, { path: module.buildFile })];
}

export function detectTarget(project: Project, module: GradleModule, choices: TargetChoices): Target {
  const { disk } = project;
  const { set, root } = choices.into === undefined ? { set: module.main } : locateFolder(module, choices.into);
  const namespace: Namespace =
    choices.namespace === undefined ? detectNamespace(project, module) : { value: choices.namespace };
  const language = choices.language ? { value: choices.language } : detectLanguage(project, module);
  const roots = rootsFor(project, module, set, language.value);
  const clicked = root === undefined ? undefined : mapRoot(disk, module.sources(set), root, namespace.value);
  const canCompile = clicked && roots.includes(clicked.dir);
  const folderPackage = clicked && packageOfDir(clicked, choices.into ?? '');
  const prefix = module.configuration.setting('resourcePrefix');
  const ui = detectUi(project, module);
  const theme = detectTheme(project, module);
  const hasAppCompat = hasUiPart(project, module, ui.value, 'appCompat');
  const problems = [
    ...(namespace.doubt ? [namespace.doubt] : []),
    ...unreadFolders(set),
    ...regeneratedFolder(project),
    ...(choices.language === 'kotlin' ? kotlinProblems(project, module) : []),
  ];
  return {
    project,
    module,
    sourceSet: set,
    namespace,
    language,
    sourceRoot: canCompile
      ? clicked
      : chooseRoot(disk, set, roots, module.sources(set), language.value, namespace.value),
    resRoot: chooseResRoot(project, module, set),
    // A folder above the namespace, such as `java` or `java/com`, means no package in particular.
    intoPackage:
      clicked && (!folderPackage || isInPackage(namespace.value, folderPackage) ? namespace.value : folderPackage),
    ui,
    theme,
    appCompat: hasAppCompat ? { value: theme.family === 'appCompat', evidence: theme.evidence } : { value: false },
    viewBinding: detectViewBinding(project, module),
    explicitApi: language.value === 'kotlin' ? detectExplicitApi(project, module) : { value: false },
    resourcePrefix: { value: prefix?.value ?? '', evidence: prefix?.evidence },
    problems: [...problems, ...project.build.problems],
  };
}

/** The root for a class in any language and source set, which need not be the target's own. */
export function sourceRootFor(target: Target, language: Language, set: SourceSet): SourceRoot {
  const { project, module, namespace } = target;
  if (set === target.sourceSet && language === target.language.value) return target.sourceRoot;
  return project.disk.derived(`root ${module.path} ${set.name} ${language}`, () => {
    const index = module.sources(set);
    const roots = rootsFor(project, module, set, language);
    const likeTarget = roots.find((dir) => basename(dir) === basename(target.sourceRoot.dir));
    const isNew = index.sample.length === 0 && language === target.language.value && likeTarget !== undefined;
    return isNew
      ? mapRoot(project.disk, index, likeTarget, namespace.value)
      : chooseRoot(project.disk, set, roots, index, language, namespace.value);
  });
}

/** The style for new files with this extension. */
export function styleOf({ project: { disk }, module, sourceRoot, resRoot }: Target, extension: string): TextStyle {
  return disk.derived(`style ${module.path} ${extension}`, () => {
    const layouts = join(resRoot, 'layout');
    if (extension === '.xml') {
      const models = disk
        .list(layouts)
        .files.slice(0, 4)
        .map((name) => join(layouts, name));
      return styleFor(disk, join(layouts, 'a.xml'), [...models, module.main.manifest]);
    }
    const { sample } = module.sources();
    const alike = Object.values(EXTENSIONS).includes(extension)
      ? sample.filter((path) => path.endsWith(extension))
      : [];
    const models = [alike, sample].find(({ length }) => length > 0) ?? [module.buildFile ?? module.main.manifest];
    return styleFor(disk, join(sourceRoot.dir, 'a', `A${extension}`), models.slice(0, 9));
  });
}
