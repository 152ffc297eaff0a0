import { basename, join, resolve } from 'node:path';
import { files as builtInFiles } from 'built-in-set';
import { suggest } from '../base/config/json-file';
import { realPath, type Disk } from '../base/files/disk';
import { isWithin, portablePath } from '../base/files/paths';
import { readOwnFormat } from '../base/files/text';
import { Refusal } from '../base/problems';
import { DESCRIPTOR_FILE } from './descriptor';
import { PLUGIN_FILES, fromPluginFormat } from './plugin-format';
import type { SetSource } from './template-set';

export const BUILT_IN_SET = 'builtin';
/** A project's set of this name is used when none is chosen. */
export const DEFAULT_SET = 'default';

const SET_DEPTH = 4;

export function setsFolder(root: string): string {
  return join(root, '.scaffold', 'templates');
}

function isSetFolder(disk: Disk, dir: string): boolean {
  return disk.list(dir).files.some((name) => name === DESCRIPTOR_FILE || PLUGIN_FILES.includes(name));
}

export function projectSetNames(disk: Disk, root: string): string[] {
  return disk
    .list(setsFolder(root))
    .dirs.filter(
      (name) => name !== BUILT_IN_SET && !name.startsWith('.') && isSetFolder(disk, join(setsFolder(root), name)),
    );
}

function readFiles(disk: Disk, top: string, isWanted: (name: string) => boolean): Map<string, string> {
  const texts = new Map<string, string>();
  disk.walk(top, (dir, { files, dirs }, depth) => {
    for (const path of files.filter((name) => isWanted(name) && !name.startsWith('.')).map((name) => join(dir, name))) {
      if (!isWithin(realPath(top), realPath(path))) {
        throw new Refusal(
          'unsafe-path',
          'The template is a link to a file outside its set.',
          'Put the file itself in the set.',
          { path },
        );
      }
      const bytes = disk.bytes(path);
      if (bytes) texts.set(portablePath(top, path), readOwnFormat(bytes, path));
    }
    return depth < SET_DEPTH ? dirs.filter((name) => !name.startsWith('.')) : [];
  });
  return texts;
}

const isSetFile = (name: string): boolean => name === DESCRIPTOR_FILE || name.endsWith('.hbs');

export function builtInSource(): SetSource {
  return { name: BUILT_IN_SET, dir: BUILT_IN_SET, isBuiltIn: true, files: builtInFiles };
}

function readSet(disk: Disk, dir: string): SetSource {
  const files = disk.isFile(join(dir, DESCRIPTOR_FILE))
    ? readFiles(disk, dir, isSetFile)
    : fromPluginFormat(readFiles(disk, dir, (name) => PLUGIN_FILES.includes(name)));
  return { name: basename(dir), dir, files };
}

export function defaultSetName(disk: Disk, root: string): string {
  return isSetFolder(disk, join(setsFolder(root), DEFAULT_SET)) ? DEFAULT_SET : BUILT_IN_SET;
}

/** A set by name, or by a folder relative to one of `bases`. */
export function findSet(disk: Disk, root: string, choice: string, bases: string[]): SetSource {
  if (choice === BUILT_IN_SET) return builtInSource();
  const named = /^\.|[\\/]/.test(choice) ? [] : [join(setsFolder(root), choice)];
  const folders = [...named, ...bases.map((base) => resolve(base, choice))];
  const dir = folders.find((folder) => isSetFolder(disk, folder));
  if (dir !== undefined) return readSet(disk, dir);
  const choices = [BUILT_IN_SET, ...projectSetNames(disk, root)];
  const folder = folders.find((each) => disk.isDir(each));
  throw folder === undefined
    ? new Refusal('template-not-found', `There is no template set or folder "${choice}".`, suggest(choice, choices), {
        choices,
      })
    : new Refusal(
        'template-not-found',
        `The folder has no ${DESCRIPTOR_FILE} and no MvpCreatePlugin templates.`,
        'Start a set with: scaffold templates eject',
        { path: folder, choices },
      );
}
