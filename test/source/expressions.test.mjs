import { expect, it } from 'vitest';
import { assignmentOf, callOf, isThis, labelOf, typeNameOf, unwrap } from '../../src/source/expressions';
import { resourcesIn } from '../../src/source/resources';
import { descendants, field } from '../../src/source/syntax';
import { expressionOf, textsOf } from './support.mjs';

it.each([
  ['java', 'a.b.f(1, c)', 'f', 'a.b', ['1', 'c']],
  ['java', 'new A<B>(c)', 'A', undefined, ['c']],
  ['kotlin', 'a?.f(1)', 'f', 'a', ['1']],
  ['kotlin', 'with(a) { b }', 'with', undefined, ['a']],
])('reads the %s call `%s`', (language, text, name, receiver, args) => {
  const call = callOf(expressionOf(text, language));
  expect([call.name.text, call.receiver?.text, textsOf(call.args)]).toEqual([name, receiver, args]);
});

it('finds a trailing lambda and an argument’s label', () => {
  const call = callOf(expressionOf('g(a = 1, b) { c }', 'kotlin'));
  expect(call.lambda.text).toBe('{ c }');
  expect(call.args.map((argument) => labelOf(argument)?.text)).toEqual(['a', undefined]);
});

it.each([
  ['java', '((B) a)'],
  ['kotlin', '(a as B)!!'],
])('unwraps the %s `%s`', (language, text) => {
  expect(unwrap(callOf(expressionOf(`g(${text})`, language)).args[0]).text).toBe('a');
});

it('knows a qualified this', () => {
  expect(callOf(expressionOf('g(this, A.this, this.a)', 'java')).args.map(isThis)).toEqual([true, true, false]);
});

it.each(['java', 'kotlin'])('tells a %s assignment from a comparison', (language) => {
  expect(assignmentOf(expressionOf('a.b = c', language))).toMatchObject({
    target: { text: 'a.b' },
    value: { text: 'c' },
  });
  expect(assignmentOf(expressionOf('a == c', language))).toBeUndefined();
});

it('finds the app’s resources of one kind', () => {
  const nodes = descendants(expressionOf('g(R.id.a, R2.id.b, android.R.id.c, R.layout.d)', 'java'));
  expect(textsOf(resourcesIn(nodes, 'id'))).toEqual(['a', 'b']);
});

it('names a type without its arguments', () => {
  expect(typeNameOf(field(expressionOf('new A.B<C>()', 'java'), 'type'))).toBe('A.B');
});
