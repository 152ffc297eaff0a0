// Whatever a file holds, an edit either says that it does not fit, or can be taken out again to the byte.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/base/problems.ts';
import { Misfit } from '../../src/edits/edit-kind.ts';
import { applyEdit, findEdit, undoEdit } from '../../src/edits/edits.ts';

const SPACE = [' ', '\n', '\r\n', '\n\n', '\t'];
const CODE = [...SPACE, ...'{ } ( ) , ; // /* */ " @A import class b.B'.split(' ')];
const XML = [...SPACE, '<!-- <a> -->', '<string name="z" />', '<![CDATA[<]]>', '&amp;', '<b>', '/>'];
const entry = (text, beside) => ({ kind: 'entry', text, beside, screen: 'M' });

const CASES = [
  ['C.java', 'package p;\n\nimport a.A;\n\nclass C {}\n', { kind: 'import', name: 'm.M' }, CODE],
  ['C.kt', 'package p\n\nclass C\n', { kind: 'import', name: 'm.M' }, CODE],
  ['C.java', 'interface C {\n  void inject(A a);\n}\n', entry('void inject(M a);', 'void inject(A'), CODE],
  ['C.kt', 'val all = listOf(\n  A::class,\n  B::class\n)\n', entry('M::class', 'A::'), CODE],
  ['build.gradle', "android {\n}\ndependencies {\n  api 'a:a:1'\n}\n", { kind: 'dependency', library: 'm:m:1' }, CODE],
  ['build.gradle.kts', 'android {\n  a = 1\n}\n', { kind: 'android-switch', setting: 'a.enable' }, CODE],
  [
    'strings.xml',
    '<resources>\n  <string name="a">A</string>\n</resources>\n',
    { kind: 'element', text: '<string name="m">M</string>', beside: 'name="a"' },
    XML,
  ],
];

/** The text with a few pieces put in where `places` matches. */
function withStrays(text, pieces, places = /(?:)/g) {
  const offsets = [...text.matchAll(places)].map(({ index }) => index);
  const stray = fc.tuple(fc.constantFrom(...offsets), fc.constantFrom(...pieces));
  const insert = (each, [at, piece]) => each.slice(0, at) + piece + each.slice(at);
  return fc.array(stray, { maxLength: 4 }).map((strays) => strays.toSorted(([a], [b]) => b - a).reduce(insert, text));
}

function unlessRefused(action) {
  try {
    return action();
  } catch (failure) {
    if (failure instanceof Misfit || failure instanceof Refusal) return undefined;
    throw failure;
  }
}

const tryEdit = (file, edit) => unlessRefused(() => applyEdit(file, edit));
const tryUndo = (file, edit) => unlessRefused(() => undoEdit(file, edit)) ?? file.text;

test.each(CASES)('in %s with stray text in %j', (path, original, edit, pieces) => {
  let applications = 0;
  const property = fc.property(withStrays(original, pieces), (text) => {
    const applied = tryEdit({ path, text }, edit);
    if (!applied) return;
    applications += 1;
    expect(applyEdit({ path, text: applied.text }, edit)).toBeUndefined();
    expect(undoEdit({ path, text: applied.text }, applied.edit)).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(applications).toBeGreaterThan(200);
});

const wordsOf = (text) => text.match(/[a-z]\w+|[A-L]\b/g);

test.each(CASES)(
  'from %s that was broken later, the inverse takes no other word: %j',
  (path, original, edit, pieces) => {
    const applied = applyEdit({ path, text: original }, edit);
    const symbols = pieces.filter((piece) => !/\w|\*\//.test(piece));
    const property = fc.property(withStrays(applied.text, symbols, /\b|$/g), (text) => {
      // Only --force takes out an edited entry, with whatever has run into it.
      fc.pre(!unlessRefused(() => findEdit({ path, text }, applied.edit))?.isEdited);
      const left = wordsOf(tryUndo({ path, text }, applied.edit)) ?? [];
      expect(left).toEqual(expect.arrayContaining(wordsOf(original)));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);

test('not even --force takes an entry out of a file with an unclosed bracket', () => {
  const text = 'interface C( {\n  void inject(A a);\n  void inject(M a);\n}\n';
  expect(() => undoEdit({ path: 'C.java', text }, entry('void inject(M a);', 'void inject(A'))).toThrow(Misfit);
});
