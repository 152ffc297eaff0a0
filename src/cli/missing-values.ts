import type { Command, Option } from 'commander';
import { Refusal } from '../base/problems';

// Any long flag, a misspelt one too, and the short ones that exist. Other text with a dash in front is a value.
const FLAG = /^(--[A-Za-z][\w-]*(=|$)|-[yhV]+$|--$)/;

function optionsBelow(command: Command): Option[] {
  return [...command.options, ...command.commands.flatMap(optionsBelow)];
}

/**
 * Commander takes whatever follows a flag for its value. An empty shell variable would then turn
 * `--module $NAME --dry-run` into a real run.
 */
export function refuseMissingValues(program: Command, args: string[]): void {
  const takingValues = optionsBelow(program).filter(({ required }) => required);
  for (const [at, arg] of args.entries()) {
    if (arg === '--') return;
    const next = args[at + 1] ?? '';
    if (takingValues.some(({ long }) => long === arg) && FLAG.test(next)) {
      const solution = `Give it a value. If ${next} is the value, write ${arg}=${next}.`;
      throw new Refusal('usage', `${arg} has no value: ${next} follows it.`, solution);
    }
  }
}
