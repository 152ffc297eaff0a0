// What a removal leaves behind: references to what goes, and empty folders.
import { dirname, join, resolve } from 'node:path';
import type { Project } from '../../android/project';
import { findReferences, type Reference } from '../../android/references';
import { isWithin } from '../../base/files/paths';
import { decode } from '../../base/files/text';
import { declaredBy } from '../../edits/edits';
import type { PlannedChange } from '../change';
import type { Traces } from './traces';

/** The mentions of the files that go, in the project as the changes leave it. `unread` files are not searched. */
export function remainingReferences(
  project: Project,
  screens: Traces[],
  changes: PlannedChange[],
  unread: string[],
): Reference[] {
  const changed = new Map(changes.filter(({ action }) => action !== 'keep').map((change) => [change.path, change]));
  const textAfter = (path: string): string => {
    if (unread.includes(path)) return '';
    const change = changed.get(path);
    if (!change) return project.disk.skim(path);
    return change.after ? decode(change.after, path).text : '';
  };
  const homes = new Map(screens.map(({ module, namespace }) => [module, namespace]));
  return [...homes].flatMap(([module, namespace]) => {
    const own = screens.filter((screen) => screen.module === module);
    const going = own.flatMap(({ files }) => files).filter(({ path }) => changed.has(path));
    // Safe Args makes two classes for a destination.
    const suffixesOf = (role: string): string[] => (role === 'fragment' ? ['', 'Args', 'Directions'] : ['']);
    const classes = going.flatMap(({ className, role }) =>
      className ? suffixesOf(role).map((suffix) => className + suffix) : [],
    );
    const layouts = going.flatMap(({ layout }) => layout ?? []);
    const undone = own.flatMap(({ edits }) => edits).filter(({ path }) => changed.has(path));
    const symbols = undone.flatMap(({ edit }) => declaredBy(edit) ?? []);
    return going.length + symbols.length > 0
      ? findReferences(project, module, { namespace, classes, layouts, symbols }, textAfter)
      : [];
  });
}

/** The folders that the changes leave empty, deepest first. One that was empty before the screen came stays. */
export function emptiedDirs({ disk, root }: Project, screens: Traces[], changes: PlannedChange[]): string[] {
  const removed = changes.filter(({ action }) => action === 'remove').map(({ path }) => path);
  const wereEmpty = screens.flatMap(({ stored }) => stored?.record.emptyFolders ?? []).map((dir) => resolve(root, dir));
  const anchors = [root, ...wereEmpty, ...screens.map(({ module }) => module.dir)];
  const mustStay = (dir: string): boolean => anchors.some((anchor) => isWithin(dir, anchor)) || disk.isLink(dir);
  const gone = new Set(removed);
  const isEmptied = (dir: string): boolean => {
    const { files, dirs } = disk.list(dir);
    return [...files, ...dirs].every((name) => gone.has(join(dir, name)));
  };
  const emptied: string[] = [];
  for (const path of removed) {
    for (let dir = dirname(path); !gone.has(dir) && !mustStay(dir) && isEmptied(dir); dir = dirname(dir)) {
      gone.add(dir);
      emptied.push(dir);
    }
  }
  return emptied;
}
