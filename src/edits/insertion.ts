import { TEXT, objectOf } from '../base/config/schema';
import { splice, textEnd } from '../base/files/text';

/** What had to be written around an edit to make room for it, such as a block of its own. */
export interface Room {
  before: string;
  after: string;
}

export const ROOM = objectOf({ before: TEXT, after: TEXT });

export interface Span {
  start: number;
  end: number;
}

export interface Insertion extends Room {
  at: number;
  content: string;
}

export interface HasRoom {
  room?: Room;
}

/** The edit notes its room only when there is more to it than the white space in front, which `cutOut` takes anyway. */
export function insert<Edit extends HasRoom>(
  text: string,
  edit: Edit,
  insertion: Insertion,
): { text: string; edit: Edit } {
  const { at, before, content, after } = insertion;
  const isPlain = after === '' && before.trim() === '' && textEnd(text, at) === at;
  return {
    text: splice(text, at, at, before + content + after),
    edit: isPlain ? edit : { ...edit, room: { before, after } },
  };
}

/** Takes out the span with its room while nothing else has moved in, and else with the white space in front of it. */
export function cutOut(text: string, { start, end }: Span, room: Room | undefined): string {
  if (room && text.endsWith(room.before, start) && text.startsWith(room.after, end))
    return splice(text, start - room.before.length, end + room.after.length);
  const from = textEnd(text, start);
  // At the top of a file, the line break behind it is the one to go.
  const to = from === 0 ? end + (/^[ \t]*\r?\n?/.exec(text.slice(end))?.[0].length ?? 0) : end;
  return splice(text, from, to);
}
