import { describe, expect, test } from 'vitest';
import { CODE, KOTLIN, MANIFEST, app, buildScript, library, manifest } from '../support/apps.mjs';
import { codesOf, pathOf } from '../support/project.mjs';

const script = (options) => ({ 'app/build.gradle': buildScript(options) });
const android = (lines) => script({ android: `namespace 'com.x'\n${lines}` });
const targetOf = (files, ...flags) => app(files).json(['inspect', ...flags]).target;
const noJava = { [`${CODE}/MainActivity.java`]: null };

describe('source root and language', () => {
  const both = { 'app/src/main/kotlin/com/x/A.kt': 'package com.x', 'app/src/main/kotlin/com/x/B.kt': 'package com.x' };

  test.each([
    ['Kotlin kept in java/', KOTLIN, [], `${CODE}/login/LoginActivity.kt`],
    ['both roots', both, [], 'app/src/main/kotlin/com/x/login/LoginActivity.kt'],
    ['both roots, Java asked for', both, ['--language', 'java'], `${CODE}/login/LoginActivity.java`],
    [
      'a Kotlin plugin over Java code',
      script({ top: "apply plugin: 'kotlin-android'" }),
      [],
      `${CODE}/login/LoginActivity.java`,
    ],
    [
      'a declared root',
      {
        ...noJava,
        ...android("sourceSets { main { java.srcDirs = ['code'] } }"),
        'app/code/com/x/A.java': 'package com.x;',
      },
      [],
      'app/code/com/x/login/LoginActivity.java',
    ],
    [
      'a root declared for tests only',
      android("sourceSets { test { java.srcDirs += 'shared' } }"),
      [],
      `${CODE}/login/LoginActivity.java`,
    ],
    [
      'package folders left out',
      { ...noJava, 'app/src/main/kotlin/ui/A.kt': 'package com.x.ui' },
      [],
      'app/src/main/kotlin/login/LoginActivity.kt',
    ],
    [
      'Kotlin Multiplatform',
      {
        ...noJava,
        [MANIFEST]: null,
        'app/src/androidMain/AndroidManifest.xml': manifest(),
        'app/src/androidMain/kotlin/com/x/A.kt': 'package com.x',
        'app/src/commonMain/kotlin/com/x/B.kt': 'package com.x',
      },
      [],
      'app/src/androidMain/kotlin/com/x/login/LoginActivity.kt',
    ],
  ])('with %s', (_, files, flags, path) => {
    expect(pathOf(app(files).mvp('Login', ...flags), 'activity')).toBe(path);
  });

  test('other source sets and assets get nothing', () => {
    const others = {
      'app/src/debug/res/layout/a.xml': '<a />',
      'app/src/debug/AndroidManifest.xml': '<manifest />',
      'app/src/main/assets/a': '',
    };
    expect(app(others).mvp('Login').changes).toEqual(app().mvp('Login').changes);
  });

  test('Kotlin in a project that cannot compile it gives a warning', () => {
    expect(codesOf(app().mvp('Login', '--language', 'kotlin'))).toEqual(['kotlin-not-set-up']);
  });
});

describe('UI library', () => {
  const themed = (parent) => ({
    [MANIFEST]: manifest({ theme: '@style/App.Light' }),
    'app/src/main/res/values/themes.xml': `<resources><style name="App" parent="${parent}" /><style name="App.Light" /></resources>`,
  });
  const importing = (name) => ({ [`${CODE}/A.java`]: `package com.x;\nimport ${name};` });

  test.each([
    ['the old media package', importing('android.support.v4.media.MediaBrowserCompat'), 'androidx', true],
    ['a Material theme', themed('Theme.Material3.DayNight'), 'androidx', true],
    ['a platform theme', themed('android:Theme.Material.Light'), 'androidx', false],
    ['a theme from an unknown library', themed('Theme.Vendor'), 'androidx', false],
    ['the support library', script({ dependencies: ['com.android.support:appcompat-v7:28.0.0'] }), 'support', true],
    ['no library', script({ dependencies: [] }), 'platform', false],
    [
      'imports only',
      { ...script({ dependencies: [] }), ...importing('androidx.appcompat.app.AppCompatActivity') },
      'androidx',
      true,
    ],
    [
      'AppCompat exported by another Gradle module',
      {
        ...script({ dependencies: [':core'] }),
        'settings.gradle': "include ':app', ':core'",
        'core/build.gradle': library('com.core').replaceAll('implementation', 'api'),
      },
      'androidx',
      true,
    ],
  ])('with %s', (_, files, ui, appCompat) => {
    expect(targetOf(files)).toMatchObject({ ui, appCompat });
  });

  test('a platform theme gets an Activity that needs no AppCompat theme', () => {
    const project = app(themed('android:Theme.Material.Light'));
    project.mvp('Login');
    expect(project.read(`${CODE}/base/MvpBaseActivity.java`)).toContain('extends FragmentActivity');
  });
});

test.each([
  ['buildFeatures { viewBinding = true }', true],
  ['buildFeatures.viewBinding true', true],
  ['viewBinding { enabled = true }', true],
  ['buildFeatures { viewBinding false }', false],
  ['buildFeatures { dataBinding true }', false],
  ['dataBinding { enabled = true }', false],
  ['// buildFeatures { viewBinding true }', false],
])('view binding with `%s` is %s', (lines, viewBinding) => {
  expect(targetOf(android(lines)).viewBinding).toBe(viewBinding);
});

test('resourcePrefix starts the name of each layout', () => {
  const { changes } = app(android("resourcePrefix 'auth_'")).mvp('Login');
  expect(changes.filter(({ role }) => role === 'layout').map(({ path }) => path.split('/').at(-1))).toEqual([
    'auth_activity_login.xml',
    'auth_fragment_login.xml',
  ]);
});

describe('indentation and line endings', () => {
  const source = (indent, eol) => ({
    [`${CODE}/MainActivity.java`]: ['package com.x;', 'class MainActivity {', `${indent}int a;`, '}', ''].join(eol),
  });
  const editorConfig = {
    '.editorconfig': 'root = true\n[*]\nindent_size = 3\n[*.{java,kt}]\nindent_size = 2\nend_of_line = crlf',
  };
  const section = (glob) => ({ '.editorconfig': `root = true\n[${glob}]\nindent_style = tab` });

  test.each([
    ['tabs and CRLF in the sources', source('\t', '\r\n'), '\t', '\r\n'],
    ['two spaces in the sources', source('  ', '\n'), '  ', '\n'],
    ['.editorconfig, before the sources', editorConfig, '  ', '\r\n'],
    ['the section for the extension', section('*.java'), '\t', '\n'],
    ['the section for a folder', section('app/**.java'), '\t', '\n'],
    ['no section for another extension', section('*.{kt,ava}'), '    ', '\n'],
  ])('follow %s', (_, files, indent, eol) => {
    const [project, plain] = [app(files), app()];
    const path = pathOf(project.mvp('Login'), 'fragment');
    plain.mvp('Login');
    const expected = plain.read(path).replace(/^( {4})+/gm, (spaces) => indent.repeat(spaces.length / 4));
    expect(project.read(path)).toBe(expected.replaceAll('\n', eol));
  });
});
