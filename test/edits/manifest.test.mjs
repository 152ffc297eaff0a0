import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MANIFEST, XMLNS, app, buildScript, manifest } from '../support/apps.mjs';
import { actionsOf, codesOf } from '../support/project.mjs';

const ENTRY = `
        <activity
            android:name=".login.LoginActivity"
            android:exported="false" />`;
const withEntry = (text, entry = ENTRY) => text.replace('</activity>', `</activity>${entry}`);
const withChild = (xml) => manifest().replace('<activity ', `${xml}\n        <activity `);

function generated(content, ...runs) {
  const project = app({ [MANIFEST]: content });
  for (const name of ['Login', ...runs]) expect(project.mvp(name).problems).toEqual([]);
  return fs.readFileSync(project.path(MANIFEST));
}

describe('every other byte stays', () => {
  const text = manifest().replace('<application', '<!-- © 登录 😀 -->\n    <application');
  const utf16 = (each) => Buffer.from(each.replace('utf-8', 'utf-16'), 'utf16le');
  // In GBK this comment ends with the bytes that are a backslash and a no-break space in Latin-1.
  const gbk = (each) =>
    Buffer.from(each.replace('utf-8', 'GBK').replace(/©.*😀/, '\xb5\xc7\x81\x5c\x81\xa0'), 'latin1');

  test.each([
    ['UTF-8', (each) => Buffer.from(each)],
    ['a BOM', (each) => Buffer.from(`\ufeff${each}`)],
    ['UTF-16 LE', (each) => utf16(`\ufeff${each}`)],
    ['UTF-16 BE', (each) => utf16(`\ufeff${each}`).swap16()],
    ['UTF-16 without a BOM', utf16],
    ['GBK', gbk],
    ['CRLF', (each) => Buffer.from(each.replaceAll('\n', '\r\n'))],
    ['CR', (each) => Buffer.from(each.replaceAll('\n', '\r'))],
    ['tabs', (each) => Buffer.from(each.replaceAll('    ', '\t'))],
  ])('with %s', (_, save) => {
    expect(generated(save(text)).toString('latin1')).toBe(save(withEntry(text)).toString('latin1'));
  });

  test('with CRLF and two screens in a row', () => {
    const both = withEntry(manifest(), ENTRY + ENTRY.replace('login.Login', 'signup.Signup'));
    expect(String(generated(manifest().replaceAll('\n', '\r\n'), 'Signup'))).toBe(both.replaceAll('\n', '\r\n'));
  });

  test.each([
    withChild('<!-- </application> <activity android:name=".login.LoginActivity" /> -->'),
    withChild('<meta-data android:name="a" android:value="x > y />" />'),
    `${manifest()}<!-- </application></manifest> -->\n`,
  ])('with markup that is not an element (%#)', (text) => {
    expect(String(generated(text))).toBe(withEntry(text));
  });
});

test.each([
  ['a self-closing application', `<manifest ${XMLNS}>\n    <application android:label="A" />\n</manifest>\n`],
  ['no application', `<manifest ${XMLNS}>\n    <uses-permission android:name="a" />\n</manifest>\n`],
  ['no xmlns:android', '<manifest />\n'],
  ['no manifest', null],
])('with %s, the entry is added with all that it needs', (_, content) => {
  const text = String(generated(content));
  expect(text.split(XMLNS)).toHaveLength(2);
  expect(text).toMatch(/<application[^>]*[^/]?>[^]*"\.login\.LoginActivity"[^]*<\/application>\s*<\/manifest>\n$/);
  expect(actionsOf(app({ [MANIFEST]: text }).mvp('Login'), 'manifest')).toEqual(['identical']);
});

test("the entry follows the manifest's own prefix and its full names", () => {
  const own = (text) => text.replace(/\bandroid(?=[:=])/g, 'a').replace(/name="\./g, 'name="com.x.');
  expect(String(generated(own(manifest())))).toBe(own(withEntry(manifest())));
});

test.each(['.login.LoginActivity', 'com.x.login.LoginActivity'])('%s is not declared twice', (name) => {
  const text = withChild(`<activity android:name='${name}' />`);
  expect(String(generated(text))).toBe(text);
});

test.each([
  ['an unclosed element', withChild('<service>'), 11],
  ['a bad attribute', withChild('<service android:name=a />'), 5],
  ['merge-conflict markers', withChild('\n<<<<<<< HEAD\n<a />\n=======\n<b />\n>>>>>>> other'), 6],
  ['another root element', '\n<resources />', 2],
  ['nothing', '', 1],
])('a manifest with %s is refused at its line', (_, text, line) => {
  const project = app({ [MANIFEST]: text });
  const before = project.tree();
  expect(project.mvp('Login')).toMatchObject({
    status: 1,
    problems: [{ code: 'manifest-invalid', path: MANIFEST, line }],
  });
  expect(project.tree()).toEqual(before);
  expect(project.mvp('Login', '--no-manifest').status).toBe(0);
});

test.each([
  manifest().replace('<application', '<application android:hasCode="false"'),
  withChild('<activity-alias android:name=".login.LoginActivity" />'),
  withChild('<activity android:name=".login.LoginActivity" tools:node="remove" />'),
])('what would keep the screen from launching is reported (%#)', (text) => {
  expect(app({ [MANIFEST]: text }).mvp('Login').problems).toMatchObject([{ code: 'manual-step', path: MANIFEST }]);
});

test('entities are neither fetched nor expanded', () => {
  const doctype = '<!DOCTYPE manifest [<!ENTITY a "com.x"><!ENTITY b SYSTEM "../../../name.txt">]>\n<manifest';
  for (const entity of ['&a;', '&b;']) {
    const text = `${doctype} package="${entity}" />`;
    const project = app({ [MANIFEST]: text, 'name.txt': 'com.x', 'app/build.gradle': buildScript({ android: '' }) });
    expect(codesOf(project.mvp('Login'))).toEqual(['namespace-not-found']);
  }
});
