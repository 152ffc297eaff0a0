import { expect, it } from 'vitest';
import { child, descendants, enclosing, itemsOf, namesIn } from '../../src/source/syntax';
import { expressionOf, fileOf, parse, textsOf } from './support.mjs';

it('leaves comments out', () => {
  expect(textsOf(parse('// a\nclass A { }\n/* b */', 'java').root.children)).toEqual(['class A { }']);
});

it('says where the first error is', () => {
  expect(parse('class A { }', 'java').errorAt).toBeUndefined();
  expect(parse('class A { int a }', 'java').errorAt).toBe('class A { int a'.length);
});

it('gives offsets in the text, whatever its characters', () => {
  expect(namesIn(parse('/* 登录 😀 */ class Login { }', 'java').root)).toEqual(['Login']);
});

it('sees names in a Kotlin string, and none in a Java one', () => {
  expect(namesIn(expressionOf('f("$a ${b.c} \\$d")', 'kotlin'))).toEqual(['f', 'a', 'b', 'c']);
  expect(namesIn(expressionOf('f("$a")', 'java'))).toEqual(['f']);
});

it('skips whole subtrees', () => {
  const nodes = descendants(expressionOf('f(g(a))', 'java'), ({ type }) => type === 'argument_list');
  expect(textsOf(nodes)).toEqual(['f(g(a))', 'f']);
});

it('splits a list at its own commas', () => {
  const list = child(expressionOf('f(a, g(b, c))', 'java'), 'argument_list');
  expect(itemsOf(list).map(textsOf)).toEqual([['a'], ['g(b, c)']]);
});

it('lists enclosing nodes from the inside out', () => {
  const types = enclosing(expressionOf('g()', 'java')).map(({ type }) => type);
  expect([types[0], types.at(-1)]).toEqual(['expression_statement', 'program']);
});

it('sees the body of a Kotlin class that delegates an interface', () => {
  const [type] = fileOf('class A : B(), C by D() {\n  fun f() {\n  }\n}', 'kotlin').types;
  expect(type.members.map(({ name }) => name)).toEqual(['f']);
});

it('sees an annotated annotation class that has no body', () => {
  const [type] = fileOf('@Scope\n@Retention(RUNTIME)\nannotation class A', 'kotlin').types;
  expect(type.node.text).toContain('annotation class A');
});

it('takes the first supertype for the superclass where Kotlin has only secondary constructors', () => {
  const [type] = fileOf('class A : B, C {\n  constructor() : super()\n}', 'kotlin').types;
  expect(type.supertypes.map(({ isClass }) => isClass)).toEqual([true, false]);
});
