import { TEXT, objectOf } from '../../base/config/schema';
import { lineEndingOf, splice, textEnd } from '../../base/files/text';
import { allEntries, outline, type Container, type Entry } from '../../source/entries';
import { declarationOf, headingOf, typeAround } from '../../source/entry-parts';
import { dialectOf, flatten, is, tokenize, type Token } from '../../source/tokens';
import { codePieces } from '../../source/unformatted';
import { Misfit, type Applied, type EditKind, type TextFile } from '../edit-kind';
import { ROOM, cutOut, insert, type HasRoom } from '../insertion';
import { cutSibling, gapAmong, indented, insertBeside, lineIndentAt } from '../siblings';
import { cutItem, insertItem } from './list-items';
import { groupOf, placeOf } from './placement';

/** One more member, statement, branch or list item in a Java or Kotlin file. */
export interface EntryEdit extends HasRoom {
  kind: 'entry';
  /** Its lines, from the left margin, without a comma after them. */
  text: string;
  /** The screen that it is for. By the names that hold this, the entry is known after someone has edited it. */
  screen: string;
  /** How one of its siblings starts. It goes beside each entry that does. */
  beside?: string;
  /** The class, function or property whose body takes it, when no entry starts that way. */
  within?: string;
  /** The white space that it came with. */
  gap?: string;
  /** What it declares, with the class around it: `Screens.Login`. */
  declares?: string;
}

/** In an entry's text, stands for one more than the highest number that its siblings have. */
export const NEXT_NUMBER = '<next number>';

interface Target {
  container: Container;
  model?: Entry;
}

const textsOf = (tokens: Token[]): string[] =>
  flatten(tokens).flatMap(({ kind, text }) => (kind === 'newline' ? [] : text));
const tokensOf = (code: string, path: string): Token[] =>
  tokenize(code, dialectOf(path)).filter(({ kind }) => kind !== 'newline');

export function entriesStartingWith(entries: Entry[], start: string, path: string): Entry[] {
  const wanted = textsOf(tokensOf(start, path));
  return entries.filter(({ tokens }) => {
    const texts = tokens[0]?.text === wanted[0] ? textsOf(tokens) : [];
    return wanted.length > 0 && wanted.every((text, at) => texts[at] === text);
  });
}

/** The body of a declaration: an enum's constants, else its last braces, else its last brackets. */
export function bodyOf({ inner }: Entry): Container | undefined {
  return inner.find(({ kind }) => kind === 'enum') ?? inner.findLast(({ group }) => is(group, '{')) ?? inner.at(-1);
}

function targetsIn(entries: Entry[], { beside, within }: EntryEdit, path: string): Target[] {
  const models = beside === undefined ? [] : entriesStartingWith(entries, beside, path);
  if (models.length > 0)
    return [...new Map(models.map((model) => [model.container, { container: model.container, model }])).values()];
  const [owner, another] = entries.filter(
    (entry) => within !== undefined && declarationOf(entry)?.name.text === within,
  );
  const container = owner && !another ? bodyOf(owner) : undefined;
  return container ? [{ container }] : [];
}

/** Its first word, and its names that hold the screen's. */
function identityOf(tokens: Token[], screen: string): string {
  const isOwn = (text: string): boolean => text.replace(/[-_]/g, '').toLowerCase().includes(screen.toLowerCase());
  const own = [...new Set(textsOf(tokens).filter(isOwn))].sort();
  return own.length === 0 ? textsOf(tokens).join(' ') : [headingOf({ tokens }).rest[0]?.text, ...own].join(' ');
}

/** Where its place can no longer be told, only a lone, exact copy is ours. */
function locate({ text, path }: TextFile, edit: EntryEdit): { entry: Entry; isEdited: boolean }[] {
  const entries = allEntries(outline(text, path));
  const identity = identityOf(tokensOf(edit.text, path), edit.screen);
  const pieces = codePieces(edit.text).join(' ');
  const targets = targetsIn(entries, edit, path);
  const candidates =
    targets.length > 0
      ? targets.flatMap(({ container }) => container.entries)
      : entries.filter(({ container }) => container.entries.length > 1);
  const found = candidates
    .filter(({ tokens }) => identityOf(tokens, edit.screen) === identity)
    .map((entry) => ({ entry, isEdited: codePieces(text.slice(entry.start, entry.end)).join(' ') !== pieces }));
  const exact = found.filter(({ isEdited }) => !isEdited);
  if (targets.length === 0) return exact.length === 1 ? exact : [];
  return exact.length > 0 ? exact : found;
}

