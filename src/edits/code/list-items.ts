// Items between commas, with or without a comma after the last.
import { indentAt, lineEndingOf, splice, textEnd } from '../../base/files/text';
import type { Container, Entry } from '../../source/entries';
import { is, type Token } from '../../source/tokens';
import {
  goesBefore,
  indented,
  lineBreaksIn,
  lineIndentAt,
  pastComment,
  spaceAfter,
  spaceBefore,
  type Place,
} from '../siblings';

function commaAfter({ container, end }: Entry): Token | undefined {
  const next = container.group?.children.find(({ kind, start }) => kind !== 'newline' && start >= end);
  return is(next, ',') ? next : undefined;
}

/** As between the last two items. A lone item shows only whether each has a line of its own. */
function gapIn(text: string, { entries }: Container): string {
  const last = entries.at(-1) as Entry;
  const indent = indentAt(text, last.start);
  if (indent === undefined) return entries.length > 1 ? spaceBefore(text, last.start) : ' ';
  const hasBlankLines = entries.length > 1 && lineBreaksIn(spaceBefore(text, last.start)) > 1;
  return lineEndingOf(text).repeat(hasBlankLines ? 2 : 1) + indent;
}

export function insertItem(text: string, place: Place<Entry>, lines: string): string {
  const { sibling } = place;
  const gap = gapIn(text, sibling.container);
  const content = indented(lines, lineIndentAt(text, sibling.start), text);
  if (goesBefore(text, place)) return splice(text, sibling.start, sibling.start, `${content},${gap}`);
  const comma = commaAfter(sibling);
  const end = comma?.end ?? sibling.end;
  const at = lineBreaksIn(gap) > 0 ? pastComment(text, end) : end;
  if (comma) return splice(text, at, at, `${gap}${content},`);
  return splice(splice(text, at, at, gap + content), end, end, ',');
}

/** Where the white space in front of the item starts. Spaces that end the line before are not the item's. */
function startOfGap(text: string, { start }: Entry): number {
  const from = textEnd(text, start);
  return from + Math.max(0, text.slice(from, start).search(/[\r\n]/));
}

export function cutItem(text: string, item: Entry): string {
  const { entries } = item.container;
  const previous = entries[entries.indexOf(item) - 1];
  const comma = commaAfter(item);
  const end = comma?.end ?? item.end;
  const before = previous && commaAfter(previous);
  // A line comment before it would swallow whatever follows on its line.
  const followsComment =
    before !== undefined && textEnd(text, item.start) > before.end && lineBreaksIn(spaceAfter(text, end)) === 0;
  const without =
    !before || followsComment
      ? splice(text, item.start, end + spaceAfter(text, end).length)
      : splice(text, startOfGap(text, item), end);
  return before && !comma ? splice(without, before.start, before.end) : without;
}
