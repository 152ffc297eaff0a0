import type { Statement } from '../../android/gradle/script';
import { flatten, is } from '../../source/tokens';
import { BOOLEAN, TEXT, objectOf } from '../../base/config/schema';
import type { EditKind, TextFile } from '../edit-kind';
import { ROOM, cutOut, insert, type HasRoom } from '../insertion';
import { blocksNamed, inBlock, inNewBlock, spanOf, statementsIn, statementsOf } from './script-lines';

/** One line of a `dependencies` block. */
export interface DependencyEdit extends HasRoom {
  kind: 'dependency';
  /** `group:name:version`, or a catalog's accessor such as `libs.junit`. */
  library: string;
  isTest?: boolean;
  isPlatform?: boolean;
}

function configurationOf({ isTest }: DependencyEdit, siblings: Statement[]): string {
  const has = (name: string): boolean => siblings.some((sibling) => sibling.name === name);
  const [main, test] =
    has('compile') && !has('implementation') ? ['compile', 'testCompile'] : ['implementation', 'testImplementation'];
  return isTest ? test : main;
}

/** The line as the build script would spell it. */
export function dependencyLine(file: TextFile, edit: DependencyEdit): string {
  const siblings = statementsOf(file).filter(({ names }) => names.length === 2 && names[0] === 'dependencies');
  const isKotlin = file.path.endsWith('.kts');
  const withString = siblings.find(({ value }) => value[0]?.kind === 'string');
  const usesDoubleQuotes = isKotlin || file.text[withString?.value[0]?.start ?? -1] === '"';
  const usesParentheses = isKotlin || is((withString ?? siblings[0])?.tokens[1], '(');

  const quote = usesDoubleQuotes ? '"' : "'";
  const library = edit.library.includes(':') ? quote + edit.library + quote : edit.library;
  const argument = edit.isPlatform ? `platform(${library})` : library;
  const configuration = configurationOf(edit, siblings);
  return usesParentheses ? `${configuration}(${argument})` : `${configuration} ${argument}`;
}

function declarationOf(file: TextFile, { library, isTest = false, isPlatform }: DependencyEdit): Statement | undefined {
  const wanted = (isPlatform ? 'platform' : '') + library;
  const textOf = ({ value }: Statement): string =>
    flatten(value)
      .map(({ kind, text }) => (kind === 'group' ? '' : text))
      .join('');
  const configurations = isTest ? ['testImplementation', 'testCompile'] : ['implementation', 'api', 'compile'];
  return statementsOf(file).find(
    (each) => each.names.at(-2) === 'dependencies' && configurations.includes(each.name) && textOf(each) === wanted,
  );
}

export const dependency: EditKind<DependencyEdit> = {
  schema: objectOf({ kind: TEXT, library: TEXT }, { isTest: BOOLEAN, isPlatform: BOOLEAN, room: ROOM }),
  nameOf: ({ library }) => library,

  find(file, edit) {
    const statement = declarationOf(file, edit);
    return statement && { start: spanOf(statement).start, isEdited: statement.block !== undefined };
  },

  add(file, edit) {
    const statements = statementsOf(file);
    const line = dependencyLine(file, edit);
    const blocks = blocksNamed('dependencies', file, statements);
    const ofMultiplatform = edit.isTest ? undefined : blocks.find(({ names }) => names.includes('androidMain'));
    const owner = ofMultiplatform ?? blocks.find(({ names }) => names.length === 1);
    if (!owner) return insert(file.text, edit, inNewBlock(file, 'dependencies', line));
    const configuration = /^\w+/.exec(line)?.[0];
    const lastAlike = statementsIn(owner, statements).findLast(({ name }) => name === configuration);
    return insert(file.text, edit, inBlock(file, owner, line, lastAlike));
  },

  takeOut: (file, edit) => cutOut(file.text, spanOf(declarationOf(file, edit) as Statement), edit.room),
};
