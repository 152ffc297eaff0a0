import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const findOnPath = (program) =>
  process.env.PATH.split(delimiter)
    .map((dir) => join(dir, program))
    .find((path) => existsSync(path));

export const isOnPath = (program) => findOnPath(program) !== undefined;

/** Runs a program to its end. `output` holds both of its streams. */
export async function attempt(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  try {
    const [status] = await once(child, 'close');
    return { ok: status === 0, output };
  } catch (failure) {
    if (failure.code !== 'ENOENT') throw failure;
    throw new Error(`${program} was not found. Install it, or put it on PATH.`, { cause: failure });
  }
}

/** Returns what a program printed, or throws it when the program fails. */
export async function run(program, args, options) {
  const { ok, output } = await attempt(program, args, options);
  if (!ok) throw new Error(`${program} failed:\n${output}`);
  return output;
}

/**
 * `run` for a program that downloads. It throws the last failure once the pauses run out,
 * and at once when the output does not match `retryOn`.
 */
export async function runWithRetries(program, args, { pausesInSeconds = [5, 20, 60], retryOn = /^/, ...options } = {}) {
  for (const seconds of pausesInSeconds) {
    try {
      return await run(program, args, options);
    } catch (failure) {
      if (!retryOn.test(failure.message)) throw failure;
      console.log(`${program} failed, and runs again in ${seconds} s`);
      await sleep(seconds * 1000);
    }
  }
  return run(program, args, options);
}
