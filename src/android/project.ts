import { basename, dirname, join } from 'node:path';
import type { Disk } from '../base/files/disk';
import { ancestors, portablePath } from '../base/files/paths';
import { Refusal } from '../base/problems';
import { BUILD_FILES, Build, SETTINGS_FILES, firstFile } from './gradle/build';
import { moduleKey } from './gradle/dependencies';
import { includedModules, isWorthEntering } from './gradle/settings';
import { GradleModule } from './gradle-module';

const SEARCH_DEPTH = 3;
const NEAREST_MODULES = 8;

export class Project {
  readonly build: Build;
  /** The root project and all that it includes, Android or not. */
  readonly modules: GradleModule[];

  constructor(
    readonly disk: Disk,
    readonly root: string,
  ) {
    this.build = new Build(disk, root);
    this.modules = includedModules(this.build).map((included) => new GradleModule(this.build, included));
  }

  /** Reads every build script, so use it only where a cheaper question will not do. */
  get androidModules(): GradleModule[] {
    return this.modules.filter((module) => module.kind);
  }

  /** By `moduleKey`, which is how dependencies name them. */
  moduleByKey(key: string): GradleModule | undefined {
    const byKey = this.build.once(
      'modules by key',
      () => new Map(this.modules.map((each) => [moduleKey(each.path), each])),
    );
    return byKey.get(key);
  }

  /** The Gradle modules that `module` names for its main source set. None of them is read. */
  dependenciesOf(module: GradleModule, onlyExported = false): GradleModule[] {
    return module.dependencies
      .filter(({ isForMain, isExported }) => isForMain && (isExported || !onlyExported))
      .flatMap(({ value }) => this.moduleByKey(value) ?? []);
  }

  /** The Gradle modules whose classes `module` compiles against, nearest first. Each is read only when it is reached. */
  *visibleFrom(module: GradleModule): Generator<GradleModule> {
    const isFoundation = ({ path }: GradleModule): number => Number(/base|core|common|mvp|arch|\bui\b/i.test(path));
    const reached = new Set([module]);
    for (const from of reached) {
      const next = this.dependenciesOf(from, from !== module).sort((a, b) => isFoundation(b) - isFoundation(a));
      for (const each of next) {
        if (reached.has(each)) continue;
        reached.add(each);
        yield each;
      }
    }
  }

  /** The first few of `visibleFrom`, for searches that run on every command. */
  nearest(module: GradleModule): GradleModule[] {
    const found: GradleModule[] = [];
    for (const each of this.visibleFrom(module)) if (found.push(each) === NEAREST_MODULES) break;
    return found;
  }
}

function isEclipseProject(disk: Disk, dir: string): boolean {
  return (
    disk.isFile(join(dir, 'AndroidManifest.xml')) &&
    (disk.isDir(join(dir, 'src')) || disk.isFile(join(dir, 'project.properties')))
  );
}

function isStandalone(disk: Disk, dir: string): boolean {
  return firstFile(disk, dir, BUILD_FILES) !== undefined || isEclipseProject(disk, dir);
}

function openIfAndroid(disk: Disk, root: string): Project | undefined {
  const project = new Project(disk, root);
  const likelyFirst = [
    ...project.modules.filter(({ dir }) => basename(dir).toLowerCase() === 'app'),
    ...project.modules,
  ];
  return likelyFirst.some((module) => module.kind) ? project : undefined;
}

function searchUp(disk: Disk, start: string): Project | undefined {
  const folders = ancestors(start);
  // Build logic and included builds have settings of their own, but no Android code: the search goes on above them.
  const withSettings = folders.filter((dir) => firstFile(disk, dir, SETTINGS_FILES));
  const candidates =
    withSettings.length > 0 ? withSettings : folders.filter((dir) => isStandalone(disk, dir)).slice(0, 1);
  for (const dir of candidates) {
    const project = openIfAndroid(disk, dir);
    if (project) return project;
  }
  return undefined;
}

function searchDown(disk: Disk, start: string): Project[] {
  const projects: Project[] = [];
  disk.walk(start, (dir, { dirs }, depth) => {
    const isRoot = depth > 0 && (firstFile(disk, dir, SETTINGS_FILES) !== undefined || isStandalone(disk, dir));
    const project = isRoot ? openIfAndroid(disk, dir) : undefined;
    if (project) projects.push(project);
    return project || depth >= SEARCH_DEPTH
      ? []
      : dirs.filter((name) => isWorthEntering(name) && disk.canList(join(dir, name)));
  });
  return projects;
}

/** From the JavaScript or Dart side of a React Native or Flutter app. */
function searchBeside(disk: Disk, start: string): Project | undefined {
  const host = ancestors(start).find((dir) => firstFile(disk, dir, ['pubspec.yaml', 'package.json']));
  return host !== undefined && disk.isDir(join(host, 'android'))
    ? openIfAndroid(disk, join(host, 'android'))
    : undefined;
}

/** The Android project that `path` is in, or just above. */
export function findProject(disk: Disk, path: string): Project {
  if (!disk.isDir(path) && !disk.isFile(path)) {
    throw new Refusal('project-not-found', `There is no file or folder ${path}.`, 'Check the path given to --project.');
  }
  const start = disk.isDir(path) ? path : dirname(path);
  const above = searchUp(disk, start);
  if (above) return above;
  const beside = searchBeside(disk, start);
  const below = beside && dirname(beside.root) === start ? [beside] : searchDown(disk, start);
  const [found = beside, another] = below;
  if (another) {
    const choices = below.map(({ root }) => portablePath(start, root));
    throw new Refusal(
      'project-ambiguous',
      `Several Android projects lie below ${start}: ${choices.join(', ')}.`,
      'Pick one with --project.',
      {
        choices: below.map(({ root }) => root),
      },
    );
  }
  if (found) return found;
  const gradleRoot = ancestors(start).find((dir) => firstFile(disk, dir, [...SETTINGS_FILES, ...BUILD_FILES]));
  throw gradleRoot === undefined
    ? new Refusal(
        'project-not-found',
        `No Android project was found in, above or just below ${start}.`,
        'Run it inside the project, or pass --project <path>.',
      )
    : new Refusal(
        'no-android-module',
        `The Gradle build at ${gradleRoot} has no Android application or library.`,
        'Check that its settings include one and that its folder is checked out, or pass --project <path>.',
      );
}
