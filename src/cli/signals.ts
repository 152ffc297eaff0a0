import { watchWrites } from '../apply/apply';
import { STDIN, isTerminal } from './terminal';

// Planning is synchronous, so a handler would have to wait for its end. Without one, the system ends the process at
// once, which is safe for as long as nothing is locked. So signals are caught only while there is something to protect.

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

// The first process of a container is not ended by a signal that it does not catch.
const mustAlwaysCatch = process.pid === 1;

/** Calls `handler` for a signal during a write or a prompt, and from when the returned function is called. */
export function manageSignals(handler: () => void): () => void {
  let isCatching = false;
  const start = (): void => {
    if (!isCatching) for (const signal of SIGNALS) process.on(signal, handler);
    isCatching = true;
  };
  const stop = (): void => {
    if (mustAlwaysCatch) return;
    for (const signal of SIGNALS) process.off(signal, handler);
    isCatching = false;
  };

  if (mustAlwaysCatch) start();
  watchWrites({ beforeWriting: start, beforePlanningAgain: stop });
  // A prompt reads in raw mode, which only an orderly exit switches off again.
  if (isTerminal(STDIN)) process.stdin.on('resume', start).on('pause', stop);
  return start;
}
