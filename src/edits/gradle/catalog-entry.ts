import { escapeRegExp, lineEndingOf } from '../../base/files/text';
import { TEXT, objectOf } from '../../base/config/schema';
import type { EditKind, TextFile } from '../edit-kind';
import { ROOM, cutOut, insert, type HasRoom, type Span } from '../insertion';

/** One key of a version catalog. */
export interface CatalogEntryEdit extends HasRoom {
  kind: 'catalog-entry';
  table: 'versions' | 'libraries';
  key: string;
  /** As TOML. */
  value: string;
}

interface Line extends Span {
  text: string;
  key?: string;
}

const TABLE_HEADER = /^\[[^\]]*\]/;
const KEY = /^["']?([\w.-]+)["']?\s*=/;

/** A table's header and lines, without blank ones and comments. Empty when the catalog has no such table. */
export function linesOfTable(text: string, table: string): Line[] {
  const lines = [...text.matchAll(/^[ \t]*([^\s#].*)$/gm)].map(({ 0: whole, 1: content = '', index }) => ({
    text: content,
    key: KEY.exec(content)?.[1],
    start: index + whole.length - content.length,
    end: index + whole.length,
  }));
  const header = new RegExp(`^\\[\\s*${escapeRegExp(table)}\\s*\\]`);
  const first = lines.findIndex((line) => header.test(line.text));
  if (first < 0) return [];
  const next = lines.findIndex((line, at) => at > first && TABLE_HEADER.test(line.text));
  return lines.slice(first, next < 0 ? undefined : next);
}

function lineOf({ text }: TextFile, { table, key }: CatalogEntryEdit): Line | undefined {
  return linesOfTable(text, table).find((line) => line.key === key);
}

/** In order when the table is sorted, else at its end. */
function previousLine(lines: Line[], key: string): Line | undefined {
  const keys = lines.flatMap((line) => line.key?.toLowerCase() ?? []);
  const isSorted = keys.length > 1 && keys.every((each, at) => at === 0 || (keys[at - 1] ?? '') <= each);
  const next = isSorted ? lines.findIndex((line) => line.key && line.key.toLowerCase() > key.toLowerCase()) : -1;
  return next < 0 ? lines.at(-1) : lines[next - 1];
}

export const catalogEntry: EditKind<CatalogEntryEdit> = {
  schema: objectOf({ kind: TEXT, table: { enum: ['versions', 'libraries'] }, key: TEXT, value: TEXT }, { room: ROOM }),
  nameOf: ({ table, key }) => `${table}.${key}`,

  find(file, edit) {
    const line = lineOf(file, edit);
    const bare = (text: string): string => text.replace(/\s/g, '');
    return line && { start: line.start, isEdited: bare(line.text) !== bare(`${edit.key}=${edit.value}`) };
  },

  add({ text }, edit) {
    const eol = lineEndingOf(text);
    const content = `${edit.key} = ${edit.value}`;
    const previous = previousLine(linesOfTable(text, edit.table), edit.key);
    if (previous) return insert(text, edit, { at: previous.end, before: eol, content, after: '' });
    const gap = /[\r\n]$/.test(text) ? eol : eol + eol;
    return insert(text, edit, { at: text.length, before: `${gap}[${edit.table}]${eol}`, content, after: eol });
  },

  takeOut: (file, edit) => cutOut(file.text, lineOf(file, edit) as Line, edit.room),
};
