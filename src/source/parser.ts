import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Parser } from 'web-tree-sitter';
import { cached } from '../base/cached';
import { loadTreeSitter } from '../base/lazy';
import { LIMITS } from '../base/limits';
import type { Language } from '../base/public-types';
import { cursorOf, type Cursor } from './cursor';
import { expectParsing } from './short-run';
import { child, isName, isString, namedChildren, type Node, type Parse, type Tree } from './syntax';

/** A grammar's tables, by the numbers that a cursor gives. */
interface Grammar {
  parser: Parser;
  types: string[];
  fields: (string | null)[];
  isNamed: (boolean | undefined)[];
  isComment: boolean[];
}

/** Node's types leave it to the DOM's. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

/** V8 keeps one copy of each property name and literal, and compares those by address. */
const interned = (text: string): string => Object.keys({ [text]: true })[0] as string;

/** Two nodes in three are leaves. */
const NONE: Node[] = [];

/** The Kotlin grammar leaves `"$name"` as text, which would hide that use of the name. */
function interpolationsOf(literal: Node): Node[] {
  const braced = literal.children.filter(({ type }) => type === 'interpolation');
  const bare = [...literal.text.matchAll(/(?<=(?<!\\)\$)[A-Za-z_]\w*/g)]
    .map(({ 0: text, index }): Node => {
      const start = literal.start + index;
      const end = start + text.length;
      return { type: 'identifier', field: undefined, text, start, end, isNamed: true, parent: literal, children: NONE };
    })
    .filter(({ start }) => !braced.some((each) => each.start <= start && start < each.end));
  return [...braced, ...bare].sort((a, b) => a.start - b.start);
}

/** Each question to the cursor crosses into WebAssembly, so whatever the node's type tells is asked only once. */
function copyTree(cursor: Cursor, tree: number, text: string, language: Language, grammar: Grammar): Tree {
  let errorAt: number | undefined;
  let excess: string | undefined;
  // One list for all levels, cut to size for each node: a list that grows by itself reserves room for 17.
  const siblings: Node[] = [];
  const copy = (typeId: number, depth: number, parent?: Node): Node => {
    const start = cursor.start(tree);
    const type = grammar.types[typeId] ?? 'ERROR';
    const isNamed = (grammar.isNamed[typeId] ??= cursor.isNamed(tree) === 1);
    if (!isNamed && text.startsWith(type, start))
      return { type, field: undefined, text: type, start, end: start + type.length, isNamed, parent, children: NONE };
    const end = cursor.end(tree);
    const field = isNamed ? (grammar.fields[cursor.fieldId(tree)] ?? undefined) : undefined;
    const node: Node = { type, field, text: text.slice(start, end), start, end, isNamed, parent, children: NONE };
    if (type === 'ERROR' || (start === end && cursor.isMissing(tree))) errorAt ??= start;
    const isToken = isNamed ? isName(node) : type === node.text;
    // The limit bounds the recursion of everything that walks the tree.
    if (depth > LIMITS.syntaxDepth) {
      errorAt = start;
      excess = `The code is nested or chained over ${LIMITS.syntaxDepth} deep`;
    } else if (!isToken && cursor.gotoFirstChild(tree)) {
      const first = siblings.length;
      do {
        const childId = cursor.typeId(tree);
        if (!grammar.isComment[childId]) siblings.push(copy(childId, depth + 1, node));
      } while (cursor.gotoNextSibling(tree));
      cursor.gotoParent(tree);
      node.children = siblings.splice(first);
    }
    if (isString(node)) node.children = language === 'kotlin' ? interpolationsOf(node) : NONE;
    return node;
  };
  return { root: copy(cursor.typeId(tree), 0), errorAt, excess };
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

/** web-tree-sitter starts once in a process, and keeps to the first object that it was given. */
let engine: object | undefined;

/** `locate` gives the path of a wasm file by its name. */
export async function createParser(locate: (file: string) => string): Promise<Parse> {
  const treeSitter = loadTreeSitter();
  const compile = (name: string): object => new WebAssembly.Module(readFileSync(locate(`${name}.wasm`)));
  engine ??= {
    // In one step, since there is nothing to do while another thread compiles it.
    instantiateWasm(imports: object, receive: (instance: object, module: object) => void): void {
      const module = compile('web-tree-sitter');
      receive(new WebAssembly.Instance(module, imports), module);
    },
  };
  await treeSitter.Parser.init(engine);
  const cursor = cursorOf(engine);
  const load = (language: Language): Grammar => {
    const grammar = treeSitter.Language.loadSync(compile(`tree-sitter-${language}`));
    const parser = new treeSitter.Parser().setLanguage(grammar);
    const types = grammar.types.map(interned);
    const fields = grammar.fields.map((name) => name && interned(name));
    return { parser, types, fields, isNamed: [], isComment: types.map((type) => type.endsWith('_comment')) };
  };
  const grammars = new Map<Language, Grammar>();
  const parseAs = (seen: string, text: string, language: Language): Tree => {
    const grammar = cached(grammars, language, load);
    const tree = grammar.parser.parse(seen);
    if (!tree) throw new Error(`The ${language} parser gave no tree.`);
    try {
      return cursor.inTree(tree, (address) => copyTree(cursor, address, text, language, grammar));
    } finally {
      tree.delete();
    }
  };
  return (text, language) => {
    if (text.length > LIMITS.sourceLength)
      return { ...parseAs('', '', language), errorAt: 0, excess: `The file is over ${LIMITS.sourceLength / 1024} KiB` };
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
  expectParsing();
  loading ??= createParser((file) => join(__dirname, 'vendor', file));
  return loading;
}