function addToEmpty(text: string, { group, kind }: Container, edit: EntryEdit): Applied<EntryEdit> {
  const { start, end } = group as Token;
  if (kind === 'list') return insert(text, edit, { at: start + 1, before: '', content: edit.text, after: '' });
  const eol = lineEndingOf(text);
  const outer = lineIndentAt(text, start);
  const indent = outer + (/^([ \t]+)[^\s*]/m.exec(text)?.[1] ?? '    ');
  const at = textEnd(text, end - 1);
  const after = /[\r\n]/.test(text.slice(at, end)) ? '' : eol + outer;
  return insert(text, edit, { at, before: eol + indent, content: indented(edit.text, indent, text), after });
}

function withNumber(edit: EntryEdit, { entries }: Container): EntryEdit {
  if (!edit.text.includes(NEXT_NUMBER)) return edit;
  const numbers = flatten(entries.flatMap(({ tokens }) => tokens)).filter(({ kind }) => kind === 'number');
  const highest = numbers.reduce((most, { text }) => Math.max(most, Number(text.replace(/_|L$/g, '')) || 0), 0);
  return { ...edit, text: edit.text.replaceAll(NEXT_NUMBER, String(Math.floor(highest) + 1)) };
}

function addTo({ text, path }: TextFile, { container, model }: Target, wanted: EntryEdit): Applied<EntryEdit> {
  const edit = withNumber(wanted, container);
  const entry: Entry = {
    tokens: tokensOf(edit.text, path),
    start: 0,
    end: 0,
    container,
    inner: [],
    isKotlin: dialectOf(path) !== 'java',
  };
  const name = declarationOf(entry)?.name.text;
  const isOwnName = name !== undefined && !container.entries.some((each) => declarationOf(each)?.name.text === name);
  const noted = isOwnName ? { ...edit, declares: [typeAround(entry), name].filter(Boolean).join('.') } : edit;
  if (container.entries.length === 0) return addToEmpty(text, container, noted);

  const group = groupOf(text, container, model);
  if (group.length === 0) throw new Misfit('no entry there can safely be followed by another');
  const place = placeOf(group, entry);
  if (container.kind !== 'block') return { text: insertItem(text, place, edit.text), edit: noted };
  const hasBlankLine = edit.text.includes('\n') || (name !== undefined && declarationOf(entry)?.kind === 'function');
  const gap =
    gapAmong(text, group.length > 1 ? group : container.entries, place.sibling, hasBlankLine) ??
    (entry.isKotlin ? '; ' : ' ');
  const content = indented(edit.text, lineIndentAt(text, place.sibling.start), text);
  return { text: insertBeside(text, place, gap, content), edit: { ...noted, gap } };
}

function cut(text: string, entry: Entry, { gap, room }: EntryEdit): string {
  const { kind, entries } = entry.container;
  if (entries.length === 1) return kind === 'list' ? splice(text, entry.start, entry.end) : cutOut(text, entry, room);
  return kind === 'block' ? cutSibling(text, entry, gap) : cutItem(text, entry);
}

export const entry: EditKind<EntryEdit> = {
  schema: objectOf(
    { kind: TEXT, text: TEXT, screen: TEXT },
    { beside: TEXT, within: TEXT, gap: TEXT, declares: TEXT, room: ROOM },
  ),
  nameOf: ({ text }) => text.replace(/\s+/g, ' '),
  declares: ({ declares }) => declares,

  find(file, edit) {
    const [first] = locate(file, edit);
    return first && { start: first.entry.start, isEdited: first.isEdited };
  },

  add(file, edit) {
    const targets = targetsIn(allEntries(outline(file.text, file.path)), edit, file.path);
    if (targets.length === 0)
      throw new Misfit(
        `it has no ${edit.beside === undefined ? `single ${edit.within}` : `entry that starts with "${edit.beside}"`}`,
      );
    // From the last, so that the offsets of the others hold.
    return targets.reduceRight(({ text }, target) => addTo({ ...file, text }, target, edit), { text: file.text, edit });
  },

  takeOut: (file, edit) => locate(file, edit).reduceRight((text, found) => cut(text, found.entry, edit), file.text),
};
