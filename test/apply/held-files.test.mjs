import { afterEach, expect, test, vi } from 'vitest';
import { Scenario } from '../support/scenarios.mjs';

afterEach(() => vi.restoreAllMocks());

const touchesWrittenFile = ({ name, path }, at, all) =>
  /rename|unlink/.test(name) || (name === 'writeFile' && all.slice(0, at).some((earlier) => earlier.path === path));

test.each(['a first run', 'a removal'])('on Windows, %s outlasts a scanner that holds any one file', async (name) => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  const scenario = await Scenario.rehearse(name, 'library');
  const moments = scenario.writes.filter(touchesWrittenFile);
  expect(new Set(moments.map((each) => each.name))).toEqual(new Set(['writeFile', 'rename', 'unlink']));
  for (const operation of moments) {
    const label = scenario.describe(operation);
    expect((await scenario.library({ at: operation.at, code: 'EBUSY' })).status, label).toBe(0);
    expect(scenario.project.tree(), label).toEqual(scenario.after);
    scenario.reset();
  }
});
