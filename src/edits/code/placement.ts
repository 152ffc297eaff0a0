// Where the team would put one more entry.
import type { Container, Entry } from '../../source/entries';
import { declarationOf, headingOf, isDefaultBranch, labelOf, similarity } from '../../source/entry-parts';
import { flatten, is, type Token } from '../../source/tokens';
import { lineBreaksIn, pastComment, placeIn, type Place } from '../siblings';

const ALIKE = 0.45;

/** Java runs on into the next branch unless this one leaves, so only then may another come after it. */
function endsBranch({ tokens, isKotlin }: Entry): boolean {
  return isKotlin || flatten(tokens).some((token) => is(token, 'break', 'return', 'throw', '->'));
}

/** The entries around `model` that no `// heading` and no wider gap sets apart from it. */
function sectionOf(text: string, model: Entry): Entry[] {
  const { entries } = model.container;
  const gapAfter = (at: number): string => text.slice(pastComment(text, entries[at]?.end ?? 0), entries[at + 1]?.start);
  const gaps = entries.slice(0, -1).map((_, at) => gapAfter(at));
  const hasBlankLine = (gap: string): boolean => lineBreaksIn(/^\s*/.exec(gap)?.[0] ?? '') > 1;
  const isCompact = gaps.filter(hasBlankLine).length * 2 < gaps.length;
  const hasHeadings = gaps.filter((gap) => gap.includes('//')).length * 2 < gaps.length;
  const divides = (gap: string): boolean => (hasHeadings && gap.includes('//')) || (isCompact && hasBlankLine(gap));
  const index = entries.indexOf(model);
  const start = gaps.slice(0, index).findLastIndex(divides) + 1;
  const end = gaps.findIndex((gap, at) => at >= index && divides(gap));
  return entries.slice(start, end < 0 ? undefined : end + 1);
}

/** `FragmentScreen` in `fun cart() = FragmentScreen { … }`. Such functions are alike, whatever their parameters. */
function makerOf({ tokens }: Entry): string | undefined {
  return tokens.find((_, at) => is(tokens[at - 1], '='))?.text;
}

/** The entries that a new one belongs with. */
export function groupOf(text: string, container: Container, model: Entry | undefined): Entry[] {
  if (container.kind !== 'block') return container.entries;
  if (container.entries.some(labelOf))
    return container.entries.filter((entry) => !isDefaultBranch(entry) && endsBranch(entry));
  if (!model) return container.entries.filter(({ tokens }) => !is(tokens[0], 'return'));
  const kindOf = (entry: Entry): string | undefined => declarationOf(entry)?.kind;
  const isConstant = kindOf(model) === 'property' && /^[A-Z\d_]+$/.test(declarationOf(model)?.name.text ?? '');
  const supertypeOf = (entry: Entry): string | undefined => declarationOf(entry)?.type[0]?.text;
  const isAlike = (entry: Entry): boolean => {
    if (kindOf(entry) !== kindOf(model)) return false;
    if (kindOf(model) === 'type') return supertypeOf(entry) === supertypeOf(model);
    if (kindOf(model) === 'function' && makerOf(model) && makerOf(entry) === makerOf(model)) return true;
    return isConstant || similarity(entry.tokens, model.tokens) >= ALIKE;
  };
  return sectionOf(text, model).filter((entry) => entry === model || isAlike(entry));
}

const textOf = (tokens: Token[]): string =>
  flatten(tokens)
    .map(({ text }) => text)
    .join(' ');

/** Entries sort by their names where those differ, and else by their text. */
export function placeOf(group: Entry[], entry: Entry): Place<Entry> {
  const names = new Set(group.map((each) => declarationOf(each)?.name.text));
  const hasNames = names.size === group.length && !names.has(undefined);
  const keyOf = (each: Entry): string => (hasNames && declarationOf(each)?.name.text) || textOf(headingOf(each).rest);
  return placeIn(group, keyOf, keyOf(entry));
}
