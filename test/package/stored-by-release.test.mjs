// The fixture was written by release bfbb706: its config, both sets, the base classes and four screens. Never regenerate it.
import { expect, test } from 'vitest';
import { TestProject, actionsOf, codesOf, pathOf } from '../support/project.mjs';

const CODE = 'app/src/main/java/com/shop';
const stored = () => TestProject.fromFixture('stored-by-release');

const SCREENS = [
  ['Cart', []],
  ['Help', ['--language', 'kotlin', '--base-package', 'com.shop.kotlin']],
  ['Orders', ['--template', 'team']],
  ['Offers', ['--template', 'house', '--no-test']],
];

test.each(SCREENS)('generating %s again finds it identical', (name, flags) => {
  const project = stored();
  const before = project.tree();
  const result = project.mvp(name, ...flags);
  expect([result.status, new Set(actionsOf(result))]).toEqual([0, new Set(['identical'])]);
  expect(project.tree()).toEqual(before);
});

test.each(SCREENS)('%s is removed without a record', (name, flags) => {
  const project = stored();
  const placing = flags.filter((flag) => flag !== '--no-test');
  expect(project.json(['remove', name, ...placing])).toMatchObject({ status: 0, problems: [] });
  const left = Object.entries(project.tree()).filter(
    ([path, content]) => path.includes(name.toLowerCase()) || content.includes(`${name}Activity`),
  );
  expect(left.filter(([path]) => !path.startsWith('.scaffold'))).toEqual([]);
});

test.each(['builtin', 'team'])('a new screen from the set %s follows the config, on the stored bases', (template) => {
  const result = stored().mvp('Signup', '--template', template);
  expect([codesOf(result), new Set(actionsOf(result, 'base'))]).toEqual([[], new Set(['identical'])]);
  expect(pathOf(result, 'test')).toBe('app/src/test/java/com/shop/ui/signup/SignupPresenterTest.java');
});

test('the remembered author is used', () => {
  const project = stored();
  project.write({
    '../home/.config/scaffold-mvp/settings.json': '{\n  "formatVersion": 1,\n  "author": "Remembered"\n}\n',
  });
  expect(project.json(['inspect']).author).toBe('Remembered');
});

test.each(['stored', 'learned now'])('the sample of a set that was %s is never deleted', (kind) => {
  const project = stored();
  const set = kind === 'stored' ? ['--template', 'house'] : [];
  if (kind !== 'stored') expect(project.json(['templates', 'learn', 'Main', '--name', 'default']).status).toBe(0);
  const before = project.tree();
  const args = ['remove', 'Main', '--package', 'com.shop', ...set];
  const refusal = project.json(args);
  expect([refusal.status, JSON.stringify(refusal.problems)]).toEqual([3, expect.not.stringContaining('--force')]);
  expect(new Set(actionsOf(project.json([...args, '--force'])))).toEqual(new Set(['keep']));
  expect([project.has(`${CODE}/MainActivity.java`), project.tree()]).toEqual([true, before]);
});
