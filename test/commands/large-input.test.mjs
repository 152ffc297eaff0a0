// Each input is about a hundred times the usual size. Work that grows faster than the input runs into the cap.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, TestProject, codesOf } from '../support/project.mjs';

const HELP = 'app/src/main/java/com/shop/ui/help/Help';
const CAPS = 'ulimit -t 30; exec "$@"';
const HEAP = '--max-old-space-size=512';

const repeat = (count, line, separator = '\n') => Array.from({ length: count }, (_, at) => line(at)).join(separator);
const withMembers = (members) => (text) => text.replace(/}\s*$/, `${members}\n}\n`);

function runCapped(edits, ...flags) {
  const project = TestProject.fromFixture('house-styles/own-habits');
  for (const [path, edit] of Object.entries(edits)) project.edit(path, edit);
  const command = [process.execPath, HEAP, BIN, 'mvp', 'Gift', '--dry-run', '--json', ...flags];
  const options = { cwd: project.root, env: project.env, encoding: 'utf8' };
  const { stdout, signal } = spawnSync('sh', ['-c', CAPS, 'sh', ...command], options);
  expect(signal).toBeNull();
  return JSON.parse(stdout);
}

test('a script with 20,000 variables is read to its end', () => {
  const variables = repeat(20_000, (at) => `def v${at} = 'a:b${at}:1'`);
  const uses = repeat(20_000, (at) => `implementation v${at}`);
  const script = (text) => `${variables}\n${text}\ndependencies {\n${uses}\n}\nandroid.resourcePrefix 'last_'`;
  const { changes } = runCapped({ 'app/build.gradle': script });
  expect(changes.find(({ role }) => role === 'layout').path).toContain('/last_');
});

test('a contract of 2,000 methods is learned from', () => {
  const result = runCapped(
    {
      [`${HELP}View.java`]: withMembers(repeat(2000, (at) => `void m${at}(int a);`)),
      [`${HELP}Activity.java`]: withMembers(repeat(2000, (at) => `@Override public void m${at}(int a) { m0(a); }`)),
      [`${HELP}Presenter.java`]: withMembers(repeat(2000, (at) => `void p${at}() { audience.m${at}(1); }`)),
    },
    '--like=Help',
  );
  expect([result.ok, codesOf(result)]).toEqual([true, []]);
});

test.each([
  ['an expression of 10,000 terms', `int sum = ${repeat(10_000, String, ' + ')};`],
  ['a file of 600 KiB', repeat(40_000, (at) => `int field${at};`)],
])('%s is refused as a sample, and passed over as evidence', (_, members) => {
  const edits = { [`${HELP}Activity.java`]: withMembers(members) };
  expect(runCapped(edits, '--like=Help').problems).toMatchObject([
    { code: 'limit-exceeded', path: `${HELP}Activity.java` },
  ]);
  expect(runCapped(edits, '--house-style').ok).toBe(true);
});
