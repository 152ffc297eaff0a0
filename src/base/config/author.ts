import { readFileSync, renameSync } from 'node:fs';
import { homedir, userInfo } from 'node:os';
import { join } from 'node:path';
import { outputJsonSync } from 'fs-extra';
import { orUndefined } from '../files/errors';
import { readOwnFormat } from '../files/text';
import { parseWithComments } from './json-file';

function settingsPath(): string {
  const base =
    process.env.XDG_CONFIG_HOME || (process.platform === 'win32' && process.env.APPDATA) || join(homedir(), '.config');
  return join(base, 'scaffold-mvp', 'settings.json');
}

function readSettings(): Record<string, unknown> | undefined {
  const path = settingsPath();
  return orUndefined(() => ({
    ...(parseWithComments(readOwnFormat(readFileSync(path), path), path, 'config-invalid') as object),
  }));
}

function gitUserName(cwd: string): string {
  return process.getBuiltinModule('node:child_process').execFileSync('git', ['config', 'user.name'], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 2000,
    windowsHide: true,
  });
}

/** The last author typed at a prompt, else git's `user.name`, else the OS user. */
export function defaultAuthor(projectRoot: string): string {
  for (const source of [() => readSettings()?.author, () => gitUserName(projectRoot), () => userInfo().username]) {
    const name = orUndefined(source);
    if (typeof name === 'string' && name.trim()) return name.trim();
  }
  return 'unknown';
}

export function rememberAuthor(author: string): void {
  const path = settingsPath();
  const draft = `${path}.${process.pid}`;
  outputJsonSync(draft, { formatVersion: 1, ...readSettings(), author }, { spaces: 2 });
  renameSync(draft, path);
}
