import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CODE, app, buildScript, library } from '../support/apps.mjs';
import { actionsOf, codesOf, pathOf } from '../support/project.mjs';

const BASE = `${CODE}/base`;
const SIGNUP = `${CODE}/signup/SignupFragment.java`;
const theirs = {
  [`${BASE}/BasePresenter.java`]:
    'package com.x.base;\npublic abstract class BasePresenter<M, V> { abstract void load(); }',
};

function afterLogin(files, ...flags) {
  const project = app(files);
  project.mvp('Login', ...flags);
  return project;
}

function editBases(project, dir, change) {
  for (const name of fs.readdirSync(project.path(dir))) project.edit(`${dir}/${name}`, change);
}

describe('our base classes', () => {
  test('are never overwritten, and a missing one is filled in', () => {
    const project = afterLogin();
    project.edit(`${BASE}/BaseView.java`, (text) => `${text}// mine\n`);
    fs.rmSync(project.path(`${BASE}/MvpBaseActivity.java`));
    expect(actionsOf(project.mvp('Signup', '--force'), 'base')).toEqual(['keep', 'identical', 'create', 'identical']);
    expect(project.read(`${BASE}/BaseView.java`)).toContain('// mine');
  });

  test.each([
    ['moved', (text) => text],
    ['moved and stripped of comments', (text) => text.replace(/\/\*[^]*?\*\//g, '')],
  ])('are found when %s', (_, change) => {
    const project = afterLogin();
    fs.renameSync(project.path(BASE), project.path(`${CODE}/core`));
    editBases(project, `${CODE}/core`, (text) => change(text.replaceAll('com.x.base', 'com.x.core')));
    expect(codesOf(project.mvp('Signup'))).toEqual([]);
    expect(project.has(BASE)).toBe(false);
    expect(project.read(SIGNUP)).toContain('import com.x.core.MvpBaseFragment;');
  });

  test('are found when converted to Kotlin', () => {
    const project = afterLogin({}, '--language', 'kotlin');
    editBases(project, BASE, (text) => text.replace(/\/\*[^]*?\*\//g, ''));
    expect(actionsOf(project.mvp('Signup', '--language', 'java'), 'base')).toEqual(['keep', 'keep', 'keep', 'keep']);
    expect(project.read(SIGNUP)).toContain('import com.x.base.MvpBaseFragment;');
  });

  test('are found in a Gradle module that this one depends on', () => {
    const modules = {
      'settings.gradle': "include ':app', ':core'",
      'core/build.gradle': library('com.core'),
      'app/build.gradle': buildScript({ dependencies: [':core', 'androidx.appcompat:appcompat:1.6.1'] }),
    };
    const project = afterLogin(modules, '--gradle-module', ':core');
    expect(actionsOf(project.mvp('Signup'), 'base')).not.toContain('create');
    expect(project.read(SIGNUP)).toContain('import com.core.base.MvpBaseFragment;');
  });

  test('give a warning once they ask more of a screen', () => {
    const project = afterLogin();
    project.edit(`${BASE}/BaseView.java`, (text) => text.replace(/\}\s*$/, 'void showError();\n}\n'));
    expect(codesOf(project.mvp('Signup'))).toEqual(['base-changed']);
  });
});

describe("a team's class with the name of a base", () => {
  test('stays, and ours go in base.mvp and are found there', () => {
    const project = app(theirs);
    const first = project.mvp('Login', '--force');
    expect(codesOf(first)).toEqual(['bases-relocated']);
    expect(pathOf(first, 'base')).toBe(`${BASE}/mvp/BaseView.java`);
    expect(actionsOf(project.mvp('Signup'), 'base')).toEqual(['identical', 'identical', 'identical', 'identical']);
    expect(project.read(`${CODE}/signup/SignupContract.java`)).toContain('import com.x.base.mvp.BasePresenter;');
    expect(project.read(`${BASE}/BasePresenter.java`)).toBe(Object.values(theirs)[0]);
  });

  test('is a clash in a package given with --base-package', () => {
    const result = app(theirs).mvp('Login', '--base-package', 'com.x.base');
    expect([result.status, ...codesOf(result)]).toEqual([3, 'name-clash']);
  });
});

test.each([
  [`${CODE}/login/LoginPresenter.kt`, 'package com.x.login\nclass LoginPresenter'],
  [`${CODE}/login/Screens.kt`, 'package com.x.login\nclass LoginFragment'],
  ['app/src/main/kotlin/com/x/login/LoginActivity.kt', 'package com.x.login\nclass LoginActivity'],
  ['app/src/debug/java/com/x/login/LoginActivity.java', 'package com.x.login;\nclass LoginActivity {}'],
  ['app/src/main/res/layout-land/activity_login.xml', '<a />'],
  ['app/src/paid/res/layout/fragment_login.xml', '<a />'],
  ['app/more/layout/fragment_login.xml', '<a />'],
])('%s is a clash that --force does not settle', (path, text) => {
  const android = "namespace 'com.x'\nsourceSets.main.res.srcDirs += 'more'";
  const project = app({ [path]: text, 'app/src/main/res/raw/a': '', 'app/build.gradle': buildScript({ android }) });
  const before = project.tree();
  const result = project.mvp('Login', '--language', 'java', '--force');
  expect(result).toMatchObject({ status: 3, problems: [{ code: 'name-clash', path }] });
  expect(project.tree()).toEqual(before);
});

test('a class of the same name in another package is no clash', () => {
  expect(app({ [`${CODE}/old/LoginActivity.java`]: 'package com.x.old;' }).mvp('Login').status).toBe(0);
});

test('a base class that was deleted to get a newer one is made again, and nothing else changes', () => {
  const project = app();
  project.mvp('Login');
  const before = project.treeOfApp();
  fs.rmSync(project.path(`${CODE}/base/MvpBaseActivity.java`));
  expect(project.mvp('Login').status).toBe(0);
  expect(project.treeOfApp()).toEqual(before);
});
