import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { codeOf, orUndefined } from '../base/files/errors';

// A run's id says which process it is, so that another run can ask whether it still lives.

export const RUN_ID = /([a-z0-9]*)-(\d+)-(\d*)-[a-z0-9]+/;

function fromProc<T>(read: () => T): T | undefined {
  return process.platform === 'linux' ? orUndefined(read) : undefined;
}

/** Where a process id means the same process. Containers can share a host name without sharing those ids. */
function place(): string {
  const host = hostname().toLowerCase().slice(0, 24);
  return (host + (fromProc(() => readlinkSync('/proc/self/ns/pid')) ?? '')).replace(/[^a-z0-9]/g, '');
}

function statusOf(pid: number): { state?: string; startTime?: string } {
  const fields = fromProc(() => readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)?.split(' '));
  return { state: fields?.[0], startTime: fields?.[19] };
}

export function newRunId(): string {
  const unique = `${Math.random().toString(36).slice(2, 10)}0`;
  return [place(), process.pid, statusOf(process.pid).startTime ?? '', unique].join('-');
}

/** False when the run lives, and when there is no telling. */
export function hasEnded(runId: string): boolean {
  const [, where, pid, started] = RUN_ID.exec(runId) ?? [];
  if (where !== place()) return false;
  try {
    process.kill(Number(pid), 0);
  } catch (failure) {
    if (codeOf(failure) === 'ESRCH') return true;
  }
  // A killed process still answers until its parent collects it, and after that its id may go to another.
  const { state, startTime } = statusOf(Number(pid));
  return state === 'Z' || Boolean(started && startTime && started !== startTime);
}
