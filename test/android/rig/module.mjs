import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../../scripts/support/run.mjs';
import { filesUnder, readFile, replaceInFile, rigPath, writeFile } from './files.mjs';

export const buildScriptIn = (dir) =>
  join(dir, existsSync(join(dir, 'build.gradle.kts')) ? 'build.gradle.kts' : 'build.gradle');

/** One Gradle module of a project on disk. `path` is Gradle's, such as `:app`. */
export function openModule(root, path) {
  const dir = join(root, ...path.split(':'));

  function sourceFile(name) {
    const files = filesUnder(join(dir, 'src'), `/${name}`);
    if (files.length !== 1) throw new Error(`${path} has ${files.length} files named ${name}`);
    return files[0];
  }

  /** Runs the CLI here, and returns its JSON. Throws that JSON when the exit code is not 0. */
  async function scaffold(...args) {
    return JSON.parse(await run(process.execPath, [rigPath('../../bin/scaffold.js'), ...args, '--json'], { cwd: dir }));
  }

  return {
    root,
    path,
    dir,
    scaffold,
    sources: (suffix) => filesUnder(join(dir, 'src'), suffix),
    read: (name) => readFile(sourceFile(name)),
    edit: (name, from, to) => replaceInFile(sourceFile(name), from, to),
    write: (relativePath, text) => writeFile(join(dir, relativePath), text),
    script: () => readFile(buildScriptIn(dir)),
    editScript: (from, to) => replaceInFile(buildScriptIn(dir), from, to),
  };
}
