import { join, resolve } from 'node:path';
import { cached } from '../base/cached';
import type { Disk } from '../base/files/disk';
import { below, isWithin } from '../base/files/paths';
import type { Evidence, Fact } from '../base/evidence';
import type { Configuration } from './gradle/configuration';
import type { Scope } from './gradle/scope';
import { evidenceOf, type Statement } from './gradle/script';
import { MANIFEST, codeRootWithoutGradle } from './other-builds';
import { flatten, is } from '../source/tokens';

export interface SourceSet {
  name: string;
  /** Where its manifest is, or would be. */
  manifest: string;
  /** Those that take its place when a property is set, as in a module that can also run alone. */
  otherManifests: string[];
  /** Kotlin's plugin compiles the Java roots too, but not the reverse. */
  javaRoots: string[];
  kotlinRoots: string[];
  resRoots: string[];
  /** For paths that a build script declares. */
  evidence: Map<string, Evidence>;
  /** Settings of its folders that only Gradle can work out, such as `res.srcDirs`. */
  unread: Fact<string>[];
}

const ROOT_LISTS: Record<string, 'javaRoots' | 'kotlinRoots' | 'resRoots'> = {
  java: 'javaRoots',
  kotlin: 'kotlinRoots',
  res: 'resRoots',
};

export function codeRootsOf(set: SourceSet): string[] {
  return set.javaRoots.concat(set.kotlinRoots).filter((root, at, all) => all.indexOf(root) === at);
}

export function isTestSet({ name }: SourceSet): boolean {
  return /^test|[a-z]Test/.test(name);
}

function conventional(name: string, dir: string): SourceSet {
  return {
    name,
    manifest: below(dir, MANIFEST),
    otherManifests: [],
    javaRoots: [below(dir, 'java')],
    kotlinRoots: [below(dir, 'kotlin')],
    resRoots: [below(dir, 'res')],
    evidence: new Map(),
    unread: [],
  };
}

export function flatSourceSet(disk: Disk, dir: string, name: string): SourceSet {
  const tests = disk.isDir(join(dir, 'src/main/java')) ? join(dir, 'src', name, 'java') : join(dir, name);
  const code = [name === 'main' ? codeRootWithoutGradle(disk, dir) : tests];
  return { ...conventional(name, dir), javaRoots: code, kotlinRoots: code };
}

/** What a statement inside `sourceSets` says: `main.java.srcDirs += "x"` has the owner main, the kind java and so on. */
interface SourceSetting {
  statement: Statement;
  kind: string;
  setter: string;
  /** As in `srcDirs.add(…)`. */
  callsMethod: boolean;
}

const sourceSetStatements = new WeakMap<Configuration, Statement[]>();

const findSourceSetStatements = ({ statements }: Configuration): Statement[] =>
  statements.filter((statement) => !statement.block && statement.names.includes('sourceSets'));

function settingsOf(names: string[], configuration: Configuration): SourceSetting[] {
  return cached(sourceSetStatements, configuration, findSourceSetStatements).flatMap((statement) => {
    const at = statement.names.indexOf('sourceSets');
    const [owner = '', kind = '', setter = '', method] = statement.names
      .slice(at + 1)
      .filter((each) => each !== 'apply');
    return names.includes(owner) ? { statement, kind, setter, callsMethod: method !== undefined } : [];
  });
}

const setsManifest = ({ kind, setter }: SourceSetting): boolean => kind === 'manifest' && setter === 'srcFile';

/** Every manifest that some build uses, whatever the conditions around it or in it. */
function possibleManifests(dir: string, usual: string, settings: SourceSetting[], { scope }: Configuration): string[] {
  const statements = settings.filter(setsManifest).map(({ statement }) => statement);
  const lastUnconditional = statements.findLastIndex(({ guards }) => guards.length === 0);
  const named = statements.slice(Math.max(0, lastUnconditional)).flatMap((statement) => {
    const branches = flatten(statement.value).filter(({ kind }) => kind === 'string');
    return [scope.text(statement), ...branches.map(({ text }) => text)];
  });
  const hasElse = statements.some(({ guards }) => guards.some(({ expected }) => !expected));
  const keepsUsual = lastUnconditional < 0 && !hasElse;
  return [...(keepsUsual ? [usual] : []), ...named.flatMap((path) => (path === undefined ? [] : resolve(dir, path)))];
}

