import { rememberingRecent } from '../../base/cached';
import { TEXT, objectOf } from '../../base/config/schema';
import { lineEndingOf, splice } from '../../base/files/text';
import { outline, type Entry } from '../../source/entries';
import { wordsIn } from '../../source/entry-parts';
import { packageOf, simpleNameOf } from '../../source/header';
import { is } from '../../source/tokens';
import { escapeKotlinName } from '../../screen/packages';
import { Misfit, type EditKind, type TextFile } from '../edit-kind';
import type { Span } from '../insertion';
import { cutSibling, insertBeside, type Place } from '../siblings';

export interface ImportEdit {
  kind: 'import';
  /** A full name. Java's static imports start with `static `. */
  name: string;
}

interface Import extends Span {
  name: string;
}

interface Header {
  package?: Import;
  imports: Import[];
  /** All that follows them. */
  body: Entry[];
}

function parseHeader(text: string, path: string): Header {
  const { entries } = outline(text, path);
  const lines = (keyword: string): Import[] =>
    entries
      .filter(({ tokens }) => is(tokens[0], keyword))
      .map(({ tokens, start, end }) => {
        const parts = tokens.slice(1).filter((token) => !is(token, ';'));
        const name = parts
          .map((token) => (is(token, 'static') ? 'static ' : is(token, 'as') ? ' as ' : token.text))
          .join('');
        // Kotlin's optional semicolon is part of the line.
        return { name, start, end: text[end] === ';' ? end + 1 : end };
      });
  const body = entries.filter(({ tokens }) => !is(tokens[0], 'import', 'package'));
  return { package: lines('package')[0], imports: lines('import'), body };
}

const recentHeader = rememberingRecent(parseHeader);

const readHeader = ({ text, path }: TextFile): Header => recentHeader(text, path);

export function importLine(name: string, path: string): string {
  return path.endsWith('.java') ? `import ${name};` : `import ${escapeKotlinName(name)}`;
}

function sharedSegments(a: string, b: string): number {
  const [ofA, ofB] = [a.split('.'), b.split('.')];
  const firstDifference = ofA.findIndex((segment, at) => segment !== ofB[at]);
  return firstDifference < 0 ? ofA.length : firstDifference;
}

/** In order among the imports that are most like it. That suits every way of grouping them. */
function placeAmong(imports: Import[], name: string): Place {
  const most = Math.max(...imports.map((each) => sharedSegments(each.name, name)));
  const related = imports.filter((each) => sharedSegments(each.name, name) === most);
  const previous = related.findLast((each) => each.name < name);
  return previous ? { side: 'after', sibling: previous } : { side: 'before', sibling: related[0] as Import };
}

export const importEdit: EditKind<ImportEdit> = {
  schema: objectOf({ kind: TEXT, name: TEXT }),
  nameOf: ({ name }) => name,

  find(file, { name }) {
    const header = readHeader(file);
    const line = header.imports.find((each) => each.name === name || each.name === `${packageOf(name)}.*`);
    const isNeighbour = (header.package?.name ?? '') === packageOf(name);
    return line || isNeighbour ? { start: line?.start ?? 0, isEdited: false } : undefined;
  },

  add(file, edit) {
    const { text, path } = file;
    const { imports, package: packageLine } = readHeader(file);
    const rival = imports.find(({ name }) => name.split(/[. ]/).at(-1) === simpleNameOf(edit.name));
    if (rival) throw new Misfit(`it imports ${rival.name}, which has the same name as ${edit.name}`);
    const line = importLine(edit.name, path);
    const eol = lineEndingOf(text);
    if (imports.length > 0) return { text: insertBeside(text, placeAmong(imports, edit.name), eol, line), edit };
    const gap = eol + eol;
    const withLine = packageLine
      ? insertBeside(text, { side: 'after', sibling: packageLine }, gap, line)
      : splice(text, 0, 0, line + gap);
    return { text: withLine, edit };
  },

  takeOut(file, { name }) {
    const { imports, body } = readHeader(file);
    const line = imports.find((each) => each.name === name);
    const isUsed = body.some(({ tokens }) => wordsIn(tokens).some(({ text }) => text === simpleNameOf(name)));
    if (!line || isUsed) return file.text;
    // The blank line that the first import brought goes with the last one.
    const eol = lineEndingOf(file.text);
    return cutSibling(file.text, line, imports.length > 1 ? eol : eol + eol);
  },
};
