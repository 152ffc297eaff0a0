import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Parser, TreeCursor } from 'web-tree-sitter';
import { loadTreeSitter } from '../base/lazy';
import type { Language } from '../base/public-types';

/** A syntax node as plain data, so that it has an identity and outlives the parser's memory. */
export interface Node {
  type: string;
  /** Its part in the parent, where the grammar names one. */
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
}

export type Parse = (text: string, language: Language) => Tree;

/** The Kotlin grammar leaves `"$name"` as text, which would hide that use of the name. */
function interpolationsOf(literal: Node): Node[] {
  const braced = literal.children.filter(({ type }) => type === 'interpolation');
  const bare = [...literal.text.matchAll(/(?<=(?<!\\)\$)[A-Za-z_]\w*/g)]
    .map(({ 0: text, index }): Node => {
      const start = literal.start + index;
      const end = start + text.length;
      return { type: 'identifier', text, start, end, isNamed: true, parent: literal, children: [] };
    })
    .filter(({ start }) => !braced.some((each) => each.start <= start && start < each.end));
  return [...braced, ...bare].sort((a, b) => a.start - b.start);
}

function copyTree(cursor: TreeCursor, text: string, language: Language): Tree {
  let errorAt: number | undefined;
  const copy = (parent?: Node): Node => {
    const { nodeType: type, startIndex: start, endIndex: end, nodeIsNamed: isNamed } = cursor;
    const field = cursor.currentFieldName ?? undefined;
    const node: Node = { type, field, text: text.slice(start, end), start, end, isNamed, parent, children: [] };
    if (type === 'ERROR' || cursor.nodeIsMissing) errorAt ??= start;
    if (cursor.gotoFirstChild()) {
      do if (!cursor.nodeType.endsWith('_comment')) node.children.push(copy(node));
      while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    if (isString(node)) node.children = language === 'kotlin' ? interpolationsOf(node) : [];
    return node;
  };
  return { root: copy(), errorAt };
}

/** The grammar takes `@Scope annotation class A` for an expression. Without the keyword, it sees the class. */
function withPlainAnnotationClasses(text: string): string {
  return text.replace(/\bannotation(?= class \w+$)(?<=@.*\s+(?:\w+ )*annotation)/gm, (keyword) =>
    ' '.repeat(keyword.length),
  );
}

/**
 * The grammar takes the class body in `class A : B by c { … }` for a lambda that is passed to `c`. This gives a text of the
 * same length that reads `B(c)` there, for the parser's eyes only.
 */
function withPlainDelegates(text: string, root: Node): string {
  if (!/ by \w/.test(text)) return text;
  const delegations = root.children.flatMap((each) => namedChildren(child(each, 'delegation_specifiers')));
  return delegations.reduce((result, specifier) => {
    const delegation = child(specifier, 'explicit_delegation');
    const [by, body] = [child(delegation, 'by'), child(delegation?.children.at(-1), 'annotated_lambda')];
    if (!by || !body || !/\s/.test(text.charAt(body.start - 1))) return result;
    return `${result.slice(0, by.start)}( ${result.slice(by.end, body.start - 1)})${result.slice(body.start)}`;
  }, text);
}

/** `locate` gives the path of a wasm file by its name. */
export async function createParser(locate: (file: string) => string): Promise<Parse> {
  const treeSitter = loadTreeSitter();
  await treeSitter.Parser.init({ locateFile: locate });
  const parserFor = async (language: Language): Promise<Parser> => {
    const grammar = await treeSitter.Language.load(readFileSync(locate(`tree-sitter-${language}.wasm`)));
    return new treeSitter.Parser().setLanguage(grammar);
  };
  const parsers = { java: await parserFor('java'), kotlin: await parserFor('kotlin') };
  const parseAs = (seen: string, text: string, language: Language): Tree => {
    const tree = parsers[language].parse(seen);
    if (!tree) throw new Error(`The ${language} parser gave no tree.`);
    const cursor = tree.walk();
    try {
      return copyTree(cursor, text, language);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
  return (text, language) => {
    if (language === 'java') return parseAs(text, text, language);
    const plain = withPlainAnnotationClasses(text);
    const tree = parseAs(plain, text, language);
    const repaired = withPlainDelegates(plain, tree.root);
    return repaired === plain ? tree : parseAs(repaired, text, language);
  };
}

let loading: Promise<Parse> | undefined;

/** The parser of the bundle, whose wasm files the build puts in `vendor` beside it. */
export function loadParser(): Promise<Parse> {
  loading ??= createParser((file) => join(__dirname, 'vendor', file));
  return loading;
}

export const isString = ({ type }: Node): boolean => type.endsWith('string_literal');

export const isName = ({ type }: Node): boolean => type === 'identifier' || type === 'type_identifier';

export function child(node: Node | undefined, ...types: string[]): Node | undefined {
  return node?.children.find(({ type }) => types.includes(type));
}

export function field(node: Node | undefined, name: string): Node | undefined {
  return node?.children.find((each) => each.field === name);
}

export function namedChildren(node: Node | undefined): Node[] {
  return node?.children.filter(({ isNamed }) => isNamed) ?? [];
}

/** The node and all below it in source order, leaving out each subtree that `skips` picks. */
export function descendants(node: Node | undefined, skips?: (node: Node) => boolean, found: Node[] = []): Node[] {
  if (node) found.push(node);
  for (const each of node?.children ?? []) if (!skips?.(each)) descendants(each, skips, found);
  return found;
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

export function namesIn(node: Node | undefined): string[] {
  return descendants(node)
    .filter(isName)
    .map(({ text }) => text);
}

/** Innermost first. */
export function enclosing(node: Node): Node[] {
  const found = [];
  for (let each = node.parent; each; each = each.parent) found.push(each);
  return found;
}
