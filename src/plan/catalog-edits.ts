import { accessorOf, type Catalog } from '../android/gradle/catalog';
import type { LibraryChoice } from '../android/library-versions';
import { camelCase } from '../base/words';
import { linesOfTable, type CatalogEntryEdit } from '../edits/gradle/catalog-entry';

export interface NewEntry {
  accessor: string;
  edits: CatalogEntryEdit[];
}

/** A script's `libs.a` stops being a library once the catalog also has `a-b`, so no alias may continue another. */
function freeName(wanted: string[], taken: string[]): string {
  const accessors = taken.map(accessorOf);
  const isFree = (name: string): boolean => !accessors.some((each) => `${accessorOf(name)}.`.startsWith(`${each}.`));
  let name = wanted.find(isFree);
  for (let number = 2; name === undefined; number += 1) name = [camelCase(`${wanted[0]} ${number}`)].find(isFree);
  return name;
}

/** Written as most of the catalog's libraries are. */
function libraryValue(lines: string[], { id, version }: LibraryChoice, versionName: string | undefined): string {
  const most = (pattern: RegExp): boolean => lines.filter((line) => pattern.test(line)).length * 2 > lines.length;
  if (versionName === undefined && !most(/=\s*\{/)) return `"${id}:${version}"`;
  const [group, name] = id.split(':');
  const library = most(/\bgroup\s*=/) ? `group = "${group}", name = "${name}"` : `module = "${id}"`;
  return `{ ${library}, ${versionName === undefined ? `version = "${version}"` : `version.ref = "${versionName}"`} }`;
}

/** A new entry for the library, in the catalog's own style. */
export function newCatalogEntry(catalog: Catalog, text: string, choice: LibraryChoice): NewEntry {
  const [group = '', name = ''] = choice.id.split(':');
  const aliases = catalog.libraries.map(({ alias }) => alias);
  const ofAndroidX = catalog.libraries.filter(({ id }) => id.startsWith('androidx.'));
  const hasPrefix = group.startsWith('androidx.') && ofAndroidX.every(({ alias }) => alias.startsWith('androidx'));
  const usual = hasPrefix ? `androidx-${name}` : name;
  const isCamelCase = !aliases.some((alias) => /[-_.]/.test(alias)) && aliases.some((alias) => /[A-Z]/.test(alias));
  const alias = freeName(isCamelCase ? [camelCase(usual)] : [usual, camelCase(usual)], aliases);

  const lines = linesOfTable(text, 'libraries').flatMap(({ key, text: line }) => (key ? line : []));
  const usesReferences = lines.filter((line) => line.includes('version.ref')).length * 2 >= lines.length;
  const versionName = usesReferences ? freeName([camelCase(name)], catalog.versionNames) : undefined;
  const entry = (table: CatalogEntryEdit['table'], key: string, value: string): CatalogEntryEdit => ({
    kind: 'catalog-entry',
    table,
    key,
    value,
  });
  return {
    accessor: `${catalog.name}.${accessorOf(alias)}`,
    edits: [
      ...(versionName === undefined ? [] : [entry('versions', versionName, `"${choice.version}"`)]),
      entry('libraries', alias, libraryValue(lines, choice, versionName)),
    ],
  };
}
