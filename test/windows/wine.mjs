import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { BIN } from '../support/project.mjs';

/** Wine shows the whole file system as the drive Z:. */
export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

const script = (name) => windowsPath(join(import.meta.dirname, name));

/** The CLI on Node for Windows. Without `pipes`, its output is a handle from Linux, on which fstat fails. */
export function runOnWindows(project, args, { cwd = '.', env = {}, preload, pipes = true } = {}) {
  const wine = inject('wine');
  const nodeArgs = [
    ...(pipes ? [script('through-pipes.cjs')] : []),
    ...(preload ? ['--require', script(preload)] : []),
    windowsPath(BIN),
  ];
  const files = ['stdout', 'stderr'].map((name) => join(project.home, name));
  const outputs = files.map((file) => fs.openSync(file, 'w'));
  const { status } = spawnSync('wine', [wine.node, ...nodeArgs, ...args], {
    cwd: project.path(cwd),
    env: { ...project.env, ...wine.env, ...env },
    stdio: ['ignore', ...outputs],
    timeout: 120_000,
  });
  for (const output of outputs) fs.closeSync(output);
  const [stdout, stderr] = files.map((file) => fs.readFileSync(file, 'utf8'));
  return { status, stdout, stderr };
}

export function jsonOnWindows(project, args, options) {
  const { status, stdout, stderr } = runOnWindows(project, [...args, '--json'], options);
  if (stdout === '') throw new Error(`The CLI ended with ${status} and printed no JSON:\n${stderr}`);
  return { ...JSON.parse(stdout), status };
}
