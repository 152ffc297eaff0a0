import { join, resolve } from 'node:path';
import type { Disk } from '../base/files/disk';
import { isWithin } from '../base/files/paths';
import type { Evidence } from '../base/evidence';
import type { Configuration } from './gradle/configuration';
import { evidenceOf } from './gradle/script';
import { is } from '../source/tokens';

export interface SourceSet {
  name: string;
  /** Where its manifest is, or would be. */
  manifest: string;
  /** Kotlin compiles in the Java roots too, but not the reverse. */
  javaRoots: string[];
  kotlinRoots: string[];
  resRoots: string[];
  /** For paths that a build script declares. */
  evidence: Map<string, Evidence>;
}

const MANIFEST = 'AndroidManifest.xml';
const ROOT_LISTS: Record<string, 'javaRoots' | 'kotlinRoots' | 'resRoots'> = {
  java: 'javaRoots',
  kotlin: 'kotlinRoots',
  res: 'resRoots',
};

export function codeRootsOf(set: SourceSet): string[] {
  return [...new Set([...set.javaRoots, ...set.kotlinRoots])];
}

export function isTestSet({ name }: SourceSet): boolean {
  return /^test|[a-z]Test/.test(name);
}

function conventional(name: string, dir: string): SourceSet {
  return {
    name,
    manifest: join(dir, MANIFEST),
    javaRoots: [join(dir, 'java')],
    kotlinRoots: [join(dir, 'kotlin')],
    resRoots: [join(dir, 'res')],
    evidence: new Map(),
  };
}

/** Eclipse keeps the manifest, `src` and `res` side by side. */
export function eclipseSourceSet(dir: string, name: string): SourceSet {
  const code = [join(dir, name === 'main' ? 'src' : name)];
  return { ...conventional(name, dir), javaRoots: code, kotlinRoots: code };
}

export function gradleSourceSet(disk: Disk, dir: string, name: string, configuration: Configuration): SourceSet {
  const aliases = name === 'androidMain' ? [name, 'main'] : [name];
  let set = conventional(name, join(dir, 'src', name));
  if (name === 'androidMain' && !disk.isFile(set.manifest) && disk.isFile(join(dir, 'src/main', MANIFEST))) {
    set = { ...conventional(name, join(dir, 'src/main')), kotlinRoots: set.kotlinRoots };
  }
  for (const statement of configuration.statements) {
    const at = statement.names.indexOf('sourceSets');
    const [owner = '', kind = '', setter = '', ...rest] =
      at < 0 ? [] : statement.names.slice(at + 1).filter((each) => each !== 'apply');
    if (!aliases.includes(owner) || statement.block || !configuration.scope.mayRun(statement)) continue;
    const paths = configuration.scope
      .texts(statement)
      .flatMap((path) => (path === undefined ? [] : resolve(dir, path)));
    const [first] = paths;
    const list = ROOT_LISTS[kind];
    if (first === undefined) continue;
    // A condition that cannot be read mostly guards a special build, so it may add to what is there but not replace it.
    const isCertain = configuration.scope.willRun(statement);
    if (!list && !isCertain && disk.isFile(set.manifest)) continue;
    if (kind === 'setRoot' || kind === 'root') set = conventional(name, first);
    else if (kind === 'manifest' && setter === 'srcFile') set.manifest = first;
    else if (list && /^(srcDirs?|setSrcDirs|directories)$/.test(setter)) {
      const replaces =
        setter === 'setSrcDirs' || (rest.length === 0 && statement.tokens.some((token) => is(token, '=')));
      const written = paths.filter((path) => !isWithin(join(dir, 'build'), path) || list === 'resRoots');
      if (written.length > 0) set[list] = [...new Set([...(replaces && isCertain ? [] : set[list]), ...written])];
    } else continue;
    for (const path of paths) set.evidence.set(path, evidenceOf(statement));
  }
  return set;
}
