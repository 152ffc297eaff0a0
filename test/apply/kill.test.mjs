import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CODE, MANIFEST, app } from '../support/apps.mjs';
import { BIN } from '../support/project.mjs';
import { IS_EXHAUSTIVE, REGISTRY, SCENARIOS, Scenario, isScratch, report } from '../support/scenarios.mjs';

const RERUN = IS_EXHAUSTIVE ? 'cli' : 'library';
const PATIENTLY = { timeout: 60_000 };
const FINISHED = { status: 0, result: { ok: true } };
const firstRename = ({ writes }) => writes.find(({ name }) => name === 'rename').at;

/** Each file is whole, as it was or as it will be, and no shared file names a missing class or catalog entry. */
function expectSound({ project, before, after }, label) {
  const tree = project.tree();
  for (const file of new Set([...Object.keys(before), ...Object.keys(tree)]))
    if (!isScratch(file)) expect([before[file], after[file]], `${label}: ${file}`).toContain(tree[file]);
  for (const [, name] of project.read(MANIFEST).matchAll(/android:name="(\.[\w.]+)"/g))
    expect(project.has(`${CODE}${name.replaceAll('.', '/')}.java`), `${label}: ${name}`).toBe(true);
  if (tree[REGISTRY]?.includes('Login')) expect(project.has(`${CODE}/login/LoginActivity.java`), label).toBe(true);
  if (project.read('app/build.gradle').includes('libs.junit'))
    expect(tree['gradle/libs.versions.toml'], label).toContain('junit');
}

async function expectFinishedAtOnce(scenario, label) {
  const { status, operations } = await scenario[RERUN]();
  expect(status, label).toBe(0);
  expect(scenario.project.tree(), label).toEqual(scenario.after);
  // Waiting for a lock to age takes a hundred attempts. Tidying up may call for a second.
  const attempts = operations.filter(({ name, path }) => name === 'unlink' && path.endsWith('.lock'));
  expect(attempts.length, label).toBeLessThan(6);
}

describe.each(SCENARIOS)('%s', { timeout: 900_000 }, (name) => {
  test('is sound after SIGKILL at any moment, and the same command finishes it', async () => {
    const scenario = await Scenario.rehearse(name);
    // A kill at a read leaves what a kill at the next write does.
    const { moments } = scenario;
    for (const operation of moments) {
      const label = scenario.describe(operation);
      expect((await scenario.cli({ at: operation.at, signal: 'SIGKILL', midway: true })).signal, label).toBe('SIGKILL');
      expectSound(scenario, label);
      await expectFinishedAtOnce(scenario, label);
      scenario.reset();
    }
    report(scenario, 'SIGKILL', moments.length);
  });

  test('is cancelled or finished by Ctrl-C and SIGTERM', async () => {
    const scenario = await Scenario.rehearse(name);
    const { operations, writes } = scenario;
    const moments = [
      operations[0],
      ...(IS_EXHAUSTIVE ? writes : [writes[0], operations[firstRename(scenario) + 1], writes.at(-1)]),
    ];
    for (const operation of moments) {
      for (const signal of IS_EXHAUSTIVE ? ['SIGINT', 'SIGTERM'] : [operation.at % 2 ? 'SIGINT' : 'SIGTERM']) {
        const label = `${signal} in ${scenario.describe(operation)}`;
        const end = await scenario.cli({ at: operation.at, signal });
        expect(end, label).toMatchObject(operation.at > 0 ? FINISHED : { signal });
        expect(scenario.project.tree(), label).toEqual(end.signal ? scenario.before : scenario.after);
        scenario.reset();
      }
    }
    report(scenario, 'SIGINT and SIGTERM', moments.length * 2);
  });

  if (IS_EXHAUSTIVE)
    test('survives a kill while it undoes a failure, or tidies up after a kill', async () => {
      const scenario = await Scenario.rehearse(name);
      const late = scenario.writes.at(-2).at;
      let count = 0;
      const killAtEach = async (prepare, earlier) => {
        await prepare();
        const { operations } = await scenario.cli(...earlier);
        for (const [at, { writes }] of operations.entries()) {
          if (!writes || at <= (earlier[0]?.at ?? 0)) continue;
          await prepare();
          expect((await scenario.cli(...earlier, { at, signal: 'SIGKILL', midway: true })).signal).toBe('SIGKILL');
          expectSound(scenario, `${name}, operation ${at}`);
          await expectFinishedAtOnce(scenario, `${name}, operation ${at}`);
          count += 1;
        }
      };
      await killAtEach(() => scenario.reset(), [{ at: late, code: 'EIO' }]);
      scenario.reset();
      await scenario.cli({ at: scenario.writes.findLast((each) => each.name === 'rename').at, signal: 'SIGKILL' });
      const killed = scenario.project.tree();
      await killAtEach(() => scenario.reset(killed), []);
      report(scenario, 'SIGKILL during recovery', count);
    });
});

