import type { Disk } from '../../base/files/disk';
import { below } from '../../base/files/paths';
import { findValues, valueFiles } from './values';

export const isLayoutFolder = (name: string): boolean => /^layout(-|$)/.test(name);

/** The files that make `<item type="layout" name="…">` an alias of another layout. */
export function findLayoutAliases(disk: Disk, root: string, layout: string): string[] {
  const files = disk.derived(`value files ${root}`, () => valueFiles(disk, root));
  return findValues(disk, files, 'layout', layout).map(({ path }) => path);
}

/** The files of a resource root that define the layout, under any qualifier or as an alias. */
export function findLayouts(disk: Disk, root: string, layout: string): string[] {
  const folders = disk.glance(root).dirs.filter(isLayoutFolder);
  const files = folders
    .map((folder) => below(below(root, folder), `${layout}.xml`))
    .filter((path) => disk.isFile(path));
  return [...files, ...findLayoutAliases(disk, root, layout)];
}
