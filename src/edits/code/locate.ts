// Finding the place that an entry's edit names, and the entry itself once it is there.
import { Recent } from '../../base/cached';
import { indentAt, textEnd } from '../../base/files/text';
import { allEntries, outline, ownersOf, type Container, type Entry } from '../../source/entries';
import { declarationOf, headingOf } from '../../source/entry-parts';
import { dialectOf, flatten, is, tokenize, type Token } from '../../source/tokens';
import { codePieces } from '../../source/unformatted';
import type { TextFile } from '../edit-kind';
import { lineIndentAt, pastComment } from '../siblings';

export interface Anchor {
  /** How one of its siblings starts. */
  beside?: string;
  /** How an entry around that sibling starts, where several entries of the file start as it does. */
  under?: string;
  /** The class, function or property whose body takes it, when no entry starts that way. */
  within?: string;
}

export interface Wanted extends Anchor {
  /** Its lines, from the left margin, without a comma after them. */
  text: string;
  /** The screen that it is for. By the names that hold this, the entry is known after someone has edited it. */
  screen: string;
}

export interface Target {
  container: Container;
  model?: Entry;
}

export const textsOf = (tokens: Token[]): string[] =>
  flatten(tokens)
    .filter(({ kind }) => kind !== 'newline')
    .map(({ text }) => text);

export const tokensOf = (code: string, path: string): Token[] =>
  tokenize(code, dialectOf(path)).filter(({ kind }) => kind !== 'newline');

function startingWith(start: string, path: string): (entry: Entry) => boolean {
  const wanted = textsOf(tokensOf(start, path));
  return ({ tokens }) => {
    const texts = tokens[0]?.text === wanted[0] ? textsOf(tokens) : [];
    return wanted.length > 0 && wanted.every((text, at) => texts[at] === text);
  };
}

/** The body of a declaration: an enum's constants, else its last braces, else its last brackets. */
export function bodyOf({ inner }: Entry): Container | undefined {
  return inner.find(({ kind }) => kind === 'enum') ?? inner.findLast(({ group }) => is(group, '{')) ?? inner.at(-1);
}

const declares = (entry: Entry, name: string): boolean =>
  entry.tokens.some(({ text }) => text === name) && declarationOf(entry)?.name.text === name;

/** One for each container that fits. The place is certain only when there is just one. */
export function targetsIn(entries: Entry[], { beside, under, within }: Anchor, path: string): Target[] {
  const isUnder = (entry: Entry): boolean => under === undefined || ownersOf(entry).some(startingWith(under, path));
  const models = beside === undefined ? [] : entries.filter(startingWith(beside, path)).filter(isUnder);
  const owners = entries.filter((entry) => within !== undefined && declares(entry, within));
  const bodies = owners.flatMap((owner) => bodyOf(owner) ?? []);
  const targets = [
    ...new Map(models.map((model) => [model.container, { container: model.container, model }])).values(),
  ];
  const inBodies = targets.filter(({ container }) => bodies.includes(container));
  if (inBodies.length > 0) return inBodies;
  return targets.length > 0 ? targets : bodies.map((container) => ({ container }));
}

/** Its first word, and its names that hold the screen's. */
function identityOf(tokens: Token[], screen: string): string {
  const isOwn = (text: string): boolean => text.replace(/[-_]/g, '').toLowerCase().includes(screen.toLowerCase());
  const texts = textsOf(tokens);
  const own = [...new Set(texts.filter(isOwn))].sort();
  return own.length === 0 ? texts.join(' ') : [headingOf({ tokens }).rest[0]?.text, ...own].join(' ');
}

/** A comment on the lines just above the entry, or after it. Taking the entry out would leave that to another. */
function hasComment(text: string, { start, end }: Entry): boolean {
  if (indentAt(text, start) === undefined) return false;
  const previousEnd = textEnd(text, start);
  const previousLine = text
    .slice(text.lastIndexOf('\n', previousEnd - 1) + 1, previousEnd)
    .slice(lineIndentAt(text, previousEnd).length);
  const lineEnd = text[end] === ',' ? end + 1 : end;
  return /^(\/\/|\/\*|\*)/.test(previousLine) || text.slice(lineEnd, pastComment(text, lineEnd)).trim() !== '';
}

interface Located {
  entry: Entry;
  isEdited: boolean;
}

const recentSearches = new Recent<Located | undefined>();

/** Trying an edit looks for the same entry in the same text several times. */
export function locate(file: TextFile, wanted: Wanted): Located | undefined {
  const key = JSON.stringify([file.path, wanted.text, wanted.screen, wanted.beside, wanted.under, wanted.within]);
  return recentSearches.get(file.text, key, () => search(file, wanted));
}

/** Where its place can no longer be told, only a lone, exact copy is ours. */
function search({ text, path }: TextFile, wanted: Wanted): Located | undefined {
  const entries = allEntries(outline(text, path));
  const identity = identityOf(tokensOf(wanted.text, path), wanted.screen);
  const pieces = codePieces(wanted.text).join(' ');
  const targets = targetsIn(entries, wanted, path);
  const withSiblings = entries.filter(({ container }) => container.entries.length > 1);
  const candidates = targets.length > 0 ? targets.flatMap(({ container }) => container.entries) : withSiblings;
  const alike = candidates.filter(({ tokens }) => identityOf(tokens, wanted.screen) === identity);
  const [exact, another] = alike.filter(({ start, end }) => codePieces(text.slice(start, end)).join(' ') === pieces);
  if (targets.length === 0 && (!exact || another)) return undefined;
  const entry = exact ?? alike[0];
  return entry && { entry, isEdited: entry !== exact || hasComment(text, entry) };
}
