// How a set names the place of the sample's entry, so that an edit of the rest of that entry does not lose it.
import { bodyOf, targetsIn, type Anchor } from '../../edits/code/locate';
import { ownersOf, type Entry } from '../../source/entries';
import { declarationOf } from '../../source/entry-parts';
import { flatten } from '../../source/tokens';
import type { Stems } from './new-names';
import type { CodeFile } from './shared-files';

/** The entry's text up to an offset, on one line. */
function textUpTo({ text }: CodeFile, { start }: Entry, end: number): string {
  const withoutComments = text.slice(start, end).replace(/\s+\/\/.*|\/\*[^]*?\*\//g, '');
  return withoutComments.replace(/\s+/g, ' ');
}

/** Shortest first: up to the sample's name, then up to each later word. An item of a list is short, and is given whole. */
function startsOf(file: CodeFile, entry: Entry, stems: Stems): string[] {
  const words = flatten(entry.tokens).filter(({ kind }) => kind === 'word');
  const first = words.findIndex(({ text }) => stems.areIn(text));
  const ends = first < 0 || entry.container.kind === 'list' ? [] : words.slice(first).map(({ end }) => end);
  return [...ends, entry.end].map((end) => textUpTo(file, entry, end));
}

/** Up to its name, or to its first brackets. What is added inside it does not change that. */
function headOf(file: CodeFile, owner: Entry, inner: Entry): string {
  const name = declarationOf(owner)?.name;
  const beforeBrackets = owner.tokens.findLast(
    (token, at) => token.end <= inner.start && owner.tokens.slice(0, at + 1).every(({ kind }) => kind !== 'group'),
  );
  const last = name && name.end <= inner.start ? name : beforeBrackets;
  return textUpTo(file, owner, last?.end ?? owner.start);
}

/** Undefined when nothing tells the entry's place from another. */
export function anchorOf(file: CodeFile, entry: Entry, stems: Stems): Anchor | undefined {
  const { owner } = entry.container;
  const within = owner && bodyOf(owner) === entry.container ? declarationOf(owner)?.name.text : undefined;
  const heads = ownersOf(entry).map((each) => headOf(file, each, entry));
  const anchors = [undefined, ...heads].flatMap((under) =>
    startsOf(file, entry, stems).map((beside) => ({ beside, under, within })),
  );
  return anchors.find((anchor) => {
    const [target, another] = targetsIn(file.entries, anchor, file.path);
    return target?.container === entry.container && !another;
  });
}
