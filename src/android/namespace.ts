import { Refusal, warning, type Problem } from '../base/problems';
import { majority, type Fact } from '../base/evidence';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';
import { packageOf, readHeader, simpleNameOf } from '../source/header';

const PACKAGE = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/;
const FILES_READ = 300;

function declaredNamespace(module: GradleModule): Fact<string> | undefined {
  const { value, evidence } = module.configuration.setting('namespace') ?? {};
  if (value !== undefined && PACKAGE.test(value)) return { value, evidence };
  const inManifest = module.manifest?.package;
  return inManifest && PACKAGE.test(inManifest.value) ? inManifest : undefined;
}

/** `.ui.MainActivity` in the manifest and `com.x.ui.MainActivity` in the sources leave only `com.x`. */
function fromManifestEntries({ disk }: Project, module: GradleModule): Fact<string>[] {
  const { manifest } = module;
  return (manifest?.activities ?? []).flatMap((activity) => {
    const name = manifest?.attribute(activity, 'name') ?? '';
    if (!name.startsWith('.')) return [];
    return module
      .sources()
      .named(simpleNameOf(name))
      .flatMap((path) => {
        const className = `${readHeader(disk, path).package}.${simpleNameOf(name)}`;
        return className.endsWith(name) ? { value: className.slice(0, -name.length), evidence: { path, line: 1 } } : [];
      });
  });
}

function fromResourceUse(project: Project, module: GradleModule): Fact<string>[] {
  const { disk } = project;
  const files = [...new Set([...module.sources().sample, ...module.sources().matching(/./, FILES_READ)])];
  const generatedImports = (path: string): Fact<string>[] =>
    readHeader(disk, path).imports.flatMap(({ value, evidence }) => {
      const owner = /^(.+?)\.(R|BuildConfig|databinding)(\.|$)/.exec(value)?.[1];
      return owner && !/^(android|androidx|com\.google\.android)(\.|$)/.test(owner) ? { value: owner, evidence } : [];
    });
  // A file can use R without importing it only from the namespace's own package.
  const unimported = files
    .filter(
      (path) =>
        !readHeader(disk, path).imports.some(({ value }) => /\.(R|\*)$/.test(value)) &&
        /^[^/*"\n]*(?<![\w.])R\.(layout|string|id|drawable)\./m.test(disk.skim(path)),
    )
    .map((path) => ({ value: readHeader(disk, path).package, evidence: { path, line: 1 } }));
  if (unimported.length > 0) return unimported;
  const others = new Set(project.androidModules.map((other) => declaredNamespace(other)?.value));
  const packages = files.map((path) => `${readHeader(disk, path).package}.`);
  const imported = files.flatMap(generatedImports).filter(({ value }) => !others.has(value));
  // Imports of another module's R are common, so only a package that this module's code lies in or beside counts.
  const around = imported.filter(({ value }) => packages.some((name) => name.startsWith(`${value}.`)));
  const deepest = Math.max(...around.map(({ value }) => value.length));
  if (around.length > 0) return around.filter(({ value }) => value.length === deepest);
  const beside = imported.filter(({ value }) => packages.some((name) => name.startsWith(`${packageOf(value)}.`)));
  return new Set(beside.map(({ value }) => value)).size === 1 ? beside : [];
}

export interface Namespace extends Fact<string> {
  /** Set when the value comes from the sources and not from the build. */
  doubt?: Problem;
}

export function findDeclaredNamespace(module: GradleModule): string | undefined {
  return declaredNamespace(module)?.value;
}

/** The package of the Gradle module's `R`. The application id is never used: it often differs. */
export function detectNamespace(project: Project, module: GradleModule): Namespace {
  const declared = declaredNamespace(module);
  if (declared) return declared;
  // A broken manifest is the likelier cause, and the better message.
  module.readManifest();
  const computedAt = module.configuration.setting('namespace')?.evidence;
  const cause = computedAt
    ? `The namespace of ${module.path} is computed by the build`
    : `${module.path} declares no namespace that can be read`;
  const where = computedAt ?? { path: module.buildFile ?? module.main.manifest };
  const inferred = majority(fromManifestEntries(project, module)) ?? majority(fromResourceUse(project, module));
  if (inferred && PACKAGE.test(inferred.value)) {
    const solution = 'If that is wrong, pass --namespace, or set "namespace" in .scaffold/config.json.';
    return {
      ...inferred,
      doubt: warning('namespace-inferred', `${cause}; its sources point to ${inferred.value}.`, solution, where),
    };
  }
  throw new Refusal(
    'namespace-not-found',
    `${cause}, and its sources do not show it.`,
    'Pass the package of its R class with --namespace.',
    where,
  );
}
