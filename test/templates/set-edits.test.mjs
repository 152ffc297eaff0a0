import fs from 'node:fs';
import { expect, test } from 'vitest';
import { CODE, app } from '../support/apps.mjs';
import { generate, remove } from '../support/library.mjs';
import { codesOf } from '../support/project.mjs';

const REGISTRY = `${CODE}/Registry.java`;
const TEXT = 'package com.x;\n\ninterface Registry {\n}\n';
const CLASS = { role: 'presenter', template: 'P.java.hbs', class: '{{package}}.{{name}}Presenter' };
const EDIT = {
  path: REGISTRY,
  in: 'Registry',
  add: ['@Named("{{kebabCase name}}")', '{{name}}Presenter {{camelCase name}}();'],
  imports: ['{{package}}.{{name}}Presenter'],
};

const withSet = (edit, files = {}, more = []) =>
  app({
    [REGISTRY]: TEXT,
    'set/set.json': JSON.stringify({ files: [CLASS, ...more], edits: [{ ...EDIT, ...edit }] }, undefined, 2),
    'set/P.java.hbs': 'package {{package}};\n\npublic class {{name}}Presenter {}\n',
    'set/registry.hbs': TEXT,
    ...files,
  });
const run = (project, options) => generate(project, { template: 'set', ...options });

test.each([true, false])(
  "a written set's edit shows in the diff, is made, and is undone (with a record: %s)",
  async (hasRecord) => {
    const project = withSet();
    const before = project.tree();
    const { changes } = await run(project, { diff: true });
    expect(changes.at(-1)).toMatchObject({
      action: 'update',
      role: 'other',
      diff: expect.stringContaining('+    LoginPresenter login();'),
    });
    await run(project);
    expect(project.read(REGISTRY)).toBe(
      'package com.x;\n\nimport com.x.login.LoginPresenter;\n\ninterface Registry {\n    @Named("login")\n    LoginPresenter login();\n}\n',
    );
    if (!hasRecord) project.forgetRecords();
    expect(codesOf(await remove(project, { template: 'set' }))).toEqual([]);
    expect(project.tree()).toEqual(before);
  },
);

test('a set can create the file once, and register each screen in it', async () => {
  const project = withSet({}, { [REGISTRY]: null }, [
    { role: 'other', template: 'registry.hbs', path: REGISTRY, once: true },
  ]);
  expect(codesOf(await run(project, { names: ['Login', 'Signup'] }))).toEqual([]);
  expect(project.read(REGISTRY)).toMatch(/login\(\);[^]*signup\(\);/);
});

test.each([
  ['would not parse', { add: 'int = ;' }, {}, 'no longer parse'],
  ['has no place', { in: 'Other' }, {}, 'no Other'],
  ['has no file', {}, { [REGISTRY]: null }, 'no such file'],
  [
    'would be garbled',
    { add: 'String 登录();' },
    { [REGISTRY]: Buffer.from(`// \xb5\xc7\n${TEXT}`, 'latin1') },
    'code page',
  ],
])('an edit that %s is a step', async (_, edit, files, cause) => {
  const project = withSet(edit, files);
  const before = project.tree()[REGISTRY];
  expect((await run(project)).problems).toMatchObject([
    { code: 'manual-step', path: REGISTRY, message: expect.stringContaining(cause) },
  ]);
  expect(project.tree()[REGISTRY]).toBe(before);
});

test.each([
  [{ path: '../home/Registry.java' }, 'unsafe-path'],
  [{ path: 'out/Registry.java' }, 'unsafe-path'],
  [{ path: '.git/Registry.java' }, 'unsafe-path'],
  [{ path: 'app/build.gradle' }, 'template-invalid'],
  [{ in: undefined }, 'template-invalid'],
  [{ add: '{{nope}}' }, 'template-invalid'],
])('an edit with %j is refused', async (edit, code) => {
  const project = withSet(edit, { '../home/Registry.java': TEXT, '.git/Registry.java': TEXT });
  fs.symlinkSync(project.home, project.path('out'));
  expect(codesOf(await run(project))).toEqual([code]);
  expect(project.read('../home/Registry.java')).toBe(TEXT);
});
