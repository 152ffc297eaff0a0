import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { IS_EXHAUSTIVE, SCENARIOS, Scenario, isScratch, report } from '../support/scenarios.mjs';

const DRIVER = IS_EXHAUSTIVE ? 'cli' : 'library';
const TIMEOUT = 900_000;

/** A temporary file stands for the file beside it that it will become, or that it was. */
function expectNamed({ path: named }, { path, to }, root, label) {
  const [touched] = [to, path].filter((each) => each && !isScratch(each));
  const real = (file) => (fs.existsSync(file) ? fs.realpathSync(file) : file);
  if (touched) expect(real(join(root, named)), label).toBe(real(touched));
  else if (!path.endsWith('.lock')) expect(dirname(real(join(root, named))), label).toBe(dirname(path));
  else expect(['.', relative(root, path)], label).toContain(named);
}

/** Either the run fails, says why and leaves nothing, or it did not need that operation and its outcome is the usual. */
async function expectAllOrNothing(scenario, operation, fault, driver = DRIVER) {
  const { project } = scenario;
  const label = `${fault.code} in ${scenario.describe(operation)}`;
  const { status, result, operations } = await scenario[driver]({ at: operation.at, ...fault });
  expect(operations[operation.at].name, label).toBe(operation.name);
  if (status === 0) {
    expect(project.tree(), label).toEqual(scenario.after);
    scenario.reset();
    return 'finished';
  }
  expect(project.tree(), label).toEqual(scenario.before);
  const [problem] = result.problems;
  expect([status, problem.code], label).toEqual([1, expect.stringMatching(/^(read|write)-failed$/)]);
  expect(problem.message, label).toContain(`(${fault.code})`);
  if (!fault.lasting) expectNamed(problem, operations[operation.at], project.root, label);
  return 'undone';
}

async function tryEach(scenario, what, operations, fault, driver) {
  const outcomes = [];
  for (const operation of operations) outcomes.push(await expectAllOrNothing(scenario, operation, fault, driver));
  const undone = outcomes.filter((outcome) => outcome === 'undone').length;
  report(scenario, what, `${outcomes.length} tried, ${undone} undone, ${outcomes.length - undone} finished`);
  expect(undone).toBeGreaterThan(operations.length / 2);
}

describe.each(SCENARIOS)('%s', { timeout: TIMEOUT }, (name) => {
  test('is all or nothing when any one operation is not permitted', async () => {
    const scenario = await Scenario.rehearse(name, DRIVER);
    // --force changes little about what is read.
    const operations = name.includes('--force') && !IS_EXHAUSTIVE ? scenario.writes : scenario.operations;
    await tryEach(scenario, 'no permission', operations, { code: 'EACCES' });
  });

  test('is all or nothing when the disk is full at any one write', async () => {
    const scenario = await Scenario.rehearse(name, DRIVER);
    await tryEach(scenario, 'disk full', scenario.writes, { code: 'ENOSPC', midway: true });
  });

  if (IS_EXHAUSTIVE || name === 'a first run')
    test('is all or nothing when any one write meets a file where a folder must be', async () => {
      const scenario = await Scenario.rehearse(name, DRIVER);
      await tryEach(scenario, 'file for folder', scenario.writes, { code: 'ENOTDIR' });
    });

  test('needs no space to be undone when the disk stays full', async () => {
    const scenario = await Scenario.rehearse(name, DRIVER);
    const needSpace = scenario.writes.filter((operation) => !/unlink|rmdir/.test(operation.name));
    await tryEach(scenario, 'disk stays full', needSpace, { code: 'ENOSPC', midway: true, lasting: 'space' });
  });

  test('says so when undoing fails too, and the same command then finishes the job', async () => {
    const scenario = await Scenario.rehearse(name);
    const renames = scenario.writes.filter((operation) => operation.name === 'rename');
    const chosen = IS_EXHAUSTIVE ? scenario.writes.slice(2, -1) : renames.slice(-1);
    let partial = 0;
    for (const operation of chosen) {
      const label = scenario.describe(operation);
      const { status, result } = await scenario.cli({ at: operation.at, code: 'EROFS', lasting: 'writes' });
      expect(status, label).toBe(1);
      const tree = Object.entries(scenario.project.tree()).filter(([file]) => !file.endsWith('.lock'));
      if (result.problems[0].message.includes('Undoing the run failed')) partial += 1;
      else expect(Object.fromEntries(tree), label).toEqual(scenario.before);
      expect((await scenario[DRIVER]()).status, label).toBe(0);
      expect(scenario.project.tree(), label).toEqual(scenario.after);
      scenario.reset();
    }
    expect(partial).toBeGreaterThan(0);
    report(scenario, 'disk turns read-only', chosen.length);
  });

  test('ends with exit code 1 at the command line when its last rename fails', async () => {
    const scenario = await Scenario.rehearse(name);
    const last = scenario.writes.findLast((operation) => operation.name === 'rename');
    expect(await expectAllOrNothing(scenario, last, { code: 'EIO' }, 'cli')).toBe('undone');
  });
});
