import { basename, join, resolve, sep } from 'node:path';
import type { Listing } from '../../base/files/disk';
import { below } from '../../base/files/paths';
import type { Evidence } from '../../base/evidence';
import { flatten, is } from '../../source/tokens';
import { BUILD_FILES, SETTINGS_FILES, type Build } from './build';
import { Configuration } from './configuration';
import type { ProjectIdentity } from './scope';
import { evidenceOf, type Statement } from './script';

export interface Included extends ProjectIdentity {
  /** The build file's name, where the settings give it another. */
  buildFileName?: string;
  evidence?: Evidence;
}

const SCAN_DEPTH = 6;

/** Folders that never hold a Gradle module or a project root. */
export function isWorthEntering(name: string): boolean {
  return !/^(\.|(build|buildSrc|node_modules|src|Pods|gradle)$)/.test(name);
}

function isBuildFileOf(dir: string, name: string): boolean {
  return BUILD_FILES.includes(name) || [`${basename(dir)}.gradle`, `${basename(dir)}.gradle.kts`].includes(name);
}

function scanForModules(build: Build): Included[] {
  const found: Included[] = [];
  const prefix = below(build.root, '');
  const pathOf = (dir: string): string => `:${dir.slice(prefix.length).replaceAll(sep, ':')}`;
  const visit = (dir: string, { files, dirs }: Listing, depth: number): string[] => {
    const scripts = files.filter((name) => name.includes('.gradle'));
    if (depth > 0 && scripts.some((name) => SETTINGS_FILES.includes(name))) return [];
    const buildFileName = scripts.find((name) => isBuildFileOf(dir, name));
    if (depth > 0 && buildFileName) found.push({ path: pathOf(dir), dir, buildFileName });
    return depth < SCAN_DEPTH
      ? dirs.filter((name) => isWorthEntering(name) && build.disk.canGlance(below(dir, name)))
      : [];
  };
  build.disk.walk(build.root, visit, 'glance');
  return found;
}

/** As in `names.forEach(::include)`. */
function passesInclude({ tokens, block }: Statement): boolean {
  // What is in the block has statements of its own.
  const own = flatten(block ? tokens.slice(0, -1) : tokens);
  return own.some((token, at) => is(token, 'include') && is(own[at - 1], '::', '&'));
}

/** The root project and the Gradle modules that the settings include, or that a scan finds when they are computed. */
export function includedModules(build: Build): Included[] {
  const root: Included = { path: ':', dir: build.root };
  const settings = new Configuration(build, root, build.settings);
  const included = new Map<string, Included>();
  let isComputed = build.settings.some(passesInclude);
  for (const statement of settings.find('include', 'includeFlat').reverse()) {
    if (statement.names.some((name) => /^(repositories|pluginManagement)$/.test(name))) continue;
    for (const name of settings.scope.texts(statement)) {
      if (name === undefined) isComputed = true;
      const path = `:${name?.replace(/^:/, '') ?? ''}`;
      const dir = join(build.root, statement.name === 'includeFlat' ? '..' : '', path.replaceAll(':', '/'));
      if (name) included.set(path, { path, dir, evidence: evidenceOf(statement) });
    }
  }
  // A root's configuration leaves out what is said of `project(…)`, which here is the point.
  for (const statement of new Set([...settings.statements, ...build.settings])) {
    if (!/^(projectDir|setProjectDir|buildFileName|setBuildFileName)$/.test(statement.name)) continue;
    const module = included.get(/^project\((.*)\)$/.exec(statement.names.at(-2) ?? '')?.[1] ?? '');
    const value = settings.scope.text(statement);
    if (!module || value === undefined) isComputed = true;
    else if (statement.name.endsWith('FileName')) module.buildFileName = value;
    else module.dir = resolve(build.root, value);
  }
  if (!isComputed && included.size > 0) return [root, ...included.values()];
  const listed = new Map([...included.values()].map((module) => [module.dir, module]));
  for (const module of scanForModules(build)) listed.set(module.dir, { ...module, ...listed.get(module.dir) });
  return [root, ...listed.values()];
}
