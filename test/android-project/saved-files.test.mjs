import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, app, manifest } from '../support/apps.mjs';
import { codesOf } from '../support/project.mjs';

const SCRIPT = `plugins {
    alias(libs.plugins.app) // é
}
android {
    namespace APP_ID
    compileSdk 35
}
dependencies {
    // à
}
`;
const FILES = {
  'settings.gradle': "include ':app' // é\n",
  'gradle.properties': 'APP_ID=com.x\n# é\nandroid.useAndroidX=true\n',
  'gradle/libs.versions.toml': '[plugins]\n# é\napp = { id = "com.android.dynamic-feature" }\n',
  'app/build.gradle': SCRIPT,
};

test.each([
  ['a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['a two-byte code page', (text) => Buffer.from(text.replace(/[éà]/g, '\x81\xa0'), 'latin1')],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['tabs', (text) => Buffer.from(text.replaceAll('    ', '\t'))],
])('build files saved with %s read the same, and an edit keeps their form', (_, save) => {
  const clean = app(FILES);
  const saved = app(Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, save(text)])));
  expect({ ...saved.json(['inspect']), root: '' }).toEqual({ ...clean.json(['inspect']), root: '' });
  expect(saved.mvp('Login').changes).toEqual(clean.mvp('Login').changes);
  expect(clean.read('app/build.gradle')).toContain('androidx.fragment');
  expect(fs.readFileSync(saved.path('app/build.gradle'), 'latin1')).toBe(
    save(clean.read('app/build.gradle')).toString('latin1'),
  );
});

test('a version catalog that does not parse gives a warning at its line', () => {
  const path = 'gradle/libs.versions.toml';
  const { problems } = app({ ...FILES, [path]: '[plugins]\napp\u00a0= "a"' }).mvp('Login');
  expect(problems.at(-1)).toMatchObject({ code: 'catalog-invalid', severity: 'warning', path, line: 2 });
});

test('a source file that is not text is passed over', () => {
  expect(app({ [`${CODE}/AActivity.java`]: Buffer.from([0, 0, 0xfe, 0xff, 1]) }).mvp('Login').status).toBe(0);
});

describe('limits', () => {
  test.each([
    ['a file over 8 MiB', { 'app/build.gradle': ' '.repeat(8 * 2 ** 20 + 1) }, /8 MiB/],
    ['XML nested over 64 deep', { [MANIFEST]: `<manifest>${'<a>'.repeat(70)}${'</a>'.repeat(70)}</manifest>` }, /64/],
  ])('%s is refused', (_, files, message) => {
    const { status, problems } = app(files).mvp('Login');
    expect(status).toBe(1);
    expect(problems).toMatchObject([
      { code: 'limit-exceeded', path: Object.keys(files)[0], message: expect.stringMatching(message) },
    ]);
  });

  test('a manifest of 5,000 activities is within them', () => {
    const entries = Array.from({ length: 5000 }, (_, at) => `<activity android:name=".A${at}" />\n`).join('');
    expect(app({ [MANIFEST]: manifest().replace('<activity ', `${entries}$&`) }).mvp('Login').status).toBe(0);
  });

  test('symlink loops end', () => {
    const project = app({ 'settings.gradle': 'include(computed())' });
    fs.symlinkSync('..', project.path(`${CODE}/up`));
    fs.symlinkSync('self', project.path(`${CODE}/self`));
    fs.symlinkSync('.', project.path('again'));
    expect(codesOf(project.mvp('Login'))).toEqual([]);
  });
});
