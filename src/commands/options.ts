import { firstFault } from '../base/config/json-file';
import { Refusal } from '../base/problems';
import { OPTIONS, type OptionsOf } from './option-table';

export type ProjectOptions = OptionsOf<'list'>;
export type InspectOptions = OptionsOf<'inspect'>;
/** What generating and removing share. */
export type ScreenOptions = OptionsOf<'remove'>;
export type GenerateOptions = OptionsOf<'mvp'>;
/** It takes all that `generateMvp` takes, so one options object serves both; only `force` settles a conflict here. */
export type RemoveOptions = GenerateOptions;
export type EjectOptions = OptionsOf<'eject'>;
export interface LearnOptions extends OptionsOf<'learn'> {
  screen: string;
}
export type PreviewOptions = Pick<GenerateOptions, 'dryRun' | 'diff'>;

/** Less strict than `engines`, since a host such as VS Code brings its own Node. */
function requireUsableNode(): void {
  if (typeof process.getBuiltinModule === 'function') return;
  const message = `scaffold does not run on Node ${process.versions.node}.`;
  throw new Refusal('node-unsupported', message, 'Install the current LTS release of Node.');
}

/** JavaScript callers get no help from the types, and a misspelt `dryRun` would write. */
export function checkOptions(options: unknown): void {
  requireUsableNode();
  const properties = Object.fromEntries(Object.entries(OPTIONS).map(([name, { schema }]) => [name, schema]));
  const fault = firstFault(options, { type: 'object', properties });
  if (fault) throw new Refusal('usage', `Bad options: ${fault.message}`, fault.solution);
  const { force, skipExisting, template, like, houseStyle } = options as GenerateOptions;
  if ((options as { navGraph?: unknown }).navGraph === true)
    throw new Refusal('usage', 'Bad options: "navGraph" cannot be true.', 'Give the name of a graph, or false.');
  if (force && skipExisting)
    throw new Refusal('usage', '--force and --skip-existing contradict each other.', 'Give one of them.');
  if (template !== undefined && like !== undefined)
    throw new Refusal('usage', '--template and --like both choose the templates.', 'Give one of them.');
  if (template !== undefined && houseStyle)
    throw new Refusal('usage', '--template and --house-style both choose the templates.', 'Give one of them.');
  if (like !== undefined && houseStyle === false)
    throw new Refusal('usage', '--like and --no-house-style contradict each other.', 'Give one of them.');
}
