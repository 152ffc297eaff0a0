import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CODE, KOTLIN, MANIFEST, app } from '../support/apps.mjs';
import { actionsOf, codesOf, pathOf } from '../support/project.mjs';

const SET = '.scaffold/templates/team';
const TEAM = ['Login', '--template', 'team'];

function withSet(descriptor, templates, files = {}) {
  const inSet = Object.entries(templates).map(([name, text]) => [`${SET}/${name}`, text]);
  return app({ [`${SET}/set.json`]: JSON.stringify(descriptor, null, 2), ...Object.fromEntries(inSet), ...files });
}

const oneFile = (template, path = 'out.txt', more = {}) =>
  withSet({ files: [{ role: 'other', template: 'a.hbs', path }], ...more }, { 'a.hbs': template });

describe('templates eject', () => {
  test.each([
    ['Java', {}],
    ['Kotlin', KOTLIN],
  ])('unedited, gives the built-in %s output', (_, files) => {
    const [ejected, plain] = [app(files), app(files)];
    const flags = ['--test', '--description', 'a */ b', '--author', 'C:\\user'];
    expect(ejected.json(['templates', 'eject', 'team']).status).toBe(0);
    expect(ejected.mvp(...TEAM, ...flags).changes).toEqual(plain.mvp('Login', ...flags).changes);
    expect(ejected.treeOfApp()).toEqual(plain.treeOfApp());
  });

  test('makes the default set, whose edits are used and are not ejected over', () => {
    const project = app();
    project.json(['templates', 'eject']);
    project.edit('.scaffold/templates/default/java/Presenter.java.hbs', (text) => `// (c) {{year}}\n${text}`);
    expect(project.read(pathOf(project.mvp('Login'), 'presenter'))).toMatch(/^\/\/ \(c\) 2026\n/);
    expect(project.json(['templates', 'eject']).status).toBe(3);
    expect(project.json(['templates', 'list']).sets).toMatchObject([
      { name: 'builtin', isDefault: false },
      { name: 'default', isDefault: true, dir: '.scaffold/templates/default' },
    ]);
  });

  test('refuses a name that is a path', () => {
    expect(app().json(['templates', 'eject', '../up']).status).toBe(2);
  });
});

describe('a set', () => {
  const layered = () =>
    withSet(
      {
        values: { di: { default: false } },
        files: [
          { role: 'activity', template: 'a.java.hbs', class: '{{namespace}}.ui.{{name}}Activity' },
          { role: 'presenter', template: 'a.java.hbs', class: '{{namespace}}.presenter.{{name}}Presenter' },
          { role: 'other', template: 'a.java.hbs', class: '{{namespace}}.di.{{name}}Module', when: 'di !kotlin' },
          { role: 'other', template: 'a.java.hbs', class: '{{namespace}}.Router', once: true },
        ],
      },
      { 'a.java.hbs': 'package {{filePackage}}; // {{name}}\n' },
    );

  test('splits a screen across packages, by condition, with files made once', () => {
    const project = layered();
    expect(actionsOf(project.mvp(...TEAM), 'other')).toEqual(['create']);
    expect(project.read(`${CODE}/presenter/LoginPresenter.java`)).toBe('package com.x.presenter; // Login\n');
    expect(project.read(MANIFEST)).toContain('".ui.LoginActivity"');
    const second = project.mvp('Help', '--template', SET, '--set', 'di=true', '--force');
    expect(actionsOf(second, 'other')).toEqual(['create', 'keep']);
  });

  test.each([
    ['{{name}}.{{team}}', 'Login.{{name}} $& <b>'],
    ['{{{name}}} { {{name}} }', 'Login { Login }'],
    ['\\{{name}} {{name}}', '{{name}} Login'],
    ['{{name}} {{kotlin}} {{author}}', 'Login false Ada'],
  ])('fills the line %s alike, alone and among others', (line, expected) => {
    for (const end of ['', '\n']) {
      const project = oneFile(line + end, 'out.txt', { values: { team: { default: '{{name}} $& <b>' } } });
      project.mvp(...TEAM, '--author', 'Ada');
      expect(project.read('out.txt')).toBe(expected + end);
    }
  });

  test('takes values from --set, then the config, and otherwise says which it needs', () => {
    const project = oneFile('{{team}}', '{{name}}.txt', { values: { team: {} } });
    expect(project.mvp(...TEAM)).toMatchObject({ status: 2, problems: [{ code: 'value-missing', key: 'team' }] });
    expect(project.mvp(...TEAM, '--set', 'taem=a').problems[0].solution).toBe('Did you mean "team"?');
    project.write({ '.scaffold/config.json': '{ "template": "team", "values": { "team": "stored" } }' });
    project.mvp('A');
    project.mvp('B', '--set', 'team=x=y');
    expect([project.read('A.txt'), project.read('B.txt')]).toEqual(['stored', 'x=y']);
  });

  test('has case helpers', () => {
    const cases = ['pascal', 'camel', 'snake', 'kebab', 'constant', 'lower', 'upper'];
    const project = oneFile(cases.map((each) => `{{${each}Case name}}`).join(' '));
    project.mvp('user-id', '--template', 'team');
    expect(project.read('out.txt')).toBe('UserId userId user_id user-id USER_ID userid USERID');
  });

  test.each([
    ['A.java', '{{string text}}', '\\"$a\\" */ <b> --'],
    ['A.kt', '{{string text}}', '\\"\\$a\\" */ <b> --'],
    ['A.kt', '{{comment text}}', '"$a" * / <b> --'],
    ['a.xml', '{{comment text}}', '"$a" */ <b> - - '],
    ['a.xml', '{{xml text}}', '&quot;$a&quot; */ &lt;b&gt; --'],
  ])('escapes for %s with %s', (path, template, expected) => {
    const project = oneFile(template, path, { values: { text: {} } });
    project.mvp(...TEAM, '--set', 'text="$a" */ <b> --');
    expect(project.read(path)).toBe(expected);
  });

  test('that is not there is refused with the nearest name', () => {
    expect(layered().mvp('Login', '--template', 'taem')).toMatchObject({
      status: 2,
      problems: [{ code: 'template-not-found', solution: 'Did you mean "team"?' }],
    });
  });
});

