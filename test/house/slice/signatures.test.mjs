import { expect, it } from 'vitest';
import { isSameMember } from '../../../src/house/slice/signatures';
import { fileOf } from '../../source/support.mjs';

const memberOf = (text, language) => fileOf(`class A<T> {\n${text}\n}`, language).types[0].members[0];

it.each([
  ['void show(Integer count) { }', 'fun show(count: Int) { }', true],
  ['void show(List<Row> rows) { }', 'fun show(rows: MutableList<Row>) { }', true],
  ['void show(T item) { }', 'fun show(item: Row) { }', true],
  ['void show(int[] ids) { }', 'fun show(ids: IntArray) { }', true],
  ['int getLayout() { }', 'val layout = 1', true],
  ['void show(String text) { }', 'fun show(count: Int) { }', false],
  ['static void show() { }', 'fun show() { }', false],
  ['int layout;', 'val layout = 1', false],
  ['int getMenu() { }', 'val layout = 1', false],
])('takes `%s` and `%s` for one member: %s', (java, kotlin, expected) => {
  expect(isSameMember(memberOf(java, 'java'), memberOf(kotlin, 'kotlin'))).toBe(expected);
});
