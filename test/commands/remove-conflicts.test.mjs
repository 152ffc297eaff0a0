import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, XMLNS, app, buildScript } from '../support/apps.mjs';
import { actionsOf, codesOf } from '../support/project.mjs';
import { FEATURE, FRAGMENT, LAYOUTS, expectRestored, remove, withLogin } from '../support/removal.mjs';

describe.each(['with', 'without'])('%s a record, an edit is a conflict, unless --force', (record) => {
  test.each([
    ['a new line', FRAGMENT, (text) => `${text}// mine\n`],
    ['a changed word', `${CODE}/login/LoginPresenter.java`, (text) => text.replace('"Login"', '"Hello"')],
    ['code beside the author', FRAGMENT, (text) => text.replace('Tester', 'Tester */ class Mine {} /*')],
    ['a header taken out', FRAGMENT, (text) => text.replace(/\/\*\*.*?\*\/\n/s, '')],
    ['a new attribute', `${LAYOUTS}/fragment_login.xml`, (text) => text.replace('<TextView', '<TextView a="b"')],
    ['an exported entry', MANIFEST, (text) => text.replace('"false"', '"true"')],
    ['a filter in the entry', MANIFEST, (text) => text.replace('"false" />', '"false"><intent-filter /></activity>')],
  ])('%s', (_, file, change) => {
    const project = app();
    const before = project.tree();
    const generated = project.mvp('Login');
    if (record === 'without') project.forgetRecords();
    project.edit(file, change);
    const edited = project.tree();
    expect(remove(project, 'Login')).toMatchObject({ status: 3, problems: [{ code: 'file-edited', path: file }] });
    expect(project.tree()).toEqual(edited);
    expect(remove(project, 'Login', '--force')).toMatchObject({ status: 0, problems: [] });
    expectRestored(project, before, generated);
  });
});

describe('a file that was not generated is never deleted', () => {
  const HEADER = 'package com.x.login;\n\n/**\n * @author Someone\n */\n';
  const HAND_WRITTEN = {
    [`${CODE}/login/LoginActivity.java`]: `${HEADER}public class LoginActivity extends Activity {\n}\n`,
    [`${CODE}/login/LoginContract.java`]: `${HEADER}public interface LoginContract {
    interface View extends BaseView {\n    }\n    interface Presenter extends BasePresenter<View> {\n    }\n}\n`,
    [`${LAYOUTS}/activity_login.xml`]: `<LinearLayout ${XMLNS} />\n`,
  };

  test("in the screen's folder, which then stays too", () => {
    const project = withLogin({ [`${CODE}/login/Mine.java`]: 'package com.x.login;\n', [`${LAYOUTS}/.keep`]: '' });
    expect(remove(project, 'Login', '--force').status).toBe(0);
    expect(fs.readdirSync(project.path(`${CODE}/login`))).toEqual(['Mine.java']);
    expect(fs.readdirSync(project.path(LAYOUTS))).toEqual(['.keep']);
  });

  test('nor is the entry of a hand-written screen', () => {
    const project = app({ ...HAND_WRITTEN, [MANIFEST]: withLogin().read(MANIFEST) });
    const before = project.tree();
    expect(remove(project, 'Login').status).toBe(3);
    expect(actionsOf(remove(project, 'Login', '--force'))).toEqual(['keep', 'keep', 'keep']);
    expect(project.tree()).toEqual(before);
  });

  test('when --skip-existing built the screen around it', () => {
    const project = withLogin(HAND_WRITTEN, '--skip-existing');
    project.forgetRecords();
    expect(codesOf(remove(project, 'Login', '--force'))).toEqual(Array(3).fill('not-generated'));
    for (const [file, text] of Object.entries(HAND_WRITTEN)) expect(project.read(file)).toBe(text);
    expect(project.has(FRAGMENT)).toBe(false);
  });

  test('when it has the name of a layout that the screen does not use', () => {
    const layout = `${LAYOUTS}/activity_login.xml`;
    const project = withLogin({ [layout]: HAND_WRITTEN[layout] }, '--no-activity');
    expect(remove(project, 'Login').status).toBe(0);
    expect([project.has(layout), project.has(FRAGMENT)]).toEqual([true, false]);
  });

  test('when it is the sample of --like', () => {
    const project = withLogin();
    project.edit(FRAGMENT, (text) => `${text}// mine\n`);
    const before = project.tree();
    expect(remove(project, 'Login', '--like', 'login')).toMatchObject({ status: 2, problems: [{ code: 'usage' }] });
    expect(project.tree()).toEqual(before);
  });

  test('nor is the entry of a class in another Gradle module', () => {
    const project = app({
      ...FEATURE,
      'app/build.gradle': buildScript({ dependencies: [':auth'] }),
      'auth/src/main/java/com/x/login/LoginActivity.java': 'package com.x.login;\nclass LoginActivity {}\n',
      [MANIFEST]: withLogin().read(MANIFEST),
    });
    expect(remove(project, 'Login', '--force', '--gradle-module', 'app')).toMatchObject({ status: 0, changes: [] });
  });

  test('nor is a screen of that name in another package', () => {
    const project = withLogin({}, '--package', 'com.x.other');
    project.forgetRecords();
    const before = project.tree();
    expect(actionsOf(remove(project, 'Login', '--force'))).toEqual(['keep', 'keep']);
    expect(project.tree()).toEqual(before);
  });
});
