// Reduces code to what it does, so that two screens' statements can be told to be the same.
import { cached } from '../../base/cached';
import { snakeCase } from '../../base/words';
import { callOf, qualifierOf, lastName, unwrap } from '../../source/expressions';
import { resourceKindOf } from '../../source/resources';
import { isName, isString, type Node } from '../../source/syntax';

/** Tokens in which Java and Kotlin, or two programmers, differ without meaning anything by it. */
const NOISE = new Set(
  '. , ; : = ( ) { } ? < > ?. !! new it binding view_binding val var final lateinit private protected public internal'.split(
    ' ',
  ),
);
export const TEXT = '<text>';
const LAYOUT = '<layout>';
const PICTURE = '<picture>';

interface CodeOptions {
  /** The names of the method's parameters, which count by position. */
  parameters?: string[];
  /** Picks the statements inside this one, which have fingerprints of their own. */
  skips?: (node: Node) => boolean;
}

interface NamingOptions {
  /** The screen's own names in snake case, to be taken out. */
  ownNames: string[];
  /** Words to put in place of some names. */
  aliases?: Map<string, string>;
  /** An expression to take for a text. */
  asText?: Node;
}

const plainNames = new WeakMap<string[], Map<string, string>>();

const plainNamesFor = (ownNames: string[]): Map<string, string> =>
  cached(plainNames, ownNames, () => new Map<string, string>());

function withoutNoise(name: string, ownNames: string[]): string {
  const words = ownNames.reduce((rest, own) => rest.replace(`_${own}_`, '_'), `_${snakeCase(name)}_`);
  const plain = words.replace(/^_(m|i|get|set|require)_(?=.)/, '_').replace('_mvp_', '_');
  return plain.slice(1, -1);
}

/** `mLoginPresenter`, `getPresenter` and `presenter` are one word, and so are `setTitle` and `title`. */
export function plainName(name: string, ownNames: string[]): string {
  return cached(plainNamesFor(ownNames), name, () => withoutNoise(name, ownNames));
}

const isResource = (node: Node, kind: string): boolean => {
  const name = lastName(node);
  return name !== undefined && name !== node && resourceKindOf(name) === kind;
};

/** A literal, a string resource, or the `getString` of one: each screen has its own. */
export function isText(node: Node): boolean {
  if (isString(node) || isResource(node, 'string')) return true;
  const call = callOf(node);
  const [only, ...others] = call?.args ?? [];
  if (!only || others.length > 0 || !/^get(String|Text)$/.test(call?.name.text ?? '')) return false;
  return isResource(unwrap(only), 'string');
}

/** A word of the code, or a name that is still to be made plain. */
interface Piece {
  node: Node;
  word?: string;
}

function wordFor(node: Node): string | undefined {
  const { text, children } = node;
  const mayBeResource = children.length > 0 && text.includes('R');
  if (mayBeResource ? isText(node) : isString(node)) return TEXT;
  if (mayBeResource && isResource(node, 'layout')) return LAYOUT;
  // A back arrow is black on one screen, and white on another.
  if (mayBeResource && isResource(node, 'drawable')) return PICTURE;
  if (text.includes('this') && /^this(@\w+)?$|^\w+\.this$/.test(text))
    return /^\??\./.test(followingText(node)) ? '' : 'this';
  return children.length === 0 ? text : undefined;
}

function addPieces(node: Node, code: CodeOptions, pieces: Piece[]): void {
  const { parameters, skips } = code;
  if (isName(node)) {
    const position = parameters?.indexOf(node.text) ?? -1;
    pieces.push({ node, word: position < 0 || qualifierOf(node) ? undefined : `<${position}>` });
    return;
  }
  const word = wordFor(node);
  if (word !== undefined) {
    if (word !== '' && !NOISE.has(word)) pieces.push({ node, word });
    return;
  }
  // Until V8 has optimised it, a callback costs more than the work itself.
  for (let at = 0; at < node.children.length; at += 1) {
    const each = node.children[at] as Node;
    const isNoise = !each.isNamed && NOISE.has(each.text);
    if (!isNoise && !skips?.(each)) addPieces(each, code, pieces);
  }
}

function followingText(node: Node): string {
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + 1]?.text ?? '';
}

function spell(pieces: Piece[], { ownNames, aliases, asText }: NamingOptions): string {
  const known = plainNamesFor(ownNames);
  const words: string[] = [];
  let hasText = false;
  for (let at = 0; at < pieces.length; at += 1) {
    const { node, word } = pieces[at] as Piece;
    if (asText !== undefined && asText.start <= node.start && node.end <= asText.end) {
      if (!hasText) words.push(TEXT);
      hasText = true;
    } else if (word !== undefined) words.push(word);
    else {
      const name = aliases?.get(node.text) ?? node.text;
      const plain = known.get(name) ?? plainName(name, ownNames);
      if (plain !== '' && !NOISE.has(plain)) words.push(plain);
    }
  }
  return words.join(' ');
}

/** Reads the code once, for all the ways in which it is to be fingerprinted. */
export function fingerprinter(nodes: Node[], code: CodeOptions = {}): (naming: NamingOptions) => string {
  const pieces: Piece[] = [];
  for (const node of nodes) addPieces(node, code, pieces);
  return (naming) => spell(pieces, naming);
}

export const fingerprintOf = (nodes: Node[], options: CodeOptions & NamingOptions): string =>
  fingerprinter(nodes, options)(options);