describe('a set is data', () => {
  test.each([
    ['d/a', 'D/b'],
    ['a', 'a/b'],
    ['a/b/c', 'a'],
  ])('and cannot write both %s and %s, as a dry run already says', (first, second) => {
    const files = [first, second].map((path) => ({ role: 'other', template: 'a.hbs', path }));
    const { problems } = withSet({ files }, { 'a.hbs': 'text' }).mvp(...TEAM, '--dry-run');
    expect(problems).toMatchObject([{ code: 'name-clash', path: second }]);
  });

  test.each([
    ['{{nmae}}', /Unknown variable "nmae"/],
    ['{{#if kotlin}}{{nmae}}{{/if}}', /Unknown variable/],
    ['{{name}', /does not parse/],
    ['{{#if java}}{{/unless}}', /does not parse/],
    ['{{name.constructor}}', /Unknown variable/],
    ['{{lookup name "constructor"}}', /Unknown helper/],
    ['{{#with name}}{{/with}}', /Unknown helper/],
    ['{{snakeCase}}', /takes 1 argument/],
    ['{{> absent}}', /Unknown partial/],
    ['{{#*inline "a"}}{{/inline}}', /do not support/],
  ])('%s is refused with its file and line', (template, message) => {
    expect(oneFile(`one\ntwo\n${template}`).mvp(...TEAM)).toMatchObject({
      status: 1,
      problems: [{ code: 'template-invalid', path: `${SET}/a.hbs`, line: 3, message: expect.stringMatching(message) }],
    });
  });

  test.each([
    [{ role: 'other', template: 'a.java.hbs', path: MANIFEST }, /must also edit/],
    [{ role: 'activity', template: 'a.java.hbs', path: 'A.java' }, /cannot be registered/],
  ])('an entry that would leave the screen unregistered is refused (%#)', (entry, message) => {
    const activity = { role: 'activity', template: 'a.java.hbs', class: 'com.x.A' };
    const { problems } = withSet({ files: [activity, entry] }, { 'a.java.hbs': '' }).mvp(...TEAM, '--force');
    expect(problems).toMatchObject([{ code: 'template-invalid', message: expect.stringMatching(message) }]);
  });

  test('a fault in the descriptor is refused at its line', () => {
    expect(oneFile('', '{{nmae}}').mvp(...TEAM).problems).toMatchObject([{ path: `${SET}/set.json`, line: 6 }]);
  });

  test.each([
    '../home/a',
    'app/../../home/a',
    '..\\home\\a',
    '{{home}}/a',
    'C:/a',
    'link/a',
    'link/b/a',
    '.git/hooks/a',
  ])('it cannot write to %s', (path) => {
    const project = oneFile('text', path, { values: { home: {} } });
    fs.symlinkSync(project.home, project.path('link'));
    const before = project.tree();
    expect(codesOf(project.mvp(...TEAM, '--force', '--set', `home=${project.home}`))).toEqual(['unsafe-path']);
    expect(fs.readdirSync(project.home)).toEqual([]);
    expect(project.tree()).toEqual(before);
  });

  test.each(['out.txt', `${SET}/a.hbs`])('it cannot reach an outside file through a link at %s', (link) => {
    const project = oneFile('text');
    project.write({ '../home/private': 'mine' });
    fs.rmSync(project.path(link), { force: true });
    fs.symlinkSync(project.path('../home/private'), project.path(link));
    expect(codesOf(project.mvp(...TEAM, '--force'))).toEqual(['unsafe-path']);
    expect(project.read('../home/private')).toBe('mine');
  });
});

test('a folder of MvpCreatePlugin templates works as it is', () => {
  const bases = ['BaseView', 'BasePresenter', 'MvpBaseActivity', 'MvpBaseFragment'];
  const body = (name) => `package $packagename;\n// $author, $date: $description\nclass ${name} { int[][] a = {{1}}; }`;
  const project = app(
    Object.fromEntries([
      ...['Activity', 'Fragment', 'Contract', 'Presenter'].map((role) => [
        `../old/Template${role}.txt`,
        body(`$name${role}`),
      ]),
      ...bases.map((name) => [`../old/Template${name}.txt`, `package $basepackagename;\nclass ${name} {}`]),
    ]),
  );
  const flags = ['--template', '../old', '--description', '$name */'];
  expect(actionsOf(project.mvp('Login', ...flags))).toEqual([...Array(8).fill('create'), 'update']);
  expect(project.read(`${CODE}/login/LoginActivity.java`)).toBe(
    'package com.x.login;\n// Tester, 2026/01/02: $name * /\nclass LoginActivity { int[][] a = {{1}}; }',
  );
  expect(project.read(`${CODE}/base/BaseView.java`)).toBe('package com.x.base;\nclass BaseView {}');
  expect(actionsOf(project.mvp('Help', ...flags), 'base')).toEqual(Array(4).fill('identical'));
});
