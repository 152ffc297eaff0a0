// The links of a chain of `else if`, which is one entry however many screens it tells apart.
import type { Entry } from './entries';
import { is, type Token } from './tokens';

/** Each from its `if` or `else` to the next. None for an entry without an `else if`. */
export function conditionalLinks({ tokens }: Entry): Token[][] {
  if (!tokens.some((token, at) => is(token, 'else') && is(tokens[at + 1], 'if'))) return [];
  const startsLink = (token: Token, at: number): boolean =>
    is(token, 'else') || (is(token, 'if') && !is(tokens[at - 1], 'else'));
  const starts = tokens.flatMap((token, at) => (startsLink(token, at) ? at : []));
  return starts.map((start, at) => tokens.slice(start, starts[at + 1]));
}

/** The brackets after `if`. Undefined for a last `else`, and for a link whose body is another `if`. */
export function conditionOf(link: Token[]): Token | undefined {
  const [keyword, condition, body] = is(link[0], 'else') ? link.slice(1) : link;
  return is(keyword, 'if') && is(condition, '(') && body ? condition : undefined;
}
