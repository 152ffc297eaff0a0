import { basename, join, relative, resolve } from 'node:path';
import { isWithin, portablePath } from '../base/files/paths';
import { asOnDisk, folded } from '../base/files/spelling';
import { Refusal } from '../base/problems';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';

/** Where letter case is ignored, the settings may spell a Gradle module's folder otherwise than the disk does. */
export function asInSettings(project: Project, pathOnDisk: string): string {
  const path = folded(pathOnDisk);
  const alike = project.modules.map(({ dir }) => dir).filter((dir) => path.startsWith(folded(dir)));
  const innermostFirst = alike.sort((a, b) => b.length - a.length);
  const dir = innermostFirst.find((each) => isWithin(each, pathOnDisk) || isWithin(asOnDisk(each), pathOnDisk));
  if (dir === undefined || pathOnDisk.startsWith(dir)) return pathOnDisk;
  return join(dir, relative(asOnDisk(dir), pathOnDisk));
}

/** By Gradle path (`:feature:auth`) or by folder (`feature/auth`). */
export function moduleNamed(project: Project, name: string): GradleModule {
  const path = `:${name.replace(/^[:.\\/]+|[:\\/]+$/g, '').replace(/[\\/]/g, ':')}`;
  const dir = asInSettings(project, asOnDisk(resolve(project.root, name.replaceAll('\\', '/'))));
  const matches = [
    ...project.modules.filter((module) => module.path === path),
    ...project.modules.filter((module) => module.dir === dir),
  ];
  const found = matches.find((module) => module.kind);
  if (found) return found;
  const choices = project.androidModules.map((module) => module.path);
  throw new Refusal(
    'gradle-module-not-found',
    matches.length > 0
      ? `The Gradle module ${name} is not an Android application or library.`
      : `The project has no Gradle module ${name}.`,
    `Pass --gradle-module with one of: ${choices.join(', ')}.`,
    { choices },
  );
}

/** The innermost Gradle module around a path, Android or not. */
export function moduleAround(project: Project, path: string): GradleModule | undefined {
  const around = project.modules.filter(({ dir }) => path.startsWith(dir) && isWithin(dir, path));
  return around.sort((a, b) => b.dir.length - a.dir.length)[0];
}

function bestCandidates(project: Project): GradleModule[] {
  const isApplication = (module: GradleModule): boolean => module.kind?.value === 'application';
  const calledApp = project.modules
    .filter(
      ({ path, dir }) => /^:app$/i.test(path) || (basename(dir) === 'app' && portablePath(project.root, dir) === 'app'),
    )
    .filter(isApplication);
  if (calledApp.length > 0) return calledApp;
  const applications = project.androidModules.filter(isApplication);
  if (applications.length <= 1) return applications.length === 1 ? applications : project.androidModules;
  const launchable = applications.filter((module) => module.manifest?.hasLauncher);
  return launchable.length === 1 ? launchable : applications;
}

/** `:app`, else the only application, else the only one with a launcher, else the only Android module. */
export function clearDefault(project: Project): GradleModule | undefined {
  const [only, another] = bestCandidates(project);
  return another ? undefined : only;
}

export function defaultModule(project: Project): GradleModule {
  const found = clearDefault(project);
  if (found) return found;
  const likely = bestCandidates(project).map((module) => module.path);
  throw new Refusal(
    'gradle-module-ambiguous',
    `Several Gradle modules could take the screen: ${likely.join(', ')}.`,
    'Pick one with --gradle-module, or run from inside it.',
    {
      choices: [...new Set([...likely, ...project.androidModules.map((module) => module.path)])],
    },
  );
}
