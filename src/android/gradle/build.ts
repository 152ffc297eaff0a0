import { join, resolve } from 'node:path';
import { parseLines } from 'dot-properties';
import type { Disk } from '../../base/files/disk';
import { below } from '../../base/files/paths';
import { lineAt } from '../../base/files/text';
import { warning, type Problem } from '../../base/problems';
import type { Fact } from '../../base/evidence';
import { Catalog } from './catalog';
import { parseScript, type Statement } from './script';

export const SETTINGS_FILES = ['settings.gradle', 'settings.gradle.kts'];
export const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];

export function firstFile(disk: Disk, dir: string, names: string[]): string | undefined {
  const pathOf = (name: string): string => (BUILD_FILES.includes(name) ? below(dir, name) : join(dir, name));
  return names.map(pathOf).find((path) => disk.isFile(path));
}

/** The files of one Gradle build, each parsed at most once and only when asked for. */
export class Build {
  readonly settings: Statement[];
  /** Warnings about the files read so far. */
  readonly problems: Problem[] = [];

  constructor(
    readonly disk: Disk,
    readonly root: string,
  ) {
    this.settings = this.script(firstFile(disk, root, SETTINGS_FILES));
  }

  /** Remembers a reading for the life of this build. */
  once<T>(key: string, read: () => T): T {
    return this.disk.derived(`${this.root} ${key}`, read);
  }

  script(path: string | undefined): Statement[] {
    return path ? this.once(path, () => parseScript(this.disk.text(path) ?? '', path)) : [];
  }

  /** A key of the `gradle.properties` in `dir`. */
  property(dir: string, key: string): Fact<string> | undefined {
    return this.once(`properties in ${dir}`, () => readProperties(this.disk, join(dir, 'gradle.properties'))).get(key);
  }

  /** `libs`, and those that the settings declare. */
  get catalogs(): Catalog[] {
    const declared = this.settings.filter(({ names }) => names.at(-2) === 'versionCatalogs').map(({ name }) => name);
    return [...new Set(['libs', ...declared])].flatMap((name) => this.catalog(name) ?? []);
  }

  /** The version catalog that scripts know by this name. */
  catalog(name: string): Catalog | undefined {
    return this.once(`catalog ${name}`, () => {
      const from = this.settings.find(
        (each) => each.name === 'from' && each.names.slice(-3).join() === `versionCatalogs,${name},from`,
      );
      const declared = from?.value.at(-1)?.children[0]?.text;
      const path = resolve(this.root, declared ?? `gradle/${name}.versions.toml`);
      const text = this.disk.text(path);
      try {
        return text === undefined ? undefined : new Catalog(name, path, text);
      } catch (failure) {
        const { line } = failure as { line?: number };
        const message = 'The version catalog is not valid TOML, so its plugins, libraries and versions were not seen.';
        this.problems.push(warning('catalog-invalid', message, 'Fix the syntax on that line.', { path, line }));
        return undefined;
      }
    });
  }
}

export function readProperties(disk: Disk, path: string): Map<string, Fact<string>> {
  const text = (disk.text(path) ?? '').replace(/\r(?!\n)/g, '\n');
  const properties = new Map<string, Fact<string>>();
  for (const node of parseLines(text, true)) {
    if (!('key' in node && 'value' in node)) continue;
    properties.set(String(node.key), {
      value: String(node.value).trim(),
      get evidence() {
        return { path, line: lineAt(text, node.range[0] ?? 0) };
      },
    });
  }
  return properties;
}
