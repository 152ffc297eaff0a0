import { expect, test } from 'vitest';
import { TestProject } from '../support/project.mjs';
import { CTRL_C, ENTER, Terminal } from '../support/terminal.mjs';

const UI = 'app/src/main/java/com/shop/ui';
const CONFIG = '.scaffold/config.json';
const [QUESTION, OFFER] = ['Build the new one', 'Save that in'];
const shop = () => TestProject.fromFixture('house-styles/own-habits');
const start = (project, name) => new Terminal(project, ['mvp', name, '--author', 'Tester']);

test('Enter alone gives house style, saves it, and is not asked for again', async () => {
  const project = shop();
  const first = new Terminal(project, ['mvp', 'Gift']);
  await first.answer('Author', ENTER);
  await first.answer('Like Help and 3 other screens on Stage', ENTER);
  await first.answer(OFFER, ENTER);
  expect(await first.exitCode).toBe(0);
  expect(project.read(`${UI}/gift/GiftActivity.java`)).not.toContain('@author');
  expect(JSON.parse(project.read(CONFIG))).toEqual({ houseStyle: true });

  const second = start(project, 'Wish');
  expect(await second.exitCode).toBe(0);
  expect(second.text).not.toContain(QUESTION);
  expect(project.has(`${UI}/wish/WishActivity.java`)).toBe(true);
});

test('the built-in screen is a choice, and saving it keeps the comments of the config', async () => {
  const project = shop();
  project.write({ [CONFIG]: '// Ours\n{\n\t// No tests yet\n\t"test": false, // really\n}\n' });
  const terminal = start(project, 'Gift');
  await terminal.choose(QUESTION, 'As the built-in screen');
  await terminal.answer(OFFER, ENTER);
  expect(await terminal.exitCode).toBe(0);
  expect(project.has('app/src/main/java/com/shop/gift/GiftFragment.java')).toBe(true);
  expect(project.read(CONFIG)).toBe(
    '// Ours\n{\n\t"houseStyle": false,\n\t// No tests yet\n\t"test": false, // really\n}\n',
  );
});

test('the offer to save is made once', async () => {
  const project = shop();
  const first = start(project, 'Gift');
  await first.answer(QUESTION, ENTER);
  await first.answer(OFFER, `n${ENTER}`);
  expect(await first.exitCode).toBe(0);

  const second = start(project, 'Wish');
  await second.answer(QUESTION, ENTER);
  expect(await second.exitCode).toBe(0);
  expect(second.text).not.toContain(OFFER);
  expect(project.has(CONFIG)).toBe(false);
});

test('any screen can be found by typing', async () => {
  const terminal = start(shop(), 'Gift');
  await terminal.choose(QUESTION, 'Like another screen…');
  await terminal.answer('Screen to follow', 'rder');
  await terminal.answer('❯ Orders', ENTER);
  expect(await terminal.exitCode).toBe(0);
  expect(terminal.text).toContain('Built like Orders and 3 other screens on Stage.');
});

test('Ctrl-C at the offer leaves nothing behind', async () => {
  const project = shop();
  const before = project.tree();
  const terminal = start(project, 'Gift');
  await terminal.answer(QUESTION, ENTER);
  await terminal.answer(OFFER, CTRL_C);
  expect(await terminal.exitCode).toBe(130);
  expect(project.tree()).toEqual(before);
});
