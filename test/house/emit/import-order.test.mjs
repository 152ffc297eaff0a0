import { expect, it } from 'vitest';
import { insertImport } from '../../../src/house/emit/import-order';

// A `|` stands for a blank line.
const lineOf = (text) => ({ name: text.replace('|', ''), text: '', startsGroup: text.startsWith('|') });

it.each([
  ['com.c.C', true, 'android.A |com.b.B com.c.C com.d.D'],
  ['com.a.A', true, 'android.A |com.a.A com.b.B com.d.D'],
  ['java.L', true, 'android.A |com.b.B com.d.D |java.L'],
  ['java.L', false, 'android.A |com.b.B com.d.D java.L'],
])('places %s (groups apart: %s)', (name, separatesGroups, expected) => {
  const lines = ['android.A', '|com.b.B', 'com.d.D'].map(lineOf);
  insertImport(lines, lineOf(name), separatesGroups);
  expect(lines).toEqual(expected.split(' ').map(lineOf));
});
