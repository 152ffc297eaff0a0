// Putting text among siblings, and taking it out so that the rest is as before, whatever has come or gone beside it.
import { indentAt, lineEndingOf, splice, textEnd } from '../base/files/text';
import type { Span } from './insertion';

export interface Place<Sibling extends Span = Span> {
  side: 'before' | 'after';
  sibling: Sibling;
}

const FEWEST_SORTED = 3;

export const lineBreaksIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

export const spaceBefore = (text: string, offset: number): string => text.slice(textEnd(text, offset), offset);

export function spaceAfter(text: string, offset: number): string {
  const space = /[ \t\r\n]*/y;
  space.lastIndex = offset;
  return space.exec(text)?.[0] ?? '';
}

/** The end of the line, when only a comment follows on it. Else `offset` itself. */
export function pastComment(text: string, offset: number): number {
  const rest = /[ \t]*(\/\/[^\r\n]*|\/\*[^\r\n]*?\*\/[ \t]*|<!--[^\r\n]*?-->[ \t]*)?(?=[\r\n])/y;
  rest.lastIndex = offset;
  return offset + (rest.exec(text)?.[0].length ?? 0);
}

/** The indentation of the line that holds `offset`. */
export function lineIndentAt(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}

/** Lines that are written from the left margin, as they must read at this indentation. */
export function indented(lines: string, indent: string, text: string): string {
  const [first, ...rest] = lines.split(/\r\n?|\n/);
  return [first, ...rest.map((line) => line && indent + line)].join(lineEndingOf(text));
}

/** The line breaks that most of the siblings have between them, and their indentation. Undefined when they share a line. */
export function gapAmong(text: string, siblings: Span[], model: Span, hasBlankLine: boolean): string | undefined {
  const indent = indentAt(text, model.start);
  if (indent === undefined) return undefined;
  const gaps = siblings.slice(0, -1).map(({ end }) => spaceAfter(text, pastComment(text, end)));
  const blank = gaps.filter((gap) => lineBreaksIn(gap) > 1).length;
  const isSpaced = gaps.length === 0 ? hasBlankLine : blank * 2 > gaps.length;
  return lineEndingOf(text).repeat(isSpaced ? 2 : 1) + indent;
}

/** In order if the group is sorted, else at its end. The group has at least one member. */
export function placeIn<Sibling extends Span>(
  group: Sibling[],
  keyOf: (sibling: Sibling) => string,
  key: string,
): Place<Sibling> {
  const keys = group.map((sibling) => keyOf(sibling).toLowerCase());
  const isSorted = keys.length >= FEWEST_SORTED && keys.every((each, at) => at === 0 || (keys[at - 1] ?? '') <= each);
  const next = isSorted ? keys.findIndex((each) => each > key.toLowerCase()) : -1;
  if (next === 0) return { side: 'before', sibling: group[0] as Sibling };
  return { side: 'after', sibling: group.at(next < 0 ? -1 : next - 1) as Sibling };
}

/** A comment above the sibling is the sibling's, so nothing goes between them. */
export function goesBefore(text: string, { side, sibling }: Place): boolean {
  const end = textEnd(text, sibling.start);
  const previousLine = text.slice(text.lastIndexOf('\n', end - 1) + 1, end);
  return side === 'before' && !/(\*\/|-->)$|\/\//.test(previousLine);
}

export function insertBeside(text: string, place: Place, gap: string, content: string): string {
  const { sibling } = place;
  if (goesBefore(text, place)) return splice(text, sibling.start, sibling.start, content + gap);
  const at = lineBreaksIn(gap) > 0 ? pastComment(text, sibling.end) : sibling.end;
  return splice(text, at, at, gap + content);
}

/** Takes the span out with the gap that it came with, on whichever side that now is. */
export function cutSibling(text: string, { start, end }: Span, gap = ''): string {
  const [before, after] = [spaceBefore(text, start), spaceAfter(text, end)];
  const isGap = (space: string): boolean => gap !== '' && lineBreaksIn(space) === lineBreaksIn(gap);
  if (isGap(before) && text.endsWith(gap, start)) return splice(text, start - gap.length, end);
  if (isGap(after) && text.startsWith(gap, end)) return splice(text, start, end + gap.length);
  // The file was reformatted. The wider space sets a group apart, and stays.
  const isFirstOfGroup =
    lineBreaksIn(after) > 0 &&
    lineBreaksIn(after) < lineBreaksIn(before) &&
    !/^([})\]]|<\/|$)/.test(text.slice(end + after.length, end + after.length + 2));
  if (isFirstOfGroup || start === before.length) return splice(text, start, end + after.length);
  // A line comment before it would swallow whatever follows on its line.
  const sharesLine = lineBreaksIn(after) === 0 && lineBreaksIn(before) > 0;
  return sharesLine ? splice(text, start, end + after.length) : splice(text, start - before.length, end);
}
