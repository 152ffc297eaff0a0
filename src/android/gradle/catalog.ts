import { loadToml } from '../../base/lazy';

type Table = Record<string, unknown>;

const tableOf = (value: unknown): Table => (typeof value === 'object' && value !== null ? (value as Table) : {});
const stringOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** Gradle treats `-`, `_` and `.` in an alias alike. */
export function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

function coordinatesOf(library: unknown): string | undefined {
  const { module, group, name } = tableOf(library);
  return stringOf(library) ?? stringOf(module) ?? `${stringOf(group) ?? ''}:${stringOf(name) ?? ''}`;
}

/** A version catalog by accessor (`plugins.android.app`, `versions.minSdk`, `androidx.core`). Throws on bad TOML. */
export function parseCatalog(text: string): Map<string, string | string[]> {
  const catalog = new Map<string, string | string[]>();
  const toml: Table = loadToml().parse(text.replace(/\r(?!\n)/g, '\n'));
  const add = (section: string, prefix: string, read: (entry: unknown) => string | string[] | undefined): void => {
    for (const [alias, entry] of Object.entries(tableOf(toml[section]))) {
      const value = read(entry);
      if (value !== undefined) catalog.set(prefix + accessorOf(alias), value);
    }
  };
  add('versions', 'versions.', stringOf);
  add('plugins', 'plugins.', (entry) => stringOf(entry)?.split(':')[0] ?? stringOf(tableOf(entry).id));
  add('libraries', '', coordinatesOf);
  add('bundles', 'bundles.', (entry) =>
    Array.isArray(entry) ? entry.flatMap((alias) => catalog.get(accessorOf(String(alias))) ?? []) : undefined,
  );
  return catalog;
}
