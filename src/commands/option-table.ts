// Every option, declared once. The library's types and checks, the flags and the test of the docs all come from here.
import { BOOLEAN, TEXT, listOf, mapOf, objectOf, type Schema } from '../base/config/schema';
import type { Decision, Language } from '../base/public-types';

export type CommandName = 'mvp' | 'remove' | 'inspect' | 'list' | 'eject' | 'learn';

/** The help of each flag. Some commands may have a text of their own. */
export type Flags = Record<string, string | ({ all: string } & Partial<Record<CommandName, string>>)>;

export interface OptionSpec<Value = unknown, Command extends CommandName = CommandName> {
  schema: Schema;
  commands: readonly Command[];
  /** Empty for an option that only the library has, or that is an argument. */
  flags: Flags;
  /** Never set. It carries the type of the value. */
  value?: Value;
}

type Declare<Value> = <Command extends CommandName>(
  commands: readonly Command[],
  flags?: Flags,
) => OptionSpec<Value, Command>;

function ofType<Value>(schema: Schema): Declare<Value> {
  return (commands, flags = {}) => ({ schema, commands, flags });
}

const text = ofType<string>(TEXT);
const boolean = ofType<boolean>(BOOLEAN);
const nameOrNone = ofType<string | false>({ type: ['string', 'boolean'] });
const texts = ofType<string[]>(listOf(TEXT));
const language = ofType<Language>({ enum: ['java', 'kotlin'] });
const values = ofType<Record<string, string | boolean | number>>(mapOf({ type: ['string', 'boolean', 'number'] }));
const decisions = ofType<Decision[]>(
  listOf(objectOf({ path: TEXT, action: { enum: ['overwrite', 'skip'] } }, { fingerprint: TEXT })),
);

const SCREENS = ['mvp', 'remove'] as const;
const SAVING = ['eject', 'learn'] as const;
const TARGETED = [...SCREENS, 'inspect', 'learn'] as const;
const WRITING = [...SCREENS, ...SAVING] as const;

export const OPTIONS = {
  /** Module names, such as `Login`. */
  names: texts(SCREENS),
  /** One more module name. */
  module: text(SCREENS, { '--module <name>': 'the module name, same as the argument' }),
  author: text(SCREENS, { '--author <text>': 'for the file headers' }),
  description: text(SCREENS, { '--description <text>': 'for the file headers' }),
  /** As `yyyy-mm-dd`. */
  date: text(SCREENS, { '--date <yyyy-mm-dd>': 'for the file headers (default: SOURCE_DATE_EPOCH, else today)' }),
  /** Any file or folder in or just above the project. Default: the current folder. */
  project: text([...TARGETED, 'list', 'eject'], {
    '--project <path>': 'a file or folder in or just above the project (default: here)',
  }),
  /** `:feature:auth` or `feature/auth`. */
  gradleModule: text(TARGETED, { '--gradle-module <path>': 'such as :feature:auth or feature/auth' }),
  /** A source folder. It sets the Gradle module, the source set and the parent package. */
  into: text(TARGETED, { '--into <folder>': 'a source folder: sets the Gradle module, source set and parent package' }),
  /** The package of `R`, for when it cannot be read from the build. */
  namespace: text(TARGETED, { '--namespace <pkg>': 'the package of R, for when it cannot be read from the build' }),
  /** What a running build knows: the namespace of each Gradle module, by its folder. Only `namespace` outranks it. */
  namespaces: ofType<Record<string, string>>(mapOf(TEXT))(TARGETED),
  language: language(TARGETED, { '--language <language>': 'default: what most of the Gradle module is written in' }),
  package: text(SCREENS, {
    '--package <pkg>': '.ui.login is below the namespace (default: <namespace>.<lowercased name>)',
  }),
  basePackage: text(SCREENS, { '--base-package <pkg>': 'default: <namespace>.base' }),
  /** False for a Fragment-only screen. When removing, false keeps the Activity. */
  activity: boolean(SCREENS, {
    '--activity': 'with an Activity, whatever the config says',
    '--no-activity': {
      all: 'Fragment only, for single-activity apps',
      remove: 'keep the Activity, its layout and its entry',
    },
  }),
  /** False to leave the manifest alone. */
  manifest: boolean(SCREENS, { '--no-manifest': 'leave the manifest alone, and print what to change' }),
  /** False to leave the build script alone. */
  gradle: boolean(SCREENS, { '--no-gradle': 'leave the build script alone, and print what to add' }),
  /** False to leave shared files alone: components, modules, graphs, routers and strings. */
  wiring: boolean(SCREENS, {
    '--no-wiring': 'leave components, graphs and other shared files alone, and print what to change',
  }),
  /** Also generate a JUnit test of the presenter. When removing, false keeps the test. */
  test: boolean(SCREENS, {
    '--test': 'with a JUnit test of the presenter',
    '--no-test': { all: 'without one, whatever the config says', remove: 'keep the test' },
  }),
  /** A template set, by name or folder. */
  template: text(SCREENS, { '--template <set>': 'a template set, by name or folder' }),
  /** An existing screen to follow. */
  like: text(SCREENS, { '--like <Screen>': 'follow an existing screen of the project' }),
  /** Follow the project's own MVP screens, with no sample to name. Without any, follow its conventions. */
  houseStyle: boolean(SCREENS, {
    '--house-style': 'follow the project: its MVP screens, else its packages, layout names and UI toolkit',
    '--no-house-style': 'use the template set, whatever the config says',
  }),
  /** The Fragment shows a composable, and has no layout. */
  compose: boolean(SCREENS, {
    '--compose': "the Fragment's content is a composable",
    '--no-compose': "the Fragment's content is a layout",
  }),
  /** The navigation graph that the Fragment joins, by name; false for none. */
  navGraph: nameOrNone(SCREENS, {
    '--nav-graph <name>': 'add the Fragment to that navigation graph',
    '--no-nav-graph': 'add it to none',
  }),
  /** Also write `houseStyle` into `.scaffold/config.json`. */
  saveHouseStyle: boolean(['mvp']),
  /** The template set's extra values. */
  set: values(SCREENS, { '--set <key=value>': 'an extra template value; repeatable' }),
  /** The existing screen to learn from. */
  screen: text(['learn']),
  /** The name of the new set. */
  name: text(SAVING, { '--name <set>': 'the name of the new set' }),
  /** Plan, and write nothing. */
  dryRun: boolean(WRITING, { '--dry-run': 'write nothing' }),
  /** A dry run whose changes carry unified diffs. */
  diff: boolean(WRITING, { '--diff': 'write nothing, and print unified diffs' }),
  /** Overwrite files that differ. Never a base class. */
  force: boolean(WRITING, {
    '--force': {
      all: 'overwrite files that differ; never a base class',
      remove: 'also remove edited files, and screens that are still referred to',
    },
  }),
  /** Keep files that differ. */
  skipExisting: boolean(['mvp', ...SAVING], { '--skip-existing': 'keep files that differ' }),
  /** Answers to single conflicts of an earlier result. */
  decisions: decisions(['mvp', ...SAVING]),
};

type Table = typeof OPTIONS;

export type OptionsOf<Command extends CommandName> = {
  [Name in keyof Table as Command extends Table[Name]['commands'][number] ? Name : never]?: Table[Name]['value'];
};
