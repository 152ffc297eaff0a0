import { basename } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { screenshotPath } from '../../../support/paths.mjs';

export const COMMAND = 'New MVP Screen…';
export const REVIEW = 'Generate, or change a choice';
const PATIENCE_MS = 60_000;

/** One VS Code window, worked by keyboard and mouse. */
export class Window {
  /** `target` is `{ folder }`, `{ workspace }`, or `{ ew: true }` for an empty window. */
  static async open({ context, url }, target) {
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    const window = new Window(page);
    await page.goto(`${url}/?${new URLSearchParams(target)}`);
    await window.isReady();
    return window;
  }

  constructor(page) {
    this.page = page;
    this.quickInput = page.locator('.quick-input-widget');
    this.input = this.quickInput.locator('.quick-input-box input');
    this.rows = this.quickInput.locator('.monaco-list-row');
    this.dialog = page.locator('.monaco-dialog-box');
  }

  photographIfFailed() {
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail') await this.photograph(`failed-${task.name.replace(/\W+/g, '-')}`);
    });
  }

  isReady() {
    return this.page.locator('.statusbar-item').first().waitFor();
  }

  /** Keys and clicks are lost while VS Code is still starting, so a gesture is repeated until it has its effect. */
  async repeat(gesture, effect) {
    const attempt = async () => {
      await gesture();
      await effect.waitFor({ timeout: 3000 });
      return true;
    };
    await expect.poll(attempt, { timeout: PATIENCE_MS }).toBe(true);
  }

  /** A pointer left on the quick input would raise a tooltip over the next question. */
  async click(target) {
    await target.click();
    await this.page.mouse.move(0, 400);
  }

  async quickAccess(text, label) {
    const row = this.rows.filter({ hasText: label }).first();
    await this.repeat(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.input.fill(text, { timeout: 3000 });
    }, row);
    await this.click(row);
  }

  runCommand(title = COMMAND) {
    return this.quickAccess(`>${title}`, title);
  }

  async openFile(name) {
    await this.quickAccess(name, name);
    await this.opens(name);
  }

  async revealFolderOf(path) {
    await this.quickAccess(path, basename(path));
    await this.opens(basename(path));
    await this.runCommand('Reveal Active File in Explorer View');
  }

  /** Returns what the dialog said. */
  async dismissDialog() {
    const text = await this.dialog.textContent();
    await this.dialog.getByRole('button', { name: 'OK' }).click();
    return text;
  }

  async runOnFolder(name, command = COMMAND) {
    const item = this.page.getByRole('menuitem', { name: command });
    const row = this.page.locator('.explorer-folders-view').getByText(name, { exact: true });
    await this.repeat(async () => {
      await this.page.keyboard.press('Escape');
      await row.click({ button: 'right', timeout: 3000 });
    }, item);
    await this.photograph('vscode-menu');
    await item.hover();
    await this.page.keyboard.press('Enter');
  }

  /** Waits for a text under the input box: its prompt, or the verdict on what is typed. */
  asks(text) {
    return this.quickInput.locator('.quick-input-message', { hasText: text }).waitFor();
  }

  async answer(prompt, text) {
    await this.asks(prompt);
    if (text !== undefined) await this.input.fill(text);
    await this.input.press('Enter');
  }

  async answerAll({ name = 'Login', author = 'Tester', description = '' } = {}) {
    await this.answer('Module name', name);
    await this.answer('Author', author);
    await this.answer('Description', description);
  }

  /** Waits for a pick list, and returns its labels. */
  async offers(question) {
    await this.quickInput.getByPlaceholder(question).waitFor();
    await this.rows.first().waitFor();
    return this.rows.locator('.label-name').allTextContents();
  }

  async pick(question, label) {
    await this.offers(question);
    await this.click(this.rows.locator('.label-name').getByText(label, { exact: true }));
  }

  generate() {
    return this.pick(REVIEW, 'Generate');
  }

  /** Waits until the list below the preview has these values. */
  async hasFields(values) {
    const read = (rows) =>
      rows.map((row) => ['.label-name', '.label-description'].map((part) => row.querySelector(part)?.textContent));
    await expect.poll(async () => Object.fromEntries(await this.rows.evaluateAll(read))).toMatchObject(values);
  }

  notifies(text) {
    return this.page.locator('.notification-list-item-message', { hasText: text }).first().waitFor();
  }

  opens(fileName) {
    return this.page.locator('.tab.active', { hasText: fileName }).waitFor();
  }

  tabs() {
    return this.page.locator('.tab .label-name').allTextContents();
  }

  /** Waits for a text among the lines that the editor has on screen. */
  async shows(text) {
    const lines = () => this.page.locator('.editor-instance .view-line').allTextContents();
    await expect.poll(async () => (await lines()).join('\n').replaceAll('\u00a0', ' ')).toContain(text);
  }

  async type(text) {
    await this.page.locator('.editor-instance .view-lines').click();
    await this.page.keyboard.press('Control+End');
    await this.page.keyboard.insertText(text);
    await this.page.locator('.tab.active.dirty').waitFor();
  }

  photograph(name) {
    return this.page.screenshot({ path: screenshotPath(name) });
  }
}
