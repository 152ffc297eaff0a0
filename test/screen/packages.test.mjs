import { expect, test } from 'vitest';
import { snakeCase } from '../../src/base/words.ts';
import { CODE, app } from '../support/apps.mjs';
import { generate, remove } from '../support/library.mjs';
import { actionsOf, codesOf, pathOf } from '../support/project.mjs';

const config = (settings) => ({ '.scaffold/config.json': JSON.stringify(settings) });
const folder = (name) => ({ [`${CODE}/${name}/A.java`]: `package com.x.${name.replaceAll('/', '.')};` });

test.each([
  ['a leading dot', {}, ['--package', '.ui.login', '--base-package', '.mvp'], 'ui/login', 'mvp'],
  ['a leading dot in the config', config({ parentPackage: '.ui', basePackage: '.mvp' }), [], 'ui/login', 'mvp'],
  ["the screen's own folder", folder('ui/login'), ['--into', `${CODE}/ui/login`], 'ui/login', 'base'],
  ['a package named Base', folder('Base'), [], 'login', 'Base'],
])('with %s, the packages are as meant', (_, files, flags, screen, bases) => {
  const result = app(files).mvp('Login', ...flags);
  expect(codesOf(result)).toEqual([]);
  expect(pathOf(result, 'activity')).toBe(`${CODE}/${screen}/LoginActivity.java`);
  expect(pathOf(result, 'base')).toBe(`${CODE}/${bases}/BaseView.java`);
});

test.each([
  [{}, ['--package', 'ui.login'], ['.ui.login']],
  [config({ parentPackage: 'ui' }), [], ['.ui']],
  [{}, ['--package', 'com.other.login'], []],
  [{ 'app/src/main/java/ui/A.java': 'package ui;' }, ['--package', 'ui.login'], []],
])('a package that starts like no other gets a hint: %j %j', (files, flags, suggested) => {
  const { status, problems } = app(files).mvp('Login', ...flags);
  expect([status, problems.map(({ solution }) => solution.split(' ').at(-1))]).toEqual([0, suggested]);
});

test.each([
  ['FAQs', 'faqs'],
  ['URLsList', 'urls_list'],
  ['MyIDs2', 'my_ids2'],
  ['HTTPAssets', 'http_assets'],
])('%s gives %s', (name, expected) => {
  expect(snakeCase(name)).toBe(expected);
});

test('a screen with the layout names of format 1 is still found identical, and removed', async () => {
  const project = app(config({ activityLayout: 'activity_fa_qs<name>', fragmentLayout: 'fragment_fa_qs<name>' }));
  const names = ['FAQs'];
  const made = await generate(project, { names, dryRun: true, diff: true });
  const asReleased = (text) => text.replaceAll('fa_qsfaqs', 'fa_qs');
  for (const { path, diff } of made.changes.filter(({ action }) => action === 'create'))
    project.write({ [asReleased(path)]: asReleased(diff.replace(/^[^]*?@@\n/, '').replace(/^\+/gm, '')) });
  project.write(config({}));

  expect(actionsOf(await generate(project, { names, dryRun: true }), 'layout')).toEqual(['identical', 'identical']);
  expect(actionsOf(await remove(project, { names }), 'layout')).toEqual(['remove', 'remove']);
});
