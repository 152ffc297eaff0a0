// A copy of `{ (id: Int) -> LoginPresenter(id) }` must not ask its caller for an id that it no longer passes on.
import type { Container } from '../../source/entries';
import { splitList } from '../../source/split';
import { flatten, is, type Token } from '../../source/tokens';
import type { Rewrite } from './rewrite';

const uses = (tokens: Token[], name: string): boolean =>
  tokens.some((token) => (token.kind === 'string' ? flatten([token]) : [token]).some((each) => is(each, name)));

function trimLambda(rewrite: Rewrite, { group, entries }: Container): void {
  const [first] = entries;
  if (!group || !first) return;
  const head = group.children.filter(({ kind, start }) => kind !== 'newline' && start < first.start);
  const arrow = head.at(-1);
  if (!arrow || !is(arrow, '->')) return;
  const parameters = splitList(head.slice(0, -1));
  const names = parameters
    .flatMap((parameter) => (is(parameter[0], '(') ? splitList(parameter[0]?.children ?? []) : [parameter]))
    .flatMap(([name]) => name ?? []);
  const before = flatten(entries.flatMap(({ tokens }) => tokens));
  const after = entries.filter((each) => !rewrite.leftOut.has(each)).flatMap((each) => rewrite.liveTokens(each));
  const lost = names.filter(({ text }) => uses(before, text) && !uses(after, text));
  if (lost.length === 0) return;

  // Only a single parameter may go unwritten, and it then hides an outer `it`. Else `_` keeps the others' positions.
  const needsNone =
    parameters.length === 1 && ![...names.map(({ text }) => text), 'it'].some((name) => uses(after, name));
  if (needsNone) rewrite.heads.push({ start: group.start + 1, end: arrow.end, text: '' });
  else rewrite.heads.push(...lost.map(({ start, end }) => ({ start, end, text: '_' })));
}

export function leaveOutLambdaParameters(rewrite: Rewrite): void {
  for (const { inner, isKotlin } of rewrite.liveEntries())
    for (const container of inner) if (isKotlin && container.kind === 'block') trimLambda(rewrite, container);
}
