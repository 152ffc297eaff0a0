import { cached } from '../base/cached';
import type { Language } from '../base/public-types';

/** A syntax node as plain data, so that it has an identity and outlives the parser's memory. */
export interface Node {
  type: string;
  /** Its part in the parent, where the grammar names one. Keywords and symbols have none. */
  field?: string;
  text: string;
  start: number;
  end: number;
  isNamed: boolean;
  parent?: Node;
  /** Without comments. */
  children: Node[];
}

export interface Tree {
  root: Node;
  /** Where the parser first lost its way, if it did. */
  errorAt?: number;
  /** The limit that the text is past, which is then the cause of `errorAt`. */
  excess?: string;
}

export type Parse = (text: string, language: Language) => Tree;

const NO_NODES: Node[] = [];

const isNamed = (node: Node): boolean => node.isNamed;

export const isString = ({ type }: Node): boolean => type === 'string_literal' || type === 'multiline_string_literal';

export const isName = ({ type }: Node): boolean => type === 'identifier' || type === 'type_identifier';

const WORD_TYPES = new Set(['identifier', 'type_identifier', 'string_literal', 'multiline_string_literal']);

// These few are the hottest code of a run. Until V8 has optimised them, each callback and each step of a `for…of` costs
// more than the work itself, so they count through the children.

export function child(node: Node | undefined, ...types: string[]): Node | undefined {
  const children = node?.children ?? NO_NODES;
  for (let at = 0; at < children.length; at += 1) {
    const each = children[at] as Node;
    if (types.length === 1 ? each.type === types[0] : types.includes(each.type)) return each;
  }
  return undefined;
}

export function field(node: Node | undefined, name: string): Node | undefined {
  const children = node?.children ?? NO_NODES;
  for (let at = 0; at < children.length; at += 1) if (children[at]?.field === name) return children[at];
  return undefined;
}

export function namedChildren(node: Node | undefined): Node[] {
  return node?.children.filter(isNamed) ?? [];
}

function collect(node: Node, skips: ((node: Node) => boolean) | undefined, found: Node[]): Node[] {
  found.push(node);
  for (let at = 0; at < node.children.length; at += 1) {
    const each = node.children[at] as Node;
    if (!skips?.(each)) collect(each, skips, found);
  }
  return found;
}

/** A class or a file is gone through many times, so what was found in it is kept. */
const isLong = ({ start, end }: Node): boolean => end - start > 500;
const knownDescendants = new WeakMap<Node, Node[]>();
const knownWords = new WeakMap<Node, readonly Node[]>();
const knownNames = new WeakMap<Node, string[]>();

function allBelow(node: Node): Node[] {
  return isLong(node) ? cached(knownDescendants, node, collectLong) : collect(node, undefined, []);
}

/** A file's list is put together from that of its class, so the tree is walked once for both. */
function collectLong(node: Node): Node[] {
  if (node.parent) return collect(node, undefined, []);
  return node.children.reduce(
    (found, each) => (isLong(each) ? found.concat(allBelow(each)) : collect(each, undefined, found)),
    [node],
  );
}

/** The node and all below it in source order, leaving out each subtree that `skips` picks. */
export function descendants(node: Node | undefined, skips?: (node: Node) => boolean): Node[] {
  if (!node) return [];
  return skips || !isLong(node) ? collect(node, skips, []) : allBelow(node).slice();
}

/** What stands between the commas of a list. */
export function itemsOf(list: Node): Node[][] {
  const items: Node[][] = [[]];
  for (const node of list.children) {
    if (node.type === ',') items.push([]);
    else if (node.type !== '(' && node.type !== ')') items.at(-1)?.push(node);
  }
  return items.filter(({ length }) => length > 0);
}

function collectWords(node: Node, found: Node[]): Node[] {
  const { type, children } = node;
  if (WORD_TYPES.has(type)) found.push(node);
  for (let at = 0; at < children.length; at += 1) {
    const each = children[at] as Node;
    // Keywords and symbols are half of all nodes.
    if (each.isNamed || each.children.length > 0) collectWords(each, found);
  }
  return found;
}

/** As `collectLong`. */
function collectLongWords(node: Node): readonly Node[] {
  if (node.parent) return collectWords(node, []);
  return node.children.reduce<Node[]>(
    (found, each) => (isLong(each) ? found.concat(wordsBelow(each)) : collectWords(each, found)),
    [],
  );
}

/** The names and strings among the node and all below it, in source order. */
export function wordsBelow(node: Node): readonly Node[] {
  return isLong(node) ? cached(knownWords, node, collectLongWords) : collectWords(node, []);
}

function findNames(node: Node): string[] {
  const words = wordsBelow(node);
  const names: string[] = [];
  for (let at = 0; at < words.length; at += 1) {
    const word = words[at] as Node;
    if (isName(word)) names.push(word.text);
  }
  return names;
}

export function namesIn(node: Node | undefined): string[] {
  if (!node) return [];
  return isLong(node) ? cached(knownNames, node, findNames).slice() : findNames(node);
}

/** Innermost first. */
export function enclosing(node: Node): Node[] {
  const found = [];
  for (let each = node.parent; each; each = each.parent) found.push(each);
  return found;
}
