import { dialectOf, is, splitAt, tokenize, type Token } from './tokens';

/** What a subclass depends on, in terms that survive a conversion between Java and Kotlin. */
export interface Shape {
  kind: 'class' | 'interface';
  typeParameters: number;
  /** Sorted names of the methods that a subclass must implement. */
  abstractMethods: string[];
}

function countTypeParameters(tokens: Token[]): number {
  if (!is(tokens[0], '<')) return 0;
  let [depth, count] = [0, 1];
  for (const token of tokens) {
    if (is(token, '<')) depth += 1;
    else if (is(token, ',') && depth === 1) count += 1;
    else if (is(token, '>') && --depth === 0) break;
  }
  return count;
}

function javaMembers(body: Token[]): Token[][] {
  return splitAt(body, ';').map((member) => member.slice(member.findLastIndex((token) => is(token, '{')) + 1));
}

function kotlinMembers(body: Token[]): Token[][] {
  const members: Token[][] = [[]];
  for (const token of body) {
    if (token.kind === 'newline' || is(token, ';')) members.push([]);
    else members.at(-1)?.push(token);
  }
  return members.filter((member) => member.some((token) => is(token, 'fun')));
}

/** The shape of a top-level class or interface; undefined when the source does not declare it. */
export function shapeOf(source: string, path: string, className: string): Shape | undefined {
  const dialect = dialectOf(path);
  const tokens = tokenize(source, dialect);
  const at = tokens.findIndex(
    (token, index) => is(token, className) && is(tokens[index - 1], 'class', 'interface', 'object', 'enum'),
  );
  if (at < 0) return undefined;
  const kind = is(tokens[at - 1], 'interface') ? 'interface' : 'class';
  const body = tokens.slice(at).find((token) => is(token, '{', 'class', 'interface'))?.children ?? [];
  const abstractMethods = (dialect === 'kotlin' ? kotlinMembers(body) : javaMembers(body))
    .filter(
      (member) =>
        !member.some((token) => is(token, '{', '=')) &&
        (kind === 'interface' || member.some((token) => is(token, 'abstract'))),
    )
    .flatMap((member) => member[member.findLastIndex((token) => is(token, '(')) - 1]?.text ?? []);
  return { kind, typeParameters: countTypeParameters(tokens.slice(at + 1)), abstractMethods: abstractMethods.sort() };
}
