// A string or number that tells the sample from its siblings. The copy needs one of its own.
import { NEXT_NUMBER } from '../../edits/code/entry';
import type { Entry } from '../../source/entries';
import { similarity } from '../../source/entry-parts';
import { flatten, type Token } from '../../source/tokens';
import { TITLE } from '../placeholders';
import { valueLike, type Stems } from './new-names';
import type { Registration } from './registrations';
import type { Rewrite } from './rewrite';

const ALIKE = 0.3;

/** The rules for entries that file a screen under a key. */
export const KEYED_RULES = ['statementLikeItsNeighbours', 'listedClass', 'enumOfScreens'];

function isUnlikeSiblings(token: Token, siblings: Entry[]): boolean {
  const theirs = siblings.flatMap(({ tokens }) => flatten(tokens)).filter(({ kind }) => kind === token.kind);
  return theirs.length > 0 && !theirs.some(({ text }) => text === token.text);
}

export function renewLiterals(stems: Stems, { entry, file, rule, declared }: Registration, rewrite: Rewrite): void {
  const isEnum = entry.container.kind === 'enum';
  const isConstant = rule === 'constant' && !isEnum;
  const siblings = entry.container.entries.filter(
    (each) => each !== entry && (isEnum || similarity(each.tokens, entry.tokens, stems.words) > ALIKE),
  );
  const live = rewrite.liveTokens();
  const strings = live.filter(({ kind, start }) => kind === 'string' && file.text[start] === '"');
  const named = strings.filter(({ text }) => stems.areIn(text));
  // A constant's value is its own even where the sample's name is not in it.
  const ofConstant = named.length > 0 ? [] : strings.slice(-1);
  const unnamed = isConstant ? ofConstant : strings.filter((token) => isUnlikeSiblings(token, siblings));
  for (const token of [...named, ...unnamed]) {
    const [, quote = '', value = ''] = /^("""|")([^]*)\1$/.exec(file.text.slice(token.start, token.end)) ?? [];
    const isTitle = isConstant && /title/i.test(declared?.name ?? '') && !value.includes('_');
    const likeValue = isTitle ? TITLE : valueLike(value, stems);
    const renewed = value === declared?.name ? declared.newName : likeValue;
    rewrite.replaced.set(token, quote + renewed + quote);
  }
  const number = live.find(
    (token) =>
      token.kind === 'number' &&
      (isConstant || ((isEnum || KEYED_RULES.includes(rule)) && isUnlikeSiblings(token, siblings))),
  );
  if (number) rewrite.replaced.set(number, NEXT_NUMBER + (number.text.endsWith('L') ? 'L' : ''));
}
