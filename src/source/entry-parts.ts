// What an entry declares, and how two entries compare.
import { cached } from '../base/cached';
import { wordsOf } from '../base/words';
import { containerAt, ownersOf, type Container, type Entry } from './entries';
import { endOfAnnotation, endOfTypeArguments } from './split';
import { flatten, is, type Token } from './tokens';

export interface Declaration {
  kind: 'type' | 'function' | 'property' | 'constant';
  name: Token;
  /** What a function returns, a property holds or a type extends. Where Kotlin infers it, the expression. */
  type: Token[];
  parameters?: Container;
}

export interface Heading {
  /** By simple name. */
  annotations: string[];
  annotationTokens: Token[];
  modifiers: string[];
  /** What follows them. */
  rest: Token[];
}

const MODIFIERS = new Set(
  `public protected private internal static final abstract open override const lateinit data sealed inner inline suspend
  synchronized transient volatile companion operator infix tailrec external native strictfp actual expect`.split(/\s+/),
);
const NOT_A_JAVA_TYPE = ['return', 'new', 'throw', 'else', 'case', 'default', 'import', 'package', 'yield', 'assert'];

export function headingOf({ tokens }: Pick<Entry, 'tokens'>): Heading {
  const heading: Heading = { annotations: [], annotationTokens: [], modifiers: [], rest: [] };
  let at = 0;
  for (let token = tokens[at]; token; token = tokens[at]) {
    if (is(token, '@')) {
      const annotation = tokens.slice(at, endOfAnnotation(tokens, at));
      heading.annotations.push(annotation.findLast(({ kind }) => kind === 'word')?.text ?? '');
      heading.annotationTokens.push(...annotation);
      at += annotation.length;
    } else if (token.kind === 'word' && MODIFIERS.has(token.text) && !is(tokens[at + 1], '.', '(', '=')) {
      heading.modifiers.push(token.text);
      at += 1;
    } else break;
  }
  heading.rest = tokens.slice(at);
  return heading;
}

function upTo(tokens: Token[], ...ends: string[]): Token[] {
  const end = tokens.findIndex((token) => is(token, ...ends));
  return end < 0 ? tokens : tokens.slice(0, end);
}

function typeDeclaration(entry: Entry, rest: Token[]): Declaration | undefined {
  const [name, ...after] = rest.slice(is(rest[1], 'class') ? 2 : 1);
  if (name?.kind !== 'word') return undefined;
  const header = upTo(after, '{');
  const own = upTo(header, ':', 'extends', 'implements');
  const parameters = containerAt(
    entry,
    own.findLast((token) => is(token, '(')),
  );
  return { kind: 'type', name, type: header.slice(own.length + 1), parameters };
}

function kotlinMember(entry: Entry, [keyword, ...rest]: Token[]): Declaration | undefined {
  const isFunction = is(keyword, 'fun');
  const tokens = rest.slice((endOfTypeArguments(rest, 0) ?? -1) + 1);
  const head = isFunction ? upTo(tokens, '(') : upTo(tokens, ':', '=', 'by', 'get');
  const name = head.at(-1);
  if (name?.kind !== 'word') return undefined;
  const [mark, ...after] = tokens.slice(head.length + Number(isFunction));
  const type = is(mark, ':') ? upTo(after, '=', '{', 'by', 'get') : is(mark, '=') ? after : [];
  const parameters = isFunction ? containerAt(entry, tokens[head.length]) : undefined;
  return { kind: isFunction ? 'function' : 'property', name, type, parameters };
}

function javaMember(entry: Entry, rest: Token[]): Declaration | undefined {
  const head = upTo(rest, '(', '=', ';', '{');
  const [name, type] = [head.at(-1), head.slice(0, -1)];
  const endsLikeType = type.at(-1)?.kind === 'word' || is(type.at(-1), '>', '[');
  if (name?.kind !== 'word' || !endsLikeType || is(head[0], ...NOT_A_JAVA_TYPE)) return undefined;
  const parameters = is(rest[head.length], '(') ? containerAt(entry, rest[head.length]) : undefined;
  return { kind: parameters ? 'function' : 'property', name, type, parameters };
}

function readDeclaration(entry: Entry): Declaration | undefined {
  const { rest } = headingOf(entry);
  const [first] = rest;
  if (entry.container.kind === 'enum') return first && { kind: 'constant', name: first, type: [] };
  if (entry.container.kind === 'list') return undefined;
  if (is(first, 'class', 'interface', 'enum', 'object')) return typeDeclaration(entry, rest);
  if (!entry.isKotlin) return javaMember(entry, rest);
  return is(first, 'fun', 'val', 'var') ? kotlinMember(entry, rest) : undefined;
}

const declarations = new WeakMap<Entry, Declaration | undefined>();

export const declarationOf = (entry: Entry): Declaration | undefined => cached(declarations, entry, readDeclaration);

/** The name of a parameter, in either language. */
export function parameterName(parameter: Entry): string {
  const tokens = parameter.isKotlin ? upTo(headingOf(parameter).rest, ':') : parameter.tokens;
  return tokens.at(-1)?.text ?? '';
}

/** The name of the nearest class or object around the entry. A companion object has none. */
export function typeAround(entry: Entry): string | undefined {
  return ownersOf(entry)
    .map(declarationOf)
    .find((declaration) => declaration?.kind === 'type')?.name.text;
}

/** The condition of a branch of a `when` or `switch`; undefined for any other entry. */
export function labelOf({ tokens, isKotlin, container }: Entry): Token[] | undefined {
  if (container.kind !== 'block') return undefined;
  if (!isKotlin) return is(tokens[0], 'case', 'default') ? upTo(tokens, ':', '->') : undefined;
  const label = upTo(tokens, '->');
  return label.length < tokens.length && !label.some((token) => is(token, 'val', 'var', 'fun')) ? label : undefined;
}

export const isDefaultBranch = (entry: Entry): boolean => is(labelOf(entry)?.[0], 'else', 'default');

export const wordsIn = (tokens: Token[]): Token[] => flatten(tokens).filter(({ kind }) => kind === 'word');

function syllablesOf(tokens: Token[], ignored: string[]): Set<string> {
  const syllables = new Set<string>();
  for (const { text } of wordsIn(tokens)) for (const word of wordsOf(text)) syllables.add(word.toLowerCase());
  for (const word of ignored) syllables.delete(word);
  return syllables;
}

/** From 0 to 1: the share of the parts of their names that two entries have in common. */
export function similarity(a: Token[], b: Token[], ignored: string[] = []): number {
  const [ofA, ofB] = [syllablesOf(a, ignored), syllablesOf(b, ignored)];
  const shared = [...ofA].filter((word) => ofB.has(word)).length;
  const all = ofA.size + ofB.size - shared;
  return all === 0 ? 1 : shared / all;
}
