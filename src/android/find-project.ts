import { basename, dirname, join } from 'node:path';
import type { Disk } from '../base/files/disk';
import { ancestors, portablePath } from '../base/files/paths';
import { Refusal } from '../base/problems';
import { BUILD_FILES, SETTINGS_FILES, firstFile } from './gradle/build';
import { isWorthEntering } from './gradle/settings';
import { MANIFEST, isKnownWithoutGradle } from './other-builds';
import { Project } from './project';

const SEARCH_DEPTH = 3;
const MANIFEST_DEPTH = 5;
const OTHER_BUILD_ROOTS = ['MODULE.bazel', 'WORKSPACE', 'WORKSPACE.bazel', '.buckconfig', '.gn'];

function isStandalone(disk: Disk, dir: string): boolean {
  return firstFile(disk, dir, BUILD_FILES) !== undefined || isKnownWithoutGradle(disk, dir);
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

/** Eclipse and Maven keep an app's libraries and tests beside it, each a project of its own. */
function withoutLibraries(projects: Project[]): Project[] {
  const modules = projects.flatMap((project) => project.modules);
  if (modules.some(({ buildFile }) => buildFile)) return projects;
  const isApp = ({ modules: [own] }: Project): boolean =>
    own?.kind?.value === 'application' && own.manifest?.hasLauncher === true;
  const apps = projects.filter(isApp);
  return apps.length === 1 ? apps : projects;
}

const hasManifest = (disk: Disk, dir: string): boolean => disk.isFile(join(dir, MANIFEST));

function manifestFolderBelow(disk: Disk, start: string): string | undefined {
  let found: string | undefined;
  disk.walk(start, (dir, { dirs }, depth) => {
    if (hasManifest(disk, dir)) found ??= dir;
    if (found !== undefined || depth >= MANIFEST_DEPTH) return [];
    return dirs.filter((name) => (name === 'src' || isWorthEntering(name)) && disk.canList(join(dir, name)));
  });
  return found;
}

/** Such a build keeps the package of R in files that are not read, so the user must give it, once or each time. */
function openUnknownBuild(disk: Disk, start: string, hasNamespace: boolean): Project {
  const around = ancestors(start).find((dir) => hasManifest(disk, dir));
  if (around !== undefined && (hasNamespace || disk.isDir(join(around, '.scaffold')))) return new Project(disk, around);
  const isCheckout = disk.isDir(join(start, '.git')) || firstFile(disk, start, OTHER_BUILD_ROOTS) !== undefined;
  const dir = around ?? (isCheckout ? manifestFolderBelow(disk, start) : undefined);
  if (dir === undefined) {
    const message = `No Android project was found in, above or just below ${start}.`;
    throw new Refusal('project-not-found', message, 'Run it inside the project, or pass --project <path>.');
  }
  throw new Refusal(
    'project-not-found',
    `${dir} has a manifest, but its build system is none of Gradle, Maven, Eclipse and Soong.`,
    `In a terminal, pass --project ${dir} --namespace <the package of R>. Then check that your build covers the new files.`,
  );
}

/** The Android project that `path` is in, or just above. */
export function findProject(disk: Disk, path: string, hasNamespace = false): Project {
  if (!disk.isDir(path) && !disk.isFile(path)) {
    throw new Refusal('project-not-found', `There is no file or folder ${path}.`, 'Check the path given to --project.');
  }
  const start = disk.isDir(path) ? path : dirname(path);
  const above = searchUp(disk, start);
  if (above) return above;
  const beside = searchBeside(disk, start);
  const below = beside && dirname(beside.root) === start ? [beside] : withoutLibraries(searchDown(disk, start));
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
  if (gradleRoot === undefined) return openUnknownBuild(disk, start, hasNamespace);
  throw new Refusal(
    'no-android-module',
    `The Gradle build at ${gradleRoot} has no Android application or library.`,
    'Check that its settings include one and that its folder is checked out, or pass --project <path>.',
  );
}
