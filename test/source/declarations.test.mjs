import { expect, it } from 'vitest';
import { fullNameOf, isTypeVariable, withNested } from '../../src/source/declarations';
import { fileOf } from './support.mjs';

const typeOf = (text, language) => fileOf(text, language).types[0];

it.each([
  ['java', 'import static a.B.c;', 'a.B.c', 'c'],
  ['java', 'import a.*;', 'a.*', '*'],
  ['kotlin', 'import a.`in`.B as C', 'a.in.B', 'C'],
])('reads the %s `%s`', (language, text, name, alias) => {
  expect(fileOf(text, language).imports).toMatchObject([{ name, alias }]);
});

it.each([
  ['java', 'class A extends B<C> implements D.E { }'],
  ['kotlin', 'class A : B<C>(), D.E'],
])('tells the %s superclass from an interface', (language, text) => {
  expect(typeOf(text, language).supertypes).toMatchObject([
    { name: 'B', isClass: true },
    { name: 'D.E', isClass: false },
  ]);
});

it('reads Java members', () => {
  const { members } = typeOf(
    'abstract class A { @x.Inject(1) int a, b; A() { } abstract void f(int c); static { } }',
    'java',
  );
  expect(members).toMatchObject([
    { kind: 'field', names: ['a', 'b'], modifiers: ['@Inject'] },
    { kind: 'constructor' },
    { kind: 'method', name: 'f', isAbstract: true, parameters: [{ names: ['c'] }] },
    { kind: 'initializer' },
  ]);
});

it('reads Kotlin constructor properties, and takes a companion’s members for static', () => {
  const { members } = typeOf(
    'class A(val a: B?, b: Int) {\nval c = b\ncompanion object {\nfun f() = 1\n}\n}',
    'kotlin',
  );
  expect(members).toMatchObject([
    { kind: 'constructor' },
    { name: 'a', type: { text: 'B?' } },
    { names: ['c'], value: { text: 'b' }, isStatic: false },
    { name: 'f', body: { text: '1' }, isStatic: true },
  ]);
});

it('takes an interface’s method for abstract unless it has a body', () => {
  const { members } = typeOf('interface A { void f(); default void g() { } }', 'java');
  expect(members.map(({ isAbstract }) => isAbstract)).toEqual([true, false]);
});

it('gives nested types their full names', () => {
  expect(withNested(typeOf('package p; class A { interface B { } }', 'java')).map(fullNameOf)).toEqual([
    'p.A',
    'p.A.B',
  ]);
});

it('knows the type variables of a method and of its class', () => {
  const [method] = typeOf('class A<T extends B> { <U> void f() { } }', 'java').members;
  expect(['T', 'U', 'B'].filter((name) => isTypeVariable(method, name))).toEqual(['T', 'U']);
});