describe('the lock of a killed run', () => {
  async function killed() {
    const scenario = await Scenario.rehearse('a first run');
    await scenario.cli({ at: firstRename(scenario), signal: 'SIGKILL' });
    const lock = fs.readdirSync(scenario.project.root).find(isScratch);
    return { scenario, project: scenario.project, lock };
  }

  test.runIf(process.platform === 'linux')('does not block when its process id now belongs to another', async () => {
    const { scenario, project, lock } = await killed();
    const [, pid] = /-(\d+)-\d+-\w+\.lock$/.exec(lock);
    for (const file of Object.keys(project.tree()).filter(isScratch))
      fs.renameSync(project.path(file), project.path(file.replace(`-${pid}-`, `-${process.pid}-`)));
    await expectFinishedAtOnce(scenario);
  });

  test.runIf(process.platform === 'linux')('does not block while its process is not yet collected', async () => {
    const scenario = await Scenario.rehearse('a first run');
    const { child, done } = scenario.start({ at: firstRename(scenario), signal: 'SIGKILL' });
    // This process collects a child only when its event loop turns, and here it does not.
    const deadline = Date.now() + PATIENTLY.timeout;
    const isZombie = () => fs.readFileSync(`/proc/${child.pid}/stat`, 'latin1').includes(') Z ');
    while (!isZombie() && Date.now() < deadline) spawnSync('sleep', ['0.02']);
    const { child: rerun, operations, done: rerunDone } = scenario.start();
    const hasEnded = () => fs.readFileSync(`/proc/${rerun.pid}/stat`, 'latin1').includes(') Z ');
    while (!hasEnded() && Date.now() < deadline) spawnSync('sleep', ['0.02']);
    expect(isZombie()).toBe(true);
    expect(operations().filter(({ name, path }) => name === 'unlink' && path.endsWith('.lock')).length).toBeLessThan(6);
    expect(scenario.project.tree()).toEqual(scenario.after);
    await Promise.all([done, rerunDone]);
  });

  test('stays until its litter could be removed', async () => {
    const { scenario, project } = await killed();
    const littered = project.tree();
    const { operations } = await scenario.library();
    scenario.reset(littered);
    const at = operations.findIndex(({ name, path }) => name === 'unlink' && !path.endsWith('.lock'));
    expect((await scenario.library({ at, code: 'EACCES' })).status).toBe(0);
    expect(Object.keys(project.tree()).some(isScratch)).toBe(true);
    await expectFinishedAtOnce(scenario);
  });

  test('is left alone by a dry run', async () => {
    const { project } = await killed();
    const littered = project.tree();
    expect(project.mvp('Login', '--dry-run').status).toBe(0);
    expect(project.tree()).toEqual(littered);
  });

  test.each([
    ['names folders outside the project', JSON.stringify({ scratchDirs: ['app', '..'], looseDirs: ['../home'] })],
    ['is of another shape', '{"scratchDirs": 3, "looseDirs": [null]}'],
    ['is no JSON', 'null,'],
  ])('from another machine is cleared once old, and harms nothing if it %s', (_, journal) => {
    const lock = '.scaffold-run-elsewhere-1--a0.lock';
    const project = app({ [lock]: journal });
    fs.utimesSync(project.path(lock), 1, 1);
    const kept = Object.keys(project.tree()).filter((file) => file !== lock);
    expect(project.mvp('Login').status).toBe(0);
    expect(project.has(lock)).toBe(false);
    expect([...kept, '../home'].filter((file) => !project.has(file))).toEqual([]);
  });
});

test.skipIf(process.platform === 'win32')(
  'a run that was suspended until it lost its lock undoes nothing of the run that took over',
  async () => {
    const scenario = await Scenario.rehearse('a first run');
    const { project } = scenario;
    const at = scenario.writes.findLast(({ name }) => name === 'rename').at;
    const { child, operations, done } = scenario.start({ at, signal: 'SIGSTOP' });
    onTestFinished(() => child.kill('SIGKILL'));
    await vi.waitUntil(() => operations().length > at, PATIENTLY);
    fs.utimesSync(project.path(fs.readdirSync(project.root).find(isScratch)), 1, 1);
    expect(project.mvp('Signup').status).toBe(0);
    const signup = Object.entries(project.tree()).filter(([file]) => file !== MANIFEST);
    child.kill('SIGCONT');
    expect((await done).status).toBe(0);
    expect(Object.entries(project.tree()).filter(([file]) => file !== MANIFEST)).toEqual(signup);
    expect(project.read(MANIFEST).match(/\.\w+\.\w+Activity/g)).toEqual([
      '.signup.SignupActivity',
      '.login.LoginActivity',
    ]);
  },
);

describe('the output', () => {
  test.each([[[]], [['--json']]])('may go to a closed pipe (%j)', async (flags) => {
    const [project, usual] = [app(), app()];
    const args = ['mvp', 'Login', '--author', 'Tester', ...flags];
    const child = spawn(process.execPath, [BIN, ...args], { cwd: project.root, env: project.env });
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
    usual.run(args);
    expect(project.tree()).toEqual(usual.tree());
  });

  test.runIf(fs.existsSync('/dev/full'))('may go to a full disk', () => {
    const project = app();
    const full = fs.openSync('/dev/full', 'w');
    onTestFinished(() => fs.closeSync(full));
    const options = { cwd: project.root, env: project.env, stdio: ['ignore', full, 'pipe'], encoding: 'utf8' };
    expect(spawnSync(process.execPath, [BIN, 'mvp', 'Login'], options)).toMatchObject({ status: 0, stderr: '' });
    expect(project.read(MANIFEST)).toContain('.login.LoginActivity');
  });
});
