import { Command } from 'commander';
import { version } from '../../package.json';
import { ejectTemplates, listTemplates } from '../index';
import type { EjectOptions, GenerateOptions, Result } from '../index';
import type { CommandName } from '../commands/option-table';
import { flagsOf } from './flags';
import { askNames, askingWhenAmbiguous, generateInteractively } from './interactive';
import { generateVisibly, inspectVisibly, learnVisibly, removeVisibly } from './progress';
import { STDIN, STDOUT, isTerminal } from './terminal';

type Flags = Omit<GenerateOptions & EjectOptions, 'module'> & { module?: string[]; json?: boolean; yes?: boolean };
type Options = GenerateOptions & EjectOptions;
type Handler = (options: Options, args: string[], mayAsk: boolean) => Promise<Result>;

const EXAMPLES = `
Examples:
  scaffold mvp                          ask for an author and the screen's name
  scaffold mvp Login Signup --test      two screens, each with a presenter test
  scaffold mvp Login --diff             show what would change, and write nothing
  scaffold mvp Signup --house-style     a new screen built the way the project's are
  scaffold mvp Signup --like Login      a new screen built the way Login is
  scaffold remove Login                 take a generated screen out again
  scaffold inspect                      what was detected, and where`;

function asking(run: (options: Options) => Promise<Result>): Handler {
  return async (options, _args, mayAsk) => (mayAsk ? (await askingWhenAmbiguous(run, options)).result : run(options));
}

const generate: Handler = (options, args, mayAsk) =>
  (mayAsk ? generateInteractively : generateVisibly)({ ...options, names: args });

const remove: Handler = async (options, args, mayAsk) => {
  const names = mayAsk ? await askNames({ ...options, names: args }) : args;
  return asking(removeVisibly)({ ...options, names }, args, mayAsk);
};

const eject: Handler = (options, args, mayAsk) =>
  asking(ejectTemplates)({ ...options, name: args[0] ?? options.name }, args, mayAsk);

const learn: Handler = (options, args, mayAsk) =>
  asking((each) => learnVisibly({ ...each, screen: args[0] ?? '' }))(options, args, mayAsk);

/**
 * The command line. It hands each command's result to `finish`, and throws on bad usage. `firstArg` spares a run of
 * `mvp` the making of the other commands.
 */
export function createProgram(
  finish: (result: Result) => void,
  writeOut: (text: string) => void,
  firstArg?: string,
): Command {
  const program = new Command('scaffold')
    .description('Generates Android MVP screens that compile, run and fit your project.')
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut, writeErr: writeOut, outputError: () => undefined })
    .addHelpText('after', EXAMPLES);

  const define = (parent: Command, usage: string, description: string, handler: Handler): Command => {
    const command = parent.command(usage).description(description);
    for (const flag of flagsOf(command.name() as CommandName)) command.addOption(flag);
    return command.action(async () => {
      const { json, yes, module = [], ...options } = command.opts<Flags>();
      const mayAsk = !json && !yes && isTerminal(STDOUT) && isTerminal(STDIN);
      finish(await handler(options, [...command.args, ...module], mayAsk));
    });
  };

  define(program, 'mvp [names...]', 'generate one or more screens', generate).addHelpText('after', EXAMPLES);
  if (firstArg === 'mvp') return program;

  define(program, 'inspect', 'show what was detected, and where', asking(inspectVisibly));
  define(program, 'remove [names...]', 'take generated screens out again', remove);

  const templates = program.command('templates').description("manage the project's own template sets");
  define(templates, 'list', 'show the sets; * marks the default', asking(listTemplates));
  define(templates, 'eject [set]', 'copy the built-in set to .scaffold/templates/<set> (default: "default")', eject);
  define(templates, 'learn <Screen>', 'save what --like learns from a screen as an editable set', learn);
  return program;
}
