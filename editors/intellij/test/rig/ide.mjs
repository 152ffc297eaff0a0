import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { screenshotPath } from '../../../support/paths.mjs';
import { PLUGIN_ZIP } from '../../build.mjs';
import { CLASSES_OF_2026, DRIVER_CLASS_PATH } from './install.mjs';

// A test may give the IDE a PATH with nothing on it.
const JAVA = execFileSync('sh', ['-c', 'command -v java'], { encoding: 'utf8' }).trim();
export const IDE_LOOK = '-Dswing.defaultlaf=com.formdev.flatlaf.FlatIntelliJLaf';
export const REAL_NODE = `exec '${process.execPath}' "$@"`;
// Not an address, so that no test can reach Node's own site by leaving the mirror out.
const NO_MIRROR = { SCAFFOLD_NODE_MIRROR: 'none' };
let display;
let pluginsDir;
// As in a TestProject, so that the IDE and the CLI write the same bytes.
const FIXED_ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', SOURCE_DATE_EPOCH: '1767312000' };

/** Gives the test file a display of its own, and the plugin unpacked as the IDE would. */
export function useInstalledPlugin() {
  let xvfb;
  beforeAll(async () => {
    pluginsDir = mkdtempSync(join(tmpdir(), 'scaffold plugins '));
    execFileSync('unzip', ['-q', PLUGIN_ZIP, '-d', pluginsDir]);
    // With -r, a key that a busy machine releases late does not repeat.
    const flags = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-r', '-screen', '0', '1280x800x24'];
    xvfb = spawn('Xvfb', flags, { stdio: ['ignore', 'pipe', 'ignore'] });
    display = `:${(await once(createInterface(xvfb.stdout), 'line'))[0]}`;
  });
  afterAll(() => {
    xvfb?.kill();
    rmSync(pluginsDir, { recursive: true, force: true });
  });
}

/** Starts an IDE that ends with the test. */
export function startIde(project, options) {
  const ide = new Ide(project, options);
  onTestFinished(() => ide.quit());
  return ide;
}

/** The tests of a file share one IDE, to save the start of a JVM. The returned function opens a dialog in it. */
export function useSharedIde(options) {
  useInstalledPlugin();
  let ide;
  beforeAll(() => {
    const home = join(pluginsDir, 'home');
    mkdirSync(home);
    ide = new Ide({ home, env: { ...FIXED_ENV, HOME: home } }, options);
  });
  afterAll(() => ide?.quit());
  return async function open(project, context) {
    await ide.send('reset');
    ide.project = project;
    onTestFinished(() => ide.hasNoFaults());
    await ide.invoke(context);
    return ide;
  };
}

/** Writes a shell script into the project's home folder, and returns its path. */
export function script(project, name, body) {
  const path = join(project.home, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
  return path;
}

/** One run of the IDE: a JVM with the plugin loaded. Its locale is C, the hardest one for text that is not ASCII. */
class Ide {
  constructor(project, { env = {}, javaOptions = [], savesLater = false } = {}) {
    this.project = project;
    const args = [join(pluginsDir, 'scaffold-mvp'), join(project.home, 'ide.properties')];
    const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', `-Didea.home.path=${project.home}`, ...javaOptions];
    const classPath = savesLater ? `${DRIVER_CLASS_PATH}:${CLASSES_OF_2026}` : DRIVER_CLASS_PATH;
    this.jvm = spawn(JAVA, [...flags, `-DsavesLater=${savesLater}`, '-cp', classPath, 'Driver', ...args], {
      env: { ...project.env, ...NO_MIRROR, DISPLAY: display, LC_ALL: 'C', ...env },
    });
    this.stderr = '';
    this.jvm.stderr.on('data', (text) => (this.stderr += text));
    this.jvm.stdin.on('error', () => undefined);
    this.answers = createInterface(this.jvm.stdout)[Symbol.asyncIterator]();
  }

  async send(...command) {
    this.jvm.stdin.write(`${JSON.stringify(command)}\n`);
    const { value: line, done } = await this.answers.next();
    if (done) throw new Error(`The JVM ended:\n${this.stderr}`);
    const { value, error } = JSON.parse(line);
    if (error) throw new Error(error);
    return value;
  }

  async hasNoFaults() {
    expect((await this.send('record')).faults).toEqual([]);
  }

  async quit() {
    if (this.jvm.exitCode !== null || this.jvm.signalCode !== null) return;
    try {
      await this.hasNoFaults();
    } finally {
      this.jvm.kill('SIGKILL');
      await once(this.jvm, 'exit');
    }
  }

  /** Runs the action on what is selected in the project view, or open in the editor. */
  async invoke({ action = 'NewScreen', selected, editing, projectDir = this.project.root } = {}) {
    const file = selected ?? editing;
    const path = file === undefined ? null : this.project.path(file);
    await this.send('invoke', `ScaffoldMvp.${action}`, projectDir, path, editing !== undefined);
    await expect.poll(() => this.dialog()).not.toBeNull();
  }

  dialog() {
    return this.send('dialog');
  }

  /** Waits for a message, and returns the dialog that shows it. */
  async sees(text) {
    await expect.poll(async () => (await this.dialog())?.message).toContain(text);
    return this.dialog();
  }

  /** Waits until no work is going on, and returns the dialog. */
  async settled() {
    let dialog;
    await expect.poll(async () => (dialog = await this.dialog())).not.toHaveProperty('work');
    return dialog;
  }

  async fill(fields) {
    for (const [label, value] of Object.entries(fields)) await this.send('fill', label, value);
  }

  press(key) {
    return this.send('press', key);
  }

  /** The click happens in a later event, since it may open a dialog. The second command waits for that event. */
  async click(button) {
    await this.send('click', button);
    await this.dialog();
  }

  async submit(fields) {
    await this.fill(fields);
    await this.press('ENTER');
  }

  async closes() {
    await expect.poll(() => this.dialog()).toBeNull();
  }

  async opens(file) {
    await expect.poll(async () => (await this.send('record')).opened).toContain(this.project.path(file));
  }

  photograph(name) {
    return this.send('photograph', screenshotPath(name));
  }
}
