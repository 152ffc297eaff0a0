import { loadToml } from '../../base/lazy';
import type { Value } from './values';

type Table = Record<string, unknown>;

export interface CatalogEntry {
  alias: string;
  /** A library's `group:name`, or a plugin's id. */
  id: string;
  version?: string;
}

const tableOf = (value: unknown): Table => (typeof value === 'object' && value !== null ? (value as Table) : {});
const stringOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** Gradle treats `-`, `_` and `.` in an alias alike. */
export function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

/** `"1.2"`, `{ ref = "name" }` or `{ strictly = "1.2" }`. */
function versionOf(written: unknown, versions: Table): string | undefined {
  const { ref, strictly, require, prefer } = tableOf(written);
  if (typeof ref === 'string') return versionOf(versions[ref], {});
  return stringOf(written) ?? stringOf(prefer ?? require ?? strictly);
}

function libraryOf(alias: string, written: unknown, versions: Table): CatalogEntry {
  const table = tableOf(written);
  const [group = stringOf(table.group), name = stringOf(table.name), version] =
    stringOf(table.module ?? written)?.split(':') ?? [];
  return { alias, id: `${group ?? ''}:${name ?? ''}`, version: version ?? versionOf(table.version, versions) };
}

function pluginOf(alias: string, written: unknown, versions: Table): CatalogEntry {
  const table = tableOf(written);
  const [id = '', version] = stringOf(table.id ?? written)?.split(':') ?? [];
  return { alias, id, version: version ?? versionOf(table.version, versions) };
}

/** A version catalog. The constructor throws on bad TOML. */
export class Catalog {
  readonly libraries: CatalogEntry[];
  readonly plugins: CatalogEntry[];
  readonly versionNames: string[];
  private readonly values = new Map<string, Value>();

  constructor(
    /** What scripts call it, such as `libs`. */
    readonly name: string,
    readonly path: string,
    text: string,
  ) {
    const toml: Table = loadToml().parse(text.replace(/\r(?!\n)/g, '\n'));
    const section = (key: string): [string, unknown][] => Object.entries(tableOf(toml[key]));
    const versions = tableOf(toml.versions);
    this.versionNames = Object.keys(versions);
    this.libraries = section('libraries').map(([alias, written]) => libraryOf(alias, written, versions));
    this.plugins = section('plugins').map(([alias, written]) => pluginOf(alias, written, versions));

    const add = (alias: string, value: Value): unknown => this.values.set(accessorOf(alias), value);
    for (const [alias, written] of section('versions')) add(`versions.${alias}`, versionOf(written, {}));
    for (const { alias, id } of this.plugins) add(`plugins.${alias}`, id || undefined);
    for (const { alias, id, version } of this.libraries) add(alias, version ? `${id}:${version}` : id);
    for (const [alias, members] of section('bundles')) {
      const libraries = Array.isArray(members) ? members.map((member) => this.get(String(member))) : undefined;
      add(`bundles.${alias}`, libraries);
    }
  }

  /** By alias or accessor: `plugins.android.app`, `versions.minSdk`, `androidx-core`. */
  get(accessor: string): Value {
    return this.values.get(accessorOf(accessor));
  }
}
