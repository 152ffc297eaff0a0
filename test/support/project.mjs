import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const REPO = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(REPO, 'bin/scaffold.js');

export function scratchDir() {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'scaffold-test-')));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** A real folder, and the real CLI run in it with a home folder of its own. */
export class TestProject {
  /** `files` maps paths to contents; null leaves a file out. */
  constructor(files = {}, folder = 'project') {
    const scratch = scratchDir();
    this.root = join(scratch, folder);
    this.home = join(scratch, 'home');
    this.env = { PATH: process.env.PATH, HOME: this.home, GIT_CONFIG_NOSYSTEM: '1', SOURCE_DATE_EPOCH: '1767312000' };
    fs.mkdirSync(this.root, { recursive: true });
    fs.mkdirSync(this.home);
    this.write(files);
  }

  /** A copy of a folder of test/fixtures. */
  static fromFixture(name) {
    const project = new TestProject();
    fs.cpSync(join(REPO, 'test/fixtures', name), project.root, { recursive: true });
    return project;
  }

  path(file) {
    return join(this.root, file);
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      if (content === null) continue;
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
  }

  edit(file, change) {
    this.write({ [file]: change(this.read(file)) });
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  /** Every file, folder and link with its mode and bytes, for comparing before and after. */
  tree() {
    const entries = fs.readdirSync(this.root, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      const content = entry.isFile()
        ? fs.readFileSync(path, 'latin1')
        : entry.isSymbolicLink()
          ? fs.readlinkSync(path)
          : '';
      return [relative(this.root, path), `${fs.lstatSync(path).mode.toString(8)} ${content}`];
    });
    return Object.fromEntries(entries);
  }

  /** `tree`, without what scaffold keeps for itself. */
  treeOfApp() {
    return Object.fromEntries(Object.entries(this.tree()).filter(([path]) => !path.startsWith('.scaffold')));
  }

  /** Makes it a colleague's checkout, which git gives no record. */
  forgetRecords() {
    fs.rmSync(this.path('.scaffold/generated'), { recursive: true });
    if (fs.readdirSync(this.path('.scaffold')).length === 0) fs.rmdirSync(this.path('.scaffold'));
  }

  run(args, { cwd = '.', env = {} } = {}) {
    return spawnSync(process.execPath, [BIN, ...args], {
      cwd: this.path(cwd),
      env: { ...this.env, ...env },
      encoding: 'utf8',
    });
  }

  /** The parsed `--json` result, with the exit code as `status`. */
  json(args, options) {
    const { stdout, status } = this.run([...args, '--json'], options);
    return { ...JSON.parse(stdout), status };
  }

  mvp(...args) {
    return this.json(['mvp', '--author', 'Tester', ...args]);
  }

  /** Starts the CLI; `done` resolves when it has ended. */
  start(args, env = {}) {
    const child = spawn(process.execPath, [BIN, ...args], { cwd: this.root, env: { ...this.env, ...env } });
    let stdout = '';
    child.stdout.on('data', (chunk) => (stdout += chunk));
    const done = new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, stdout })));
    return { child, done };
  }
}

export const pathOf = (result, role) => result.changes.find((change) => change.role === role)?.path;
export const actionsOf = (result, role) =>
  result.changes.filter((change) => !role || change.role === role).map(({ action }) => action);
export const codesOf = (result) => result.problems.map(({ code }) => code);
