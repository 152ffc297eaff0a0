import { firstFault, type Schema } from '../base/config/json-file';
import { Refusal } from '../base/problems';
import type { Decision, Language } from '../base/public-types';

export interface ProjectOptions {
  /** Any file or folder in or just above the project. Default: the current folder. */
  project?: string;
}

export interface InspectOptions extends ProjectOptions {
  /** `:feature:auth` or `feature/auth`. */
  gradleModule?: string;
  /** A source folder. It sets the Gradle module, the source set and the parent package. */
  into?: string;
  /** The package of `R`, for when it cannot be read from the build. */
  namespace?: string;
  language?: Language;
}

export interface PreviewOptions {
  /** Plan, and write nothing. */
  dryRun?: boolean;
  /** A dry run whose changes carry unified diffs. */
  diff?: boolean;
}

export interface ConflictOptions {
  /** Overwrite files that differ. Never a base class. */
  force?: boolean;
  /** Keep files that differ. */
  skipExisting?: boolean;
  /** Answers to single conflicts of an earlier result. */
  decisions?: Decision[];
}

export interface ScreenOptions extends InspectOptions, PreviewOptions {
  /** Module names, such as `Login`. */
  names?: string[];
  /** One more module name. */
  module?: string;
  package?: string;
  basePackage?: string;
  /** False for a Fragment-only screen. */
  activity?: boolean;
  /** False to leave the manifest alone. */
  manifest?: boolean;
  /** A template set, by name or folder. */
  template?: string;
  /** An existing screen to follow. */
  like?: string;
  /** The template set's extra values. */
  set?: Record<string, string | boolean | number>;
}

export interface GenerateOptions extends ScreenOptions, ConflictOptions {
  author?: string;
  description?: string;
  /** As `yyyy-mm-dd`. */
  date?: string;
  /** Also generate a JUnit test of the presenter. */
  test?: boolean;
  /** False to leave the build script alone. */
  gradle?: boolean;
}

/** It takes all that `generateMvp` takes, so one options object serves both; only `force` settles a conflict here. */
export type RemoveOptions = GenerateOptions;

export interface EjectOptions extends ProjectOptions, PreviewOptions, ConflictOptions {
  /** The name of the new set. */
  name?: string;
}

export interface LearnOptions extends EjectOptions, InspectOptions {
  /** The existing screen to learn from. */
  screen: string;
}

const text: Schema = { type: 'string' };
const flag: Schema = { type: 'boolean' };

const OPTION_TYPES: Record<keyof GenerateOptions | keyof LearnOptions, Schema> = {
  project: text,
  gradleModule: text,
  into: text,
  namespace: text,
  language: { enum: ['java', 'kotlin'] },
  dryRun: flag,
  diff: flag,
  force: flag,
  skipExisting: flag,
  decisions: {
    type: 'array',
    items: {
      type: 'object',
      required: ['path', 'action'],
      properties: { path: text, action: { enum: ['overwrite', 'skip'] }, fingerprint: text },
    },
  },
  names: { type: 'array', items: text },
  module: text,
  package: text,
  basePackage: text,
  activity: flag,
  manifest: flag,
  template: text,
  like: text,
  set: { type: 'object', additionalProperties: { type: ['string', 'boolean', 'number'] } },
  author: text,
  description: text,
  date: text,
  test: flag,
  gradle: flag,
  name: text,
  screen: text,
};

/** JavaScript callers get no help from the types, and a misspelt `dryRun` would write. */
export function checkOptions(options: unknown): void {
  const fault = firstFault(options, { type: 'object', properties: OPTION_TYPES });
  if (fault) throw new Refusal('usage', `Bad options: ${fault.message}`, fault.solution);
  const { force, skipExisting, template, like } = options as GenerateOptions;
  if (force && skipExisting)
    throw new Refusal('usage', '--force and --skip-existing contradict each other.', 'Give one of them.');
  if (template !== undefined && like !== undefined)
    throw new Refusal('usage', '--template and --like both choose the templates.', 'Give one of them.');
}
