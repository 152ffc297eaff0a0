// Which Gradle modules are packaged together. Build scripts are read only as far as an answer needs.
import { flatten } from '../source/tokens';
import type { GradleModule } from './gradle-module';
import { moduleKey } from './gradle/dependencies';
import type { Project } from './project';
import { clearDefault } from './select-module';

export const isApplication = (module: GradleModule): boolean => module.kind?.value === 'application';

/** `dynamicFeatures += setOf(":camera")`. A feature depends on its app, so the app has no dependency on it. */
function dynamicFeaturesOf(project: Project, { configuration }: GradleModule): GradleModule[] {
  return configuration.statements
    .filter(({ names }) => names.includes('dynamicFeatures'))
    .flatMap(({ tokens }) => flatten(tokens))
    .flatMap(({ kind, text }) => (kind === 'string' && project.moduleByKey(moduleKey(text))) || []);
}

/** `top` and all that is packaged with it in any variant, nearest first. */
export function* packagedWith(project: Project, top: GradleModule): Generator<GradleModule> {
  const reached = new Set([top]);
  yield top;
  for (const module of reached) {
    const dependencies = module.dependencies.flatMap(
      ({ value, isTest }) => (!isTest && project.moduleByKey(value)) || [],
    );
    for (const next of [...dependencies, ...dynamicFeaturesOf(project, module)]) {
      if (reached.has(next)) continue;
      reached.add(next);
      yield next;
    }
  }
}

function contains(project: Project, top: GradleModule, wanted: GradleModule): boolean {
  for (const module of packagedWith(project, top)) if (module === wanted) return true;
  return false;
}

/** Its plugin, a convention plugin or its id has the word in it. A search of the text is far quicker than parsing. */
function mayBeApplication({ disk }: Project, { path, buildFile }: GradleModule): boolean {
  return /app\b|application/i.test(`${path} ${disk.skimOnce(buildFile ?? '')}`);
}

/** The applications that the module ends up in. An application is in itself alone. */
export function appsContaining(project: Project, module: GradleModule): GradleModule[] {
  if (isApplication(module)) return [module];
  return project.build.once(`apps containing ${module.path}`, () =>
    project.modules.filter(
      (app) => mayBeApplication(project, app) && isApplication(app) && contains(project, app, module),
    ),
  );
}

/** The applications that the module's screens will run in. One that nothing depends on yet is meant for the usual app. */
export function appsAround(project: Project, module: GradleModule): GradleModule[] {
  const containing = appsContaining(project, module);
  if (containing.length > 0) return containing;
  const usual = clearDefault(project);
  return usual && isApplication(usual) ? [usual] : [];
}

export function sharesAnApp(project: Project, module: GradleModule, other: GradleModule): boolean {
  if (contains(project, module, other)) return true;
  if (isApplication(module)) return false;
  const tops = [other, ...appsContaining(project, module)];
  return tops.some((top) => contains(project, top, module) && contains(project, top, other));
}
