import fs from 'node:fs';
import { expect, test } from 'vitest';
import { CODE, MANIFEST, app, buildScript, manifest } from '../support/apps.mjs';
import { CTRL_C, CTRL_U, ENTER, Terminal } from '../support/terminal.mjs';

const PRESENTER = `${CODE}/login/LoginPresenter.java`;
const LOGIN = ['mvp', 'Login', '--author', 'Tester'];

test('asks for an author and a name, and offers that author next time', async () => {
  const project = app();
  const first = new Terminal(project, ['mvp']);
  await first.answer('Author', `张三${ENTER}`);
  await first.answer('Module name', `login${ENTER}`);
  expect(await first.exitCode).toBe(0);
  expect(project.read(PRESENTER)).toContain('@author 张三');

  const second = new Terminal(project, ['mvp', 'Signup']);
  await second.answer('Author (张三)', ENTER);
  expect(await second.exitCode).toBe(0);
  expect(second.text).not.toContain('Module name');
  expect(project.read(`${CODE}/signup/SignupPresenter.java`)).toContain('@author 张三');
});

test('judges the name at each key, and does not take a bad one', async () => {
  const project = app();
  const terminal = new Terminal(project, ['mvp', '--author', 'Tester']);
  await terminal.answer('Module name', '2fa');
  await terminal.answer('"2fa" cannot be a module name: a class cannot start with a digit', ENTER);
  await terminal.answer('Use a name such as', `${CTRL_U}user-profile`);
  await terminal.answer('→ UserProfile', ENTER);
  expect(await terminal.exitCode).toBe(0);
  expect(terminal.text).not.toContain('Author');
  expect(project.has(`${CODE}/userprofile/UserProfileActivity.java`)).toBe(true);
});

test('Ctrl-C leaves nothing behind, not even the typed author', async () => {
  const project = app();
  const before = project.tree();
  const terminal = new Terminal(project, ['mvp']);
  await terminal.answer('Author', `Tester${ENTER}`);
  await terminal.answer('Module name', CTRL_C);
  expect(await terminal.exitCode).toBe(130);
  expect(project.tree()).toEqual(before);
  expect(fs.readdirSync(project.home)).toEqual([]);
});

test('a dry run remembers no author', async () => {
  const project = app();
  const terminal = new Terminal(project, ['mvp', 'Login', '--dry-run']);
  await terminal.answer('Author', `Tester${ENTER}`);
  expect(await terminal.exitCode).toBe(0);
  expect(fs.readdirSync(project.home)).toEqual([]);
});

test.each(['--yes', '--json'])('%s never asks', async (flag) => {
  expect(await new Terminal(app(), ['mvp', flag]).exitCode).toBe(2);
});

test('asks for the Gradle module when two could take the screen', async () => {
  const application = (name) => ({
    [`${name}/build.gradle`]: buildScript({ android: `namespace 'com.${name}'` }),
    [`${name}/src/main/AndroidManifest.xml`]: manifest(),
  });
  const project = app({ 'settings.gradle': "include ':phone', ':tv'", ...application('phone'), ...application('tv') });
  const terminal = new Terminal(project, LOGIN);
  await terminal.choose('Gradle module', ':tv');
  expect(await terminal.exitCode).toBe(0);
  expect(project.has('tv/src/main/java/com/tv/login/LoginActivity.java')).toBe(true);
});

test('on a conflict, shows the diff and then overwrites', async () => {
  const project = app({ [PRESENTER]: '// mine\n' });
  const terminal = new Terminal(project, LOGIN);
  await terminal.choose(`${PRESENTER} exists`, 'Show diff');
  await terminal.see('-// mine');
  await terminal.choose(`${PRESENTER} exists`, 'Overwrite');
  expect(await terminal.exitCode).toBe(0);
  expect(project.read(PRESENTER)).toContain('class LoginPresenter');
});

test.each([
  ['Skip', 0, true],
  ['Abort', 130, false],
])('on a conflict, %s keeps the file', async (choice, exitCode, makesTheRest) => {
  const project = app({ [PRESENTER]: '// mine\n' });
  const terminal = new Terminal(project, LOGIN);
  await terminal.choose('exists', choice);
  expect(await terminal.exitCode).toBe(exitCode);
  expect(project.read(PRESENTER)).toBe('// mine\n');
  expect(project.has(`${CODE}/login/LoginActivity.java`)).toBe(makesTheRest);
});

test('files saved while at the prompt are planned again, not overwritten', async () => {
  const project = app({ [PRESENTER]: '// mine\n' });
  const terminal = new Terminal(project, LOGIN);
  await terminal.see('exists');
  project.write({ [PRESENTER]: '// newer\n' });
  project.edit(MANIFEST, (text) => `${text}<!-- saved -->\n`);
  await terminal.choose('exists', 'Overwrite');
  await terminal.choose('exists', 'Skip');
  expect(await terminal.exitCode).toBe(0);
  expect(project.read(PRESENTER)).toBe('// newer\n');
  expect(project.read(MANIFEST)).toMatch(/LoginActivity[^]*<!-- saved -->/);
});

test("asks for a set's extra value", async () => {
  const project = app({
    '.scaffold/templates/default/set.json': JSON.stringify({
      values: { owner: { prompt: 'Which team owns it?' } },
      files: [{ role: 'other', template: 'owners.hbs', path: '{{name}}.owners' }],
    }),
    '.scaffold/templates/default/owners.hbs': '{{owner}}',
  });
  const terminal = new Terminal(project, LOGIN);
  await terminal.answer('Which team owns it?', `payments${ENTER}`);
  expect(await terminal.exitCode).toBe(0);
  expect(project.read('Login.owners')).toBe('payments');
});

test('colours a terminal, unless NO_COLOR is set', async () => {
  const terminals = [{}, { NO_COLOR: '1' }].map((env) => new Terminal(app(), LOGIN, env));
  await Promise.all(terminals.map((terminal) => terminal.see('Open it with')));
  expect(terminals.map(({ raw }) => raw.includes('\x1b['))).toEqual([true, false]);
});

test('a terminal is shown that work is going on, and the line is erased; a pipe is not', async () => {
  const terminal = new Terminal(app(), ['mvp', 'Login', '--yes']);
  expect(await terminal.exitCode).toBe(0);
  expect(terminal.raw).toMatch(/Planning the screen…\r {20}\r/);
  expect(app().run(['mvp', 'Login']).stderr).toBe('');
});

test('alone, scaffold prints the help and no error line, and a script still sees bad usage', () => {
  const { stdout, stderr, status } = app().run([]);
  expect([stdout, stderr, status]).toEqual([app().run(['--help']).stdout, '', 2]);
  expect(app().json([]).problems).toMatchObject([{ code: 'usage' }]);
});
