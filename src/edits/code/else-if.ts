import { TEXT, objectOf } from '../../base/config/schema';
import { splice, textEnd } from '../../base/files/text';
import { conditionOf, conditionalLinks } from '../../source/else-if';
import { allEntries, outline, ownersOf } from '../../source/entries';
import { declarationOf } from '../../source/entry-parts';
import type { Token } from '../../source/tokens';
import { codePieces } from '../../source/unformatted';
import { Misfit, type EditKind, type TextFile } from '../edit-kind';
import type { Span } from '../insertion';
import { indented, lineIndentAt, pastComment, spaceBefore } from '../siblings';
import { textsOf, tokensOf } from './locate';

/** One more link in a chain of `else if`. */
export interface ElseIfEdit {
  kind: 'else-if';
  /** Its lines, from the left margin. */
  text: string;
  /** The `if (…)` of the link that it follows. */
  beside?: string;
  /** The function that has the chain. */
  within?: string;
}

interface Link extends Span {
  /** The white space in front of the chain's `else`s. */
  gap: string;
}

export const isElseIf = (text: string): boolean => /^else\s+if\b/.test(text);

const conditionIn = (tokens: Token[]): string =>
  textsOf(tokens.filter(({ kind }) => kind === 'group').slice(0, 1)).join(' ');

/** The links that have the condition of `code`. */
function linksLike(code: string, { text, path }: TextFile, within: string | undefined): Link[] {
  const wanted = conditionIn(tokensOf(code, path));
  return allEntries(outline(text, path)).flatMap((entry) => {
    const links = conditionalLinks(entry);
    if (links.length === 0) return [];
    if (within !== undefined && ![entry, ...ownersOf(entry)].some((each) => declarationOf(each)?.name.text === within))
      return [];
    const gap = spaceBefore(text, links[1]?.[0]?.start ?? 0);
    return links
      .filter((link) => conditionOf(link) && conditionIn(link) === wanted)
      .map((link) => ({ start: link[0]?.start ?? 0, end: link.at(-1)?.end ?? 0, gap }));
  });
}

export const elseIf: EditKind<ElseIfEdit> = {
  schema: objectOf({ kind: TEXT, text: TEXT }, { beside: TEXT, within: TEXT }),
  nameOf: ({ text }) => text.replace(/\s+/g, ' '),

  find(file, { text, within }) {
    const [link] = linksLike(text, file, within);
    if (!link) return undefined;
    const present = file.text.slice(link.start, link.end);
    return { start: link.start, isEdited: codePieces(present).join(' ') !== codePieces(text).join(' ') };
  },

  // Right after its model, since a later link may catch every screen.
  add(file, edit) {
    const { text } = file;
    const [model, another] = edit.beside === undefined ? [] : linksLike(edit.beside, file, edit.within);
    if (!model || another) throw new Misfit(`it has no single chain with "${edit.beside ?? 'else if'}"`);
    const at = model.gap.includes('\n') ? pastComment(text, model.end) : model.end;
    const content = indented(edit.text, lineIndentAt(text, model.start), text);
    return { text: splice(text, at, at, (model.gap || ' ') + content), edit };
  },

  takeOut(file, { text, within }) {
    const { start, end } = linksLike(text, file, within)[0] as Link;
    const from = textEnd(file.text, start);
    const isLastOnLine = /^[ \t]*\r?\n/.test(file.text.slice(end));
    const followsComment = /\/\/.*$/.test(file.text.slice(file.text.lastIndexOf('\n', from - 1) + 1, from));
    // A line comment in front would swallow the `else` that follows.
    if (followsComment && !isLastOnLine) return splice(file.text, start, end + Number(file.text[end] === ' '));
    return splice(file.text, from, end);
  },
};
