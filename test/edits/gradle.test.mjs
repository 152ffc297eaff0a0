import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdit, applyEdits, findEdit, isEdit, undoEdit } from '../../src/edits/edits.ts';

const dependency = (library, more) => ({ kind: 'dependency', library, ...more });
const turnOn = { kind: 'android-switch', setting: 'buildFeatures.androidResources' };
const entry = (table, key) => ({ kind: 'catalog-entry', table, key, value: '"1"' });

function expectEdit(path, before, edit, after) {
  for (const eol of ['\n', '\r\n']) {
    const [text, expected] = [before, after].map((each) => each.replaceAll('\n', eol));
    const applied = applyEdit({ path, text }, edit);
    expect(applied.text).toBe(expected);
    expect(applyEdit({ path, text: expected }, edit)).toBeUndefined();
    const stored = JSON.parse(JSON.stringify(applied.edit));
    expect(isEdit(stored)).toBe(true);
    expect(undoEdit({ path, text: expected }, stored)).toBe(text);
  }
}

describe('a dependency goes', () => {
  const line = "implementation 'x:x:1'";

  test.each([
    [
      'after its own kind',
      "dependencies {\n  implementation 'a:a:1' // why\n\n  testImplementation 'b:b:1'\n}\n",
      `dependencies {\n  implementation 'a:a:1' // why\n  ${line}\n\n  testImplementation 'b:b:1'\n}\n`,
    ],
    [
      'outside a condition or a closure',
      "dependencies {\n  implementation 'a:a:1', {\n    exclude 'x'\n  }\n  if (paid) {\n    implementation 'b:b:1'\n  }\n}\n",
      `dependencies {\n  implementation 'a:a:1', {\n    exclude 'x'\n  }\n  ${line}\n  if (paid) {\n    implementation 'b:b:1'\n  }\n}\n`,
    ],
    [
      'outside a comment that starts on the same line',
      "dependencies {\n  implementation 'a:a:1' /* old:\n  api 'b:b:1' */\n}\n",
      `dependencies {\n  implementation 'a:a:1' /* old:\n  api 'b:b:1' */\n  ${line}\n}\n`,
    ],
    [
      'behind spaces at the end of a line',
      "dependencies {\n  implementation 'a:a:1'  \n}\n",
      `dependencies {\n  implementation 'a:a:1'  \n  ${line}\n}\n`,
    ],
    ['in an empty block', 'dependencies {}\n', `dependencies {\n    ${line}\n}\n`],
    [
      'in a block of one line',
      "dependencies { implementation 'a:a:1' }\n",
      `dependencies { implementation 'a:a:1'; ${line} }\n`,
    ],
    ['in a new block', 'android {\n\tx 1\n}', `android {\n\tx 1\n}\n\ndependencies {\n\t${line}\n}\n`],
    [
      "in the neighbours' spelling",
      'dependencies {\n  compile("a:a:1")\n}\n',
      'dependencies {\n  compile("a:a:1")\n  compile("x:x:1")\n}\n',
    ],
  ])('%s', (_, before, after) => expectEdit('build.gradle', before, dependency('x:x:1'), after));

  test.each([
    [dependency('libs.x'), 'implementation(libs.x)'],
    [dependency('x:x:1', { isTest: true }), 'testImplementation("x:x:1")'],
    [dependency('x:x:1', { isPlatform: true }), 'implementation(platform("x:x:1"))'],
  ])('into the Kotlin DSL (%#)', (edit, text) => {
    expectEdit('build.gradle.kts', 'dependencies {\n}\n', edit, `dependencies {\n    ${text}\n}\n`);
  });
});

test.each([
  [
    'android {\n  buildFeatures { androidResources = false }\n}\n',
    'android {\n  buildFeatures { androidResources = true }\n}\n',
  ],
  ['android {\n  a = 1\n}\n', 'android {\n  a = 1\n  buildFeatures.androidResources = true\n}\n'],
  ['android.a = 1\n', 'android.a = 1\n\nandroid {\n    buildFeatures.androidResources = true\n}\n'],
])('a switch is turned on in %j', (before, after) => expectEdit('build.gradle.kts', before, turnOn, after));

test.each([
  ['a sorted table', '[versions]\na = "1"\nz = "1" # last\n', '[versions]\na = "1"\nm = "1"\nz = "1" # last\n'],
  [
    'another',
    '[versions]\nz = "1"\na = "1"\n\n# Next\n[libraries]\nm = "a:a"\n',
    '[versions]\nz = "1"\na = "1"\nm = "1"\n\n# Next\n[libraries]\nm = "a:a"\n',
  ],
  ['no table', '[libraries]\n', '[libraries]\n\n[versions]\nm = "1"\n'],
])('a catalog entry goes into %s', (_, before, after) =>
  expectEdit('libs.versions.toml', before, entry('versions', 'm'), after),
);

test('any edits of one script compose, and undoing them gives back its bytes', () => {
  const pieces = [
    'android {\n  a 1\n}',
    'android {}',
    'dependencies {}',
    "dependencies { api 'a:a:1' }",
    "dependencies {\n\timplementation 'a:a:1' // }\n}",
    '// dependencies {',
    "def s = 'android {'",
  ];
  const scripts = fc.tuple(
    fc.shuffledSubarray(pieces, { minLength: 1 }),
    fc.constantFrom('\n', '\n\n'),
    fc.constantFrom('', '\n'),
  );
  const edits = fc.shuffledSubarray([
    turnOn,
    dependency('x:x:1'),
    dependency('libs.y'),
    dependency('x:x:1', { isTest: true }),
  ]);
  const property = fc.property(scripts, edits, ([parts, gap, end], wanted) => {
    const file = { path: 'build.gradle', text: parts.join(gap) + end };
    const { text, applied } = applyEdits(file, wanted);
    expect(wanted.filter((edit) => !findEdit({ ...file, text }, edit))).toEqual([]);
    expect(applyEdits({ ...file, text }, wanted).text).toBe(text);
    expect([...applied.values()].reduceRight((each, edit) => undoEdit({ ...file, text: each }, edit), text)).toBe(
      file.text,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
