import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { CODE, MANIFEST, app, buildScript } from '../support/apps.mjs';
import { actionsOf, codesOf } from '../support/project.mjs';
import { Scenario, generateMvp, isScratch } from '../support/scenarios.mjs';

const NAMES = Array.from({ length: 12 }, (_, at) => `Screen${'ABCDEFGHIJKL'[at]}`);
const PATIENTLY = { timeout: 60_000 };

const entriesOf = (project) => [...project.read(MANIFEST).matchAll(/\.(Screen\w)Activity"/g)].map(([, name]) => name);
const withoutManifest = (project) => ({ ...project.tree(), [MANIFEST]: '' });

async function atOnce(project, commands) {
  const runs = await Promise.all(commands.map((args) => project.start([...args, '--author', 'Tester', '--json']).done));
  const results = runs.map(({ stdout }) => JSON.parse(stdout));
  expect(results.flatMap(({ problems }) => problems.filter(({ severity }) => severity === 'error'))).toEqual([]);
  expect(runs.map(({ status }) => status)).toEqual(commands.map(() => 0));
  return results;
}

describe('runs at once', () => {
  test('twelve give twelve entries, one set of bases and each dependency once', async () => {
    const files = {
      'app/build.gradle': buildScript({ dependencies: [] }),
      'gradle.properties': 'android.useAndroidX=true\n',
    };
    const [project, inOneRun] = [app(files), app(files)];
    const results = await atOnce(
      project,
      NAMES.map((name) => ['mvp', name, '--test']),
    );
    inOneRun.mvp(...NAMES, '--test');
    expect(entriesOf(project).sort()).toEqual(NAMES);
    expect(withoutManifest(project)).toEqual(withoutManifest(inOneRun));
    expect(results.filter((result) => actionsOf(result, 'base').includes('create'))).toHaveLength(1);
  });

  test('of the same screen create it once', async () => {
    const project = app();
    const results = await atOnce(project, Array(4).fill(['mvp', 'ScreenA']));
    expect(entriesOf(project)).toEqual(['ScreenA']);
    expect(results.filter((result) => actionsOf(result).includes('create'))).toHaveLength(1);
  });

  test('may mix generating and removing', async () => {
    const [project, expected] = [app(), app()];
    const [going, coming] = [NAMES.slice(0, 3), NAMES.slice(3, 6)];
    project.mvp(...going);
    await atOnce(project, [...going.map((name) => ['remove', name]), ...coming.map((name) => ['mvp', name])]);
    expected.mvp(...coming);
    expect(entriesOf(project).sort()).toEqual(coming);
    expect(withoutManifest(project)).toEqual(withoutManifest(expected));
  });

  test('may be twelve library calls in one process', async () => {
    const project = app();
    const calls = NAMES.map((name) => generateMvp({ project: project.root, names: [name], author: 'Tester' }));
    expect((await Promise.all(calls)).map(({ ok }) => ok)).toEqual(NAMES.map(() => true));
    expect(entriesOf(project).sort()).toEqual(NAMES);
  });
});

describe('a fresh lock from another machine', () => {
  async function waiting() {
    const scenario = new Scenario('a first run');
    const lock = scenario.project.path('.scaffold-run-elsewhere-1--a0.lock');
    fs.writeFileSync(lock, '');
    const run = scenario.start();
    await vi.waitUntil(() => {
      fs.utimesSync(lock, new Date(), new Date());
      return run.operations().filter(({ name }) => name === 'unlink').length >= 3;
    }, PATIENTLY);
    expect(scenario.project.has(`${CODE}/login`)).toBe(false);
    return { ...run, scenario, lock };
  }

  test('is waited for', async () => {
    const { scenario, lock, done } = await waiting();
    fs.rmSync(lock);
    expect((await done).status).toBe(0);
    expect(scenario.project.has(`${CODE}/login`)).toBe(true);
  });

  test('is given up on after a minute', async () => {
    const scenario = new Scenario('a first run');
    const { operations } = await scenario.library();
    scenario.reset();
    const act = () => {
      scenario.project.write({ '.scaffold-run-elsewhere-1--a0.lock': '' });
      vi.setSystemTime(Date.now() + 61_000);
    };
    const { result } = await scenario.library({ at: operations.findIndex(({ writes }) => writes), act });
    expect(codesOf(result)).toEqual(['project-busy']);
    expect(scenario.project.has(`${CODE}/login`)).toBe(false);
  });

  test('does not keep Ctrl-C from working', async () => {
    const { scenario, lock, child, done } = await waiting();
    child.kill('SIGINT');
    expect((await done).status).toBe(130);
    fs.rmSync(lock);
    expect(scenario.project.tree()).toEqual(scenario.before);
  });
});

test('a slow write keeps its lock fresh', async () => {
  const scenario = await Scenario.rehearse('a first run', 'library');
  const renames = scenario.writes.filter(({ name }) => name === 'rename');
  const lock = () => scenario.project.path(fs.readdirSync(scenario.project.root).find(isScratch));
  const stall = () => {
    fs.utimesSync(lock(), 1, 1);
    vi.setSystemTime(Date.now() + 10_000);
  };
  let modified;
  await scenario.library(
    { at: renames[0].at, act: stall },
    { at: renames.at(-1).at, act: () => (modified = fs.statSync(lock()).mtimeMs) },
  );
  expect(modified).toBeGreaterThan(1000);
});

describe('a file saved between planning and writing', () => {
  /** Saves the file at one write after another, from taking the lock up to the last one before the file's own rename. */
  async function saveAtEachMoment(name, file, change, check) {
    const scenario = await Scenario.rehearse(name, 'library');
    const { project, moments } = scenario;
    const path = project.path(file);
    const own = moments.findIndex((each) => each.name === 'rename' && [each.path, each.to].includes(path));
    expect(own).toBeGreaterThan(1);
    for (const operation of moments.slice(0, own)) {
      const saved = change(project.has(file) ? project.read(file) : '');
      const { result } = await scenario.library({ at: operation.at, act: () => project.write({ [file]: saved }) });
      check({ scenario, project, result, saved }, scenario.describe(operation));
      expect(Object.keys(project.tree()).filter(isScratch)).toEqual([]);
      scenario.reset();
    }
  }

  const expectOnlySaved = (file, code) => (run, label) => {
    expect(codesOf(run.result)[0], label).toBe(code);
    expect(run.project.read(file), label).toBe(run.saved);
    const files = (tree) => Object.entries(tree).filter(([path, entry]) => path !== file && !entry.startsWith('40'));
    expect(files(run.project.tree()), label).toEqual(files(run.scenario.before));
  };

  test.each([
    [MANIFEST, '<!-- mine -->\n', '.login.LoginActivity'],
    ['app/build.gradle', '// mine\n', 'androidx.fragment'],
  ])('keeps its edit and gets ours: %s', (file, line, ours) =>
    saveAtEachMoment(
      'a first run',
      file,
      (text) => text + line,
      ({ project, result }, label) => {
        expect(result.ok, label).toBe(true);
        expect(project.read(file), label).toContain(line);
        expect(project.read(file), label).toContain(ours);
      },
    ),
  );

  test('is a conflict when a new file was to go there', () => {
    const file = 'app/src/main/res/layout/fragment_login.xml';
    return saveAtEachMoment('a first run', file, () => '<Mine />\n', expectOnlySaved(file, 'conflict'));
  });

  test('is a conflict when it was to be removed', () => {
    const file = `${CODE}/login/LoginActivity.java`;
    return saveAtEachMoment('a removal', file, (text) => `${text}// mine\n`, expectOnlySaved(file, 'file-edited'));
  });

  test('keeps the folder that a removal was to empty', async () => {
    const scenario = await Scenario.rehearse('a removal', 'library');
    const { project, writes } = scenario;
    const file = `${CODE}/login/notes.txt`;
    const { at } = writes.find(({ name }) => name === 'rmdir');
    const { result } = await scenario.library({ at, act: () => project.write({ [file]: 'mine' }) });
    expect(result.ok).toBe(true);
    expect(fs.readdirSync(project.path(`${CODE}/login`))).toEqual(['notes.txt']);
  });

  test('is not overwritten on an answer that was given for its earlier content', async () => {
    const file = `${CODE}/login/LoginPresenter.java`;
    const project = app({ [file]: '// first\n' });
    const options = { project: project.root, names: ['Login'], author: 'Tester' };
    const answer = async () => {
      const { path, fingerprint } = (await generateMvp(options)).changes.find(({ action }) => action === 'conflict');
      return { ...options, decisions: [{ path, fingerprint, action: 'overwrite' }] };
    };
    const stale = await answer();
    project.write({ [file]: '// second\n' });
    expect(codesOf(await generateMvp(stale))).toEqual(['conflict']);
    expect(project.read(file)).toBe('// second\n');
    expect((await generateMvp(await answer())).ok).toBe(true);
    expect(project.read(file)).toContain('class LoginPresenter');
  });
});
