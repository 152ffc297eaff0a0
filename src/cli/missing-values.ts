import { Refusal } from '../base/problems';
import { OPTIONS, type OptionSpec } from '../commands/option-table';

// Any long flag, a misspelt one too, and the short ones that exist. Other text with a dash in front is a value.
const FLAG = /^(--[A-Za-z][\w-]*(=|$)|-[yhV]+$|--$)/;

/** In any command. */
function takesValue(flag: string): boolean {
  const specs: OptionSpec[] = Object.values(OPTIONS);
  const usages = specs.flatMap(({ flags }) => Object.keys(flags));
  return usages.some((usage) => usage.startsWith(`${flag} <`));
}

/**
 * Commander takes whatever follows a flag for its value. An empty shell variable would then turn
 * `--module $NAME --dry-run` into a real run.
 */
export function refuseMissingValues(args: string[]): void {
  for (const [at, arg] of args.entries()) {
    if (arg === '--') return;
    const next = args[at + 1] ?? '';
    if (FLAG.test(next) && takesValue(arg)) {
      const solution = `Give it a value. If ${next} is the value, write ${arg}=${next}.`;
      throw new Refusal('usage', `${arg} has no value: ${next} follows it.`, solution);
    }
  }
}
