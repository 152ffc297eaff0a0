import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { escapeAndroidString } from '../../src/templates/escape.ts';
import { CODE, app, buildScript, library } from '../support/apps.mjs';
import { codesOf, pathOf } from '../support/project.mjs';

const SET = '.scaffold/templates/default';

function ejected(files) {
  const project = app(files);
  expect(project.json(['templates', 'eject']).status).toBe(0);
  return project;
}

test('in an ejected set, imports and tools:context follow a class to another package', () => {
  const project = ejected();
  project.edit(`${SET}/set.json`, (text) =>
    text.replaceAll('{{package}}.{{name}}Fragment', 'com.x.ui.{{name}}Fragment'),
  );
  project.mvp('Login');
  expect(project.read(`${CODE}/login/LoginActivity.java`)).toContain('import com.x.ui.LoginFragment;');
  expect(project.read(`${CODE}/ui/LoginFragment.java`)).toContain('import com.x.login.LoginPresenter;');
  expect(project.read('app/src/main/res/layout/fragment_login.xml')).toContain('"com.x.ui.LoginFragment"');
});

test('imports follow a base class to another package too', () => {
  const project = ejected();
  project.edit(`${SET}/set.json`, (text) => text.replaceAll('{{basePackage}}.BaseView', 'com.x.ui.BaseView'));
  project.mvp('Login');
  expect(codesOf(project.mvp('Cart'))).toEqual([]);
  for (const file of ['login/LoginContract', 'cart/CartContract', 'base/BasePresenter'])
    expect(project.read(`${CODE}/${file}.java`)).toContain('import com.x.ui.BaseView;');
});

test('dot files in a set are ignored', () => {
  const project = ejected();
  project.write({ [`${SET}/partials/._header.hbs`]: '\0\x05\x16\x07', [`${SET}/.#a.hbs`]: '{{' });
  expect(project.mvp('Login').status).toBe(0);
});

test('an ejected set writes to a source folder that the build declares outside the root', () => {
  const android = "namespace 'com.x'\nsourceSets.main.java.srcDirs = ['../../code']";
  const project = ejected({ 'app/build.gradle': buildScript({ android }), '../code/com/x/A.java': 'package com.x;' });
  expect(pathOf(project.mvp('Login'), 'activity')).toBe('../code/com/x/login/LoginActivity.java');
});

test('eject does not write through a .scaffold that links out of the project', () => {
  const project = app();
  fs.symlinkSync(project.home, project.path('.scaffold'));
  expect(codesOf(project.json(['templates', 'eject']))).toEqual(['unsafe-path']);
  expect(fs.readdirSync(project.home)).toEqual([]);
});

describe('a resource', () => {
  const run = (destination, files) => {
    const project = app({
      'settings.gradle': "include ':app', ':pay'",
      'pay/build.gradle': library('com.pay', { android: "namespace 'com.pay'\nsourceSets.main.res.srcDir 'more'" }),
      [`${SET}/set.json`]: JSON.stringify({ files: [{ role: 'other', template: 'm.xml.hbs', ...destination }] }),
      [`${SET}/m.xml.hbs`]: '<menu />',
      ...files,
    });
    return project.mvp('Card', '--gradle-module', ':pay');
  };

  test.each([
    [{ resource: 'menu-land/{{snakeCase name}}.xml' }, 'pay/src/main/res/menu-land/card.xml'],
    [{ path: '{{resRoot}}/menu/card.xml' }, 'pay/src/main/res/menu/card.xml'],
    [{ path: '{{moduleDir}}/card.md' }, 'pay/card.md'],
  ])('%j goes into the chosen Gradle module', (destination, path) => {
    expect(pathOf(run(destination), 'other')).toBe(path);
  });

  test.each(['card.xml', 'menus/card.xml', 'menu/Card.xml', 'menu/new.xml', 'menu/../card.xml'])(
    '%s is refused',
    (resource) => {
      expect(codesOf(run({ resource }))).toEqual(['unsafe-path']);
    },
  );

  test('does not take the name of one in another root', () => {
    expect(codesOf(run({ resource: 'drawable/card.xml' }, { 'pay/more/drawable/card.png': '' }))).toEqual([
      'name-clash',
    ]);
  });
});

test.each([
  ["Q&A's", "Q&amp;A\\'s"],
  ['@a "b" <c> \\', '\\@a \\"b\\" &lt;c&gt; \\\\'],
  ['a\nb  c ', 'a\\nb \\u0020c\\u0020'],
  ['5% or 6%', '5\\u0025 or 6\\u0025'],
])('%j is escaped for a string resource', (text, expected) => {
  expect(escapeAndroidString(text)).toBe(expected);
});

test('an older set may have a value with the name of a newer helper', () => {
  const files = [{ role: 'other', template: 'a.hbs', path: 'a.txt' }];
  const values = { screenClass: { default: 'own' } };
  const project = app({ [`${SET}/set.json`]: JSON.stringify({ values, files }), [`${SET}/a.hbs`]: '{{screenClass}}' });
  project.mvp('Login');
  expect(project.read('a.txt')).toBe('own');
});