function applySetting(disk: Disk, dir: string, set: SourceSet, setting: SourceSetting, scope: Scope): SourceSet {
  const { statement, kind, setter, callsMethod } = setting;
  const paths = scope.texts(statement).flatMap((path) => (path === undefined ? [] : resolve(dir, path)));
  const [first] = paths;
  if (first === undefined) return set;
  const list = ROOT_LISTS[kind];
  // A condition that cannot be read mostly guards a special build, so it may add to what is there but not replace it.
  const isCertain = scope.willRun(statement);
  if (!list && !isCertain && disk.isFile(set.manifest)) return set;

  const declared = paths.map((path) => [path, evidenceOf(statement)] as const);
  const evidence = new Map([...set.evidence, ...declared]);
  if (kind === 'setRoot' || kind === 'root') return { ...conventional(set.name, first), evidence };
  if (setsManifest(setting)) return { ...set, manifest: first, evidence };
  if (!list || !/^(srcDirs?|setSrcDirs|directories)$/.test(setter)) return set;
  const written = paths.filter((path) => !isWithin(join(dir, 'build'), path) || list === 'resRoots');
  const isAssigned = !callsMethod && statement.tokens.some((token) => is(token, '='));
  const replaces = (setter === 'setSrcDirs' || isAssigned) && isCertain && written.length > 0;
  return { ...set, [list]: [...new Set([...(replaces ? [] : set[list]), ...written])], evidence };
}

/** Whether the setting may move or add folders that hold the team's own files, and does not say where. */
function isUnread({ statement, kind, setter, callsMethod }: SourceSetting, scope: Scope): boolean {
  if (!scope.mayRun(statement) || !scope.texts(statement).includes(undefined)) return false;
  const tokens = flatten(statement.value);
  if (kind === 'manifest') return !tokens.some((token) => token.kind === 'string');
  if (kind === 'setRoot' || kind === 'root') return true;
  if (!ROOT_LISTS[kind] || !/^(srcDirs?|setSrcDirs|directories)$/.test(setter)) return false;
  const replaces = setter === 'setSrcDirs' || (!callsMethod && statement.tokens.some((token) => is(token, '=')));
  const isGenerated = tokens.some(({ text }) => /buildDir|generated|^tasks$/i.test(text));
  return replaces || (kind === 'res' && !isGenerated);
}

/** `res/screens/home`, which has a `layout` or `values` folder. */
function resRootsBelow(disk: Disk, top: string, codeRoots: string[]): string[] {
  const roots: string[] = [];
  disk.walk(top, (folder, { dirs }) => {
    if (dirs.some((name) => /^(layout|values)(-|$)/.test(name))) roots.push(folder);
    return dirs.filter((name) => !codeRoots.includes(join(folder, name)) && name !== 'assets');
  });
  return roots;
}

export function gradleSourceSet(disk: Disk, dir: string, name: string, configuration: Configuration): SourceSet {
  const { scope } = configuration;
  let set = conventional(name, join(dir, 'src', name));
  if (name === 'androidMain' && !disk.isFile(set.manifest) && disk.isFile(join(dir, 'src/main', MANIFEST))) {
    set = { ...conventional(name, join(dir, 'src/main')), kotlinRoots: set.kotlinRoots };
  }
  const settings = settingsOf(name === 'androidMain' ? [name, 'main'] : [name], configuration);
  const possible = settings.some(setsManifest) ? possibleManifests(dir, set.manifest, settings, configuration) : [];
  for (const setting of settings)
    if (scope.mayRun(setting.statement)) set = applySetting(disk, dir, set, setting, scope);

  const unread = settings
    .filter((setting) => isUnread(setting, scope))
    .map(({ statement, kind, setter }) => ({
      value: setter ? `${kind}.${setter}` : kind,
      evidence: evidenceOf(statement),
    }));
  const isResUnread = unread.some(({ value }) => value.startsWith('res.'));
  const seen = isResUnread ? resRootsBelow(disk, join(dir, 'src', name), codeRootsOf(set)) : [];
  set = { ...set, unread, resRoots: [...new Set([...set.resRoots, ...seen])] };

  const existing = [...new Set(possible)].filter((path) => disk.isFile(path));
  const manifest = disk.isFile(set.manifest) ? set.manifest : (existing[0] ?? set.manifest);
  return { ...set, manifest, otherManifests: existing.filter((path) => path !== manifest) };
}

/** The folders of `src`, as source sets with the usual roots. */
export function conventionalSourceSets(dir: string, names: string[]): SourceSet[] {
  return names.map((name) => conventional(name, below(below(dir, 'src'), name)));
}
