// The library's functions, with a line on the terminal while they work.
import { generateMvp, inspectProject, learnTemplates, removeScreens } from '../index';
import { STDERR, isTerminal, writeText } from './terminal';

/** Planning is synchronous, so the line cannot move, and cannot wait to see whether it is needed. */
function showing<Options, Result>(text: string, run: (options: Options) => Promise<Result>): typeof run {
  return async (options) => {
    if (!isTerminal(STDERR)) return run(options);
    writeText(STDERR, text);
    try {
      return await run(options);
    } finally {
      writeText(STDERR, `\r${' '.repeat(text.length)}\r`);
    }
  };
}

export const inspectVisibly = showing('Reading the project…', inspectProject);
export const generateVisibly = showing('Planning the screen…', generateMvp);
export const removeVisibly = showing('Looking for what refers to the screen…', removeScreens);
export const learnVisibly = showing('Comparing the screens…', learnTemplates);
