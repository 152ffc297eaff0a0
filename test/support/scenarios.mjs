import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { CODE, MANIFEST, app, buildScript } from './apps.mjs';
import { REPO } from './project.mjs';

const require = createRequire(import.meta.url);
const PRELOAD = join(REPO, 'test/support/fs-faults.cjs');
// The wrappers must be in place before the library takes its copy of node:fs.
const { arm } = require(PRELOAD);
export const { generateMvp, removeScreens } = require(join(REPO, 'dist/index.js'));

/** Starting a process for each fault takes minutes, so by default most go to the built library in this process. */
export const IS_EXHAUSTIVE = process.env.EXHAUSTIVE === '1';

export const isScratch = (path) => path.includes('.scaffold-run-');

export const REGISTRY = `${CODE}/Registry.java`;
const STRINGS = 'app/src/main/res/values/strings.xml';
const LAYOUT = 'app/src/main/res/layout/fragment_login.xml';
const FRAGMENT = `${CODE}/login/LoginFragment.java`;

function edited() {
  const project = app();
  project.mvp('Login');
  project.edit(FRAGMENT, (text) => `${text}// mine\n`);
  project.edit(LAYOUT, (text) => `${text}<!-- mine -->\n`);
  fs.chmodSync(project.path(FRAGMENT), 0o640);
  return project;
}

/** A set whose one class is listed in a Java file, and has a title. */
function wired() {
  const files = [{ role: 'activity', template: 'A.java.hbs', class: '{{package}}.{{name}}Activity' }];
  const edits = [
    { path: STRINGS, add: '<string name="{{snakeCase name}}">{{name}}</string>' },
    {
      path: REGISTRY,
      in: 'Registry',
      add: 'void inject({{name}}Activity it);',
      imports: ['{{package}}.{{name}}Activity'],
    },
  ];
  return app({
    '.scaffold/templates/default/set.json': JSON.stringify({ files, edits }),
    '.scaffold/templates/default/A.java.hbs': 'package {{package}};\n\npublic class {{name}}Activity {}\n',
    [STRINGS]: '<resources>\n</resources>\n',
    [REGISTRY]: 'package com.x;\n\ninterface Registry {\n}\n',
  });
}

const KINDS = {
  // It needs libraries, so the build script and the version catalog are edited too.
  'a first run': {
    flags: ['test'],
    project: () =>
      app({
        'app/build.gradle': `${buildScript({ dependencies: [] })}dependencies { api libs.clock }\n`,
        'gradle/libs.versions.toml': '[libraries]\nclock = "org.plum:clock:1.0"\n',
        'gradle.properties': 'android.useAndroidX=true\n',
      }),
  },
  'a wired run': { flags: [], project: wired },
  'a --force run': {
    flags: ['force'],
    project() {
      const project = edited();
      project.write({ [MANIFEST]: app().read(MANIFEST) });
      fs.renameSync(project.path(MANIFEST), project.path('shared.xml'));
      fs.symlinkSync('../../../shared.xml', project.path(MANIFEST));
      return project;
    },
  },
  'a removal': {
    removes: true,
    flags: [],
    project() {
      const project = wired();
      project.mvp('Login');
      fs.chmodSync(project.path(`${CODE}/login`), 0o750);
      return project;
    },
  },
  'a --force removal': { removes: true, flags: ['force'], project: edited },
};

export const SCENARIOS = Object.keys(KINDS);

/** One command on one project, which can be run again and again from the same start. */
export class Scenario {
  constructor(name) {
    const { project, flags, removes } = KINDS[name];
    this.name = name;
    this.project = project();
    this.before = this.project.tree();
    const header = ['--author', 'Tester', '--date', '2026-01-02'];
    this.args = [removes ? 'remove' : 'mvp', 'Login', '--json', ...header, ...flags.map((flag) => `--${flag}`)];
    const options = { project: this.project.root, names: ['Login'], author: 'Tester', date: '2026-01-02' };
    for (const flag of flags) options[flag] = true;
    this.call = () => (removes ? removeScreens : generateMvp)(options);
  }

  /** Runs it without faults through `driver`, to learn its operations and its outcome. */
  static async rehearse(name, driver = 'cli') {
    const scenario = new Scenario(name);
    const { status, operations } = await scenario[driver]();
    expect(status).toBe(0);
    scenario.after = scenario.project.tree();
    expect(scenario.after).not.toEqual(scenario.before);
    scenario.operations = operations.map((operation, at) => ({ ...operation, at }));
    scenario.writes = scenario.operations.filter(({ writes }) => writes);
    scenario.reset();
    return scenario;
  }

  /** The writes to interrupt. By default: every rename, and one from each row of like operations. */
  get moments() {
    return this.writes.filter(
      ({ name }, at) => IS_EXHAUSTIVE || name === 'rename' || name !== this.writes[at + 1]?.name,
    );
  }

  reset(tree = this.before) {
    const { project } = this;
    fs.rmSync(project.root, { recursive: true });
    fs.mkdirSync(project.root);
    for (const file of Object.keys(tree).sort()) {
      const [, octal, content] = /^(\d+) (.*)$/s.exec(tree[file]);
      const [mode, path] = [parseInt(octal, 8), project.path(file)];
      const type = mode & fs.constants.S_IFMT;
      if (type === fs.constants.S_IFLNK) fs.symlinkSync(content, path);
      else if (type === fs.constants.S_IFDIR) fs.mkdirSync(path, { mode });
      else fs.writeFileSync(path, content, { mode, encoding: 'latin1' });
    }
  }

  async library(...faults) {
    const operations = arm({ root: this.project.root, faults });
    // As in the preload, the clock stands still.
    vi.useFakeTimers({ toFake: ['Date'] });
    const result = await this.call().finally(() => arm());
    vi.useRealTimers();
    return { result, operations, status: result.ok ? 0 : 1 };
  }

  start(...faults) {
    const log = join(this.project.home, 'operations');
    fs.writeFileSync(log, '');
    const { child, done } = this.project.start(this.args, {
      NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`,
      FS_FAULT: JSON.stringify({ root: this.project.root, faults, log }),
    });
    const operations = () => fs.readFileSync(log, 'utf8').split('\n').slice(0, -1).map(JSON.parse);
    const read = ({ stdout, ...end }) => ({ ...end, result: stdout && JSON.parse(stdout), operations: operations() });
    return { child, operations, done: done.then(read) };
  }

  cli(...faults) {
    return this.start(...faults).done;
  }

  describe({ at, name, path, to }) {
    return `${this.name}, operation ${at}: ${name} ${(to ?? path).slice(this.project.root.length)}`;
  }
}

/** One line of the counts in docs/guarantees.md. */
export function report(scenario, what, count) {
  if (IS_EXHAUSTIVE) process.stdout.write(`${scenario.name}: ${what}: ${count}\n`);
}
