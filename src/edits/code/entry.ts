import { TEXT, objectOf } from '../../base/config/schema';
import { lineEndingOf, splice, textEnd } from '../../base/files/text';
import { allEntries, outline, type Container, type Entry } from '../../source/entries';
import { declarationOf, labelOf, typeAround } from '../../source/entry-parts';
import { dialectOf, flatten, type Token } from '../../source/tokens';
import { Misfit, Taken, type Applied, type EditKind, type TextFile } from '../edit-kind';
import { ROOM, cutOut, insert, type HasRoom } from '../insertion';
import { cutSibling, gapAmong, indented, insertBeside, lineIndentAt } from '../siblings';
import { cutItem, insertItem } from './list-items';
import { locate, targetsIn, textsOf, tokensOf, type Target, type Wanted } from './locate';
import { groupOf, placeOf } from './placement';

/** One more member, statement, branch or list item in a Java or Kotlin file. */
export interface EntryEdit extends Wanted, HasRoom {
  kind: 'entry';
  /** The white space that it came with. */
  gap?: string;
  /** What it declares, with the class around it: `Screens.Login`. */
  declares?: string;
}

/** In an entry's text, stands for one more than the highest number that its siblings have. */
export const NEXT_NUMBER = '<next number>';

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

/** What no two entries of one container may share: a name, with its parameters if it has some, or a branch's label. */
function signatureOf(entry: Entry): string | undefined {
  const label = labelOf(entry);
  if (label) return textsOf(label).join(' ');
  const { kind, name } = declarationOf(entry) ?? {};
  if (!name) return undefined;
  const parameters = kind === 'function' ? entry.tokens[entry.tokens.indexOf(name) + 1]?.children : undefined;
  return [name.text, ...textsOf(parameters ?? [])].join(' ');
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
  const signature = signatureOf(entry);
  const rival = container.entries.find((each) => signature !== undefined && signatureOf(each) === signature);
  if (rival) throw new Taken(name ?? 'such a branch', rival.start);
  // An overload's name is the others' too, so a mention of it is no reference to this one.
  const isOverload = container.entries.some((each) => declarationOf(each)?.name.text === name);
  const noted =
    name === undefined || isOverload
      ? edit
      : { ...edit, declares: [typeAround(entry), name].filter(Boolean).join('.') };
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

/** A bracket that is never closed swallows all after it, the last line break included. */
function endsUnclosed({ text, path }: TextFile): boolean {
  const whole = /\s$/.test(text) ? text : `${text}\n`;
  return outline(whole, path).entries.at(-1)?.end === whole.length;
}

export const entry: EditKind<EntryEdit> = {
  schema: objectOf(
    { kind: TEXT, text: TEXT, screen: TEXT },
    { beside: TEXT, under: TEXT, within: TEXT, gap: TEXT, declares: TEXT, room: ROOM },
  ),
  nameOf: ({ text }) => text.replace(/\s+/g, ' '),
  declares: ({ declares }) => declares,

  find(file, edit) {
    const found = locate(file, edit);
    return found && { start: found.entry.start, isEdited: found.isEdited };
  },

  add(file, edit) {
    const [target, another] = targetsIn(allEntries(outline(file.text, file.path)), edit, file.path);
    const place = edit.beside === undefined ? edit.within : `entry that starts with "${edit.beside}"`;
    if (!target || another) throw new Misfit(`it has no ${another ? 'single ' : ''}${place}`);
    return addTo(file, target, edit);
  },

  takeOut(file, edit) {
    if (endsUnclosed(file)) throw new Misfit('it has a bracket that is never closed');
    return cut(file.text, locate(file, edit)?.entry as Entry, edit);
  },
};
