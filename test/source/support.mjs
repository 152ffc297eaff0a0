// The parser of the sources, with its wasm files taken from their packages in place of dist/vendor.
import { createRequire } from 'node:module';
import { describeFile } from '../../src/source/declarations';
import { createParser } from '../../src/source/parser';
import { descendants } from '../../src/source/syntax';

const PACKAGES = {
  'web-tree-sitter.wasm': 'web-tree-sitter',
  'tree-sitter-java.wasm': 'tree-sitter-java',
  'tree-sitter-kotlin.wasm': '@tree-sitter-grammars/tree-sitter-kotlin',
};
const { resolve } = createRequire(import.meta.url);

export const parse = await createParser((file) => resolve(`${PACKAGES[file]}/${file}`));

export const fileOf = (text, language) =>
  describeFile({ path: 'A', text, language, isLegacy: false, ...parse(`${text}\n`, language) });

/** The outermost node of an expression, parsed inside a method. */
export function expressionOf(text, language) {
  const source = language === 'java' ? `class A { void f() { ${text}; } }` : `fun f() {\n${text}\n}\n`;
  return descendants(parse(source, language).root).find((node) => node.text === text);
}

export const textsOf = (nodes) => nodes.map(({ text }) => text);
