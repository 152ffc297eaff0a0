import { expect, it } from 'vitest';
import { stubValue } from '../../../src/house/slice/return-values';
import { fileOf } from '../../source/support.mjs';
import { activity, base, learned } from '../support.mjs';

it.each([
  ['java', 'boolean f() { return a.b(); }', true, 'false'],
  ['java', 'long f() { return a.b(); }', true, '0'],
  ['java', 'float f() { return a.b(); }', true, '0f'],
  ['java', 'double f() { return a.b(); }', true, '0.0'],
  ['java', 'String f() { return a.b(); }', true, '""'],
  ['java', 'Rows f() { return a.b(); }', true, 'null'],
  ['java', 'Rows f() { return new Rows(); }', true, undefined],
  ['java', 'Rows f() { return new Rows(); }', false, 'null'],
  ['kotlin', 'fun f(): Rows? = a.b()', true, 'null'],
  ['kotlin', 'fun f(): List<Row> = a.b()', true, 'emptyList()'],
  ['kotlin', 'fun f(): Rows = a.b()', true, undefined],
  ['kotlin', 'fun f(): Rows = a.b()', false, 'TODO()'],
])('stubs %s `%s` (in a view: %s) with %s', (language, text, isView, expected) => {
  const [member] = fileOf(`class A {\n${text}\n}`, language).types[0].members;
  expect(stubValue(member, member.type, isView)).toBe(expected);
});

it('gives no screen’s name for a user’s', () => {
  const text = learned(
    activity('User user;\n@Override String getUsername() {\nreturn user.name;\n}', 'extends Base'),
    base('abstract String getUsername();'),
  );
  expect(text).toContain('return "";');
});
