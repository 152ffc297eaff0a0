import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdit, applyEdits, findEdit, isEdit, undoEdit } from '../../src/edits/edits.ts';

const entry = (text, place, screen = 'M') => ({ kind: 'entry', text, screen, ...place });
const importOf = (name) => ({ kind: 'import', name });
const element = (text, beside) => ({ kind: 'element', text, beside });

/** In `marked`, what the edit adds stands between « and ». */
function expectEdit(path, marked, edit) {
  for (const eol of ['\n', '\r\n']) {
    const text = marked.replace(/«[^»]*»/g, '').replaceAll('\n', eol);
    const expected = marked.replace(/[«»]/g, '').replaceAll('\n', eol);
    const applied = applyEdit({ path, text }, edit);
    expect(applied.text).toBe(expected);
    expect(applyEdit({ path, text: expected }, edit)).toBeUndefined();
    const stored = JSON.parse(JSON.stringify(applied.edit));
    expect(isEdit(stored)).toBe(true);
    expect(undoEdit({ path, text: expected }, stored)).toBe(text);
  }
}

describe('a member', () => {
  const inject = entry('void inject(MView v);', { beside: 'void inject(AView' });

  test.each([
    [
      'goes at the end of its group',
      'interface C {\n\tvoid inject(ZView v);\n\tvoid inject(AView v); // first\n«\tvoid inject(MView v);\n»\tApi api();\n}',
    ],
    [
      'goes in order when they are sorted',
      'interface C {\n  void inject(AView v);\n  void inject(BView v);\n«  void inject(MView v);\n»  void inject(ZView v);\n}',
    ],
    [
      'takes their blank lines',
      'interface C {\n\n  void inject(ZView v);\n\n  void inject(AView v);\n«\n  void inject(MView v);\n»}',
    ],
    [
      'stays under its heading',
      'interface C {\n  void inject(ZView v);\n  void inject(AView v);\n«  void inject(MView v);\n»  // Dialogs\n  void inject(BView v);\n  void inject(CView v);\n}',
    ],
  ])('%s', (_, marked) => expectEdit('C.java', marked, inject));

  test.each([
    ['an empty class', 'object Screens {«\n    val m = 1\n»}\n', entry('val m = 1', { within: 'Screens' })],
    [
      'a lambda of one line',
      'val all = module { single { A() }«; single { M() }» }',
      entry('single { M() }', { within: 'all' }),
    ],
    [
      'a class, with its annotation and its lines',
      'class C {\n  @Binds\n  fun a(): A =\n    A()\n«\n  @Binds\n  fun m(): M =\n    M()\n»}',
      entry('@Binds\nfun m(): M =\n  M()', { beside: '@Binds fun a' }),
    ],
    [
      'a when, before its else',
      'val x = when (k) {\n  A -> 1\n«  M -> 2\n»  else -> 0\n}',
      entry('M -> 2', { beside: 'A ->' }),
    ],
  ])('goes into %s', (_, marked, edit) => expectEdit('C.kt', marked, edit));

  test('of a switch goes after no branch that falls through', () => {
    const marked =
      'class C { int f() { switch (k) {\n  case A:\n    return 1;\n«  case M:\n    return 2;\n»  case B:\n    log();\n  default:\n    return 0;\n} } }';
    expectEdit('C.java', marked, entry('case M:\n  return 2;', { beside: 'case A' }));
  });

  test('goes only under the entry that is named, where several start alike', () => {
    const marked =
      'interface C { void inject(AView v); }\ninterface D { void inject(AView v);« void inject(MView v);» }';
    expectEdit('C.java', marked, { ...inject, under: 'interface D' });
    expect(() => applyEdit({ path: 'C.java', text: marked.replace(/«.*»/, '') }, inject)).toThrow('no single entry');
  });

  test.each([
    ['val m = "other"', 'val m = "m2"'],
    ['fun m() = 1', 'fun m() = M()'],
    ['val x = when (k) {\nval a = 1\nM -> TODO()\n}', 'M -> MView()'],
  ])('is refused beside `%s`', (rival, text) => {
    const file = { path: 'C.kt', text: rival.includes('when') ? rival : `val a = 1\n${rival}` };
    expect(() => applyEdit(file, entry(text, { beside: 'val a' }))).toThrow('already');
  });

  test.each(['/** Why. */\nval m = 1', 'val m = 1 // why'])('counts as edited in `%s`', (lines) => {
    expect(
      findEdit({ path: 'C.kt', text: `val a = 1\n${lines}\n` }, entry('val m = 1', { beside: 'val a' })).isEdited,
    ).toBe(true);
  });

  test('is refused where nothing shows its place', () => {
    expect(() => applyEdit({ path: 'C.kt', text: 'class C' }, entry('val m = 1', { beside: 'val a' }))).toThrow(
      'no entry that starts',
    );
  });
});

test.each([
  ['on one line', 'C.kt', 'val a = listOf(A«, M»)'],
  ['with a comma at the end', 'C.kt', 'val a = listOf(\n  A,\n«  M,\n»)'],
  ['with a comment at the end', 'C.kt', 'val a = listOf(\n  Z,\n  A«,» // why\n«  M\n»)'],
  ['sorted', 'C.kt', 'val a = listOf(A, B, «M, »Z)'],
  ['with type arguments', 'C.kt', 'val a = listOf(A<X, Y>()«, M»)'],
  ['in a Java annotation', 'C.java', '@Module(includes = {A.class«, M»}) class C {}'],
  ['in an enum with members', 'C.java', 'enum C {\n  A(1)«,\n  M»;\n\n  C(int a) {}\n}'],
])('an item joins a list %s', (_, path, marked) => expectEdit(path, marked, entry('M', { beside: 'A' })));

test('an item does not come between the first and its comment', () => {
  expectEdit('C.kt', 'val a = listOf(\n  // why\n  N,\n«  M,\n»  O,\n  P,\n)', entry('M', { beside: 'N' }));
});

describe('an import goes', () => {
  test.each([
    [
      'among its like',
      'C.java',
      'package p;\n\nimport android.A;\n\nimport com.x.a.A;\n«import com.x.m.M;\n»import com.x.z.Z;\n\nimport java.util.List;\n',
    ],
    ['first in its group', 'C.java', 'package p;\n\nimport android.A;\n\n«import com.x.m.M;\n»import com.x.z.Z;\n'],
    ['under the package', 'C.kt', 'package p«\n\nimport com.x.m.M»\n\nclass C\n'],
    ['at the top', 'C.kt', '«import com.x.m.M\n\n»class C\n'],
  ])('%s', (_, path, marked) => expectEdit(path, marked, importOf('com.x.m.M')));

  test.each(['package com.x.m', 'import com.x.m.*'])('nowhere under `%s`', (text) => {
    expect(applyEdit({ path: 'C.kt', text }, importOf('com.x.m.M'))).toBeUndefined();
  });

  test('only when nothing uses it any more', () => {
    const text = 'import com.x.m.M\n\nval a = M()\n';
    expect(undoEdit({ path: 'C.kt', text }, importOf('com.x.m.M'))).toBe(text);
  });
});

test.each([
  ['at the end', undefined, '<r>\n  <s name="z" />\n  <s name="a" /> <!-- why -->\n«  <s name="m" />\n»</r>'],
  ['in order', undefined, '<r>\n  <s name="a" />\n  <s name="b" />\n«  <s name="m" />\n»  <s name="z" />\n</r>'],
  [
    'under the heading of its sibling',
    'a',
    '<r>\n  <s name="a" />\n«  <s name="m" />\n»\n  <!-- Others -->\n  <s name="b" />\n</r>',
  ],
  ['beside a nested sibling', 'a', '<r><g name="g"><s name="a" />«<s name="m" />»</g></r>'],
  ['into an empty root', undefined, '<r>«\n    <s name="m" />\n»</r>\n'],
])('an element goes %s', (_, beside, marked) => expectEdit('a.xml', marked, element('<s name="m" />', beside)));

test('the edits of several screens come out in any order, and give the bytes back', () => {
  const layout = fc.record({
    names: fc.shuffledSubarray(['B', 'D', 'F', 'H'], { minLength: 1 }),
    gap: fc.constantFrom('\n  ', '\n\n\t', '\r\n  '),
    comma: fc.constantFrom('', ','),
    comment: fc.constantFrom('', ' // why'),
  });
  const screens = ['Ax', 'Ex', 'Zx'];
  const order = fc.shuffledSubarray(screens, { minLength: screens.length });
  const property = fc.property(layout, order, order, ({ names, gap, comma, comment }, adding, removing) => {
    const eol = gap.startsWith('\r') ? '\r\n' : '\n';
    const imports = names.map((name) => `import p.${name}${eol}`).join('');
    const members = names.map((name) => `${gap}fun inject(it: ${name})${comment}`).join('');
    const items = names
      .map((name, at) => `${gap}${name}::class${at + 1 < names.length ? ',' : comma}${comment}`)
      .join('');
    const original = `package q${eol}${eol}${imports}${eol}interface C {${members}${eol}}${eol}val all = listOf(${items}${eol})${eol}`;
    let text = original;
    const applied = new Map();
    for (const screen of adding) {
      const edits = [
        importOf(`p.${screen}`),
        entry(`fun inject(it: ${screen})`, { beside: `fun inject(it: ${names[0]}` }, screen),
        entry(`${screen}::class`, { beside: `${names[0]}::` }, screen),
      ];
      const result = applyEdits({ path: 'C.kt', text }, edits);
      text = result.text;
      expect(edits.filter((edit) => findEdit({ path: 'C.kt', text }, edit)?.isEdited !== false)).toEqual([]);
      applied.set(screen, [...result.applied.values()]);
    }
    for (const screen of removing)
      text = applied.get(screen).reduceRight((each, edit) => undoEdit({ path: 'C.kt', text: each }, edit), text);
    expect(text).toBe(original);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
