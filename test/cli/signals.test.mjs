import { spawn } from '@lydell/node-pty';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MANIFEST, app } from '../support/apps.mjs';
import { BIN } from '../support/project.mjs';
import { Scenario } from '../support/scenarios.mjs';
import { CTRL_C, ENTER, Terminal } from '../support/terminal.mjs';

const PATIENTLY = { timeout: 60_000 };

/** The environment of a CLI that runs `script` first. */
function preloading(project, script) {
  project.write({ '../preload.cjs': script });
  return { NODE_OPTIONS: `--require ${JSON.stringify(project.path('../preload.cjs'))}` };
}

describe('while planning', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s ends the run before its next read', async (signal) => {
    const scenario = await Scenario.rehearse('a first run');
    const at = Math.floor(scenario.writes[0].at / 2);
    const end = await scenario.cli({ at, signal });
    expect([end.signal, end.operations.length]).toEqual([signal, at + 1]);
    expect(scenario.project.tree()).toEqual(scenario.before);
  });

  test('for the second time, a signal ends the run too', async () => {
    const project = app();
    const before = project.tree();
    // The manifest is saved as the lock is taken. The signal comes at the first read after the lock has gone.
    const env = preloading(
      project,
      `const fs = require('node:fs');
      const { writeFileSync, unlinkSync } = fs;
      fs.writeFileSync = (...args) => {
        writeFileSync('${MANIFEST}', '\\n', { flag: 'a' });
        writeFileSync(...args);
      };
      fs.unlinkSync = (lock) => {
        unlinkSync(lock);
        fs.statSync = () => process.kill(process.pid, 'SIGTERM');
      };`,
    );
    expect(project.run(['mvp', 'Login'], { env }).signal).toBe('SIGTERM');
    expect(project.tree()).toEqual({ ...before, [MANIFEST]: `${before[MANIFEST]}\n` });
  });

  test('after the questions, Ctrl-C ends a run that would never end', async () => {
    const project = app();
    const before = project.tree();
    const env = preloading(
      project,
      `const fs = require('node:fs');
      const { statSync } = fs;
      fs.statSync = (path, options) => {
        if (!/login/i.test(path)) return statSync(path, options);
        fs.writeSync(1, 'stuck');
        for (;;);
      };`,
    );
    const terminal = new Terminal(project, ['mvp', '--author', 'Tester', '--no-house-style'], env);
    const end = new Promise((resolve) => terminal.pty.onExit(resolve));
    await terminal.answer('Module name', `Login${ENTER}`);
    await terminal.answer('stuck', CTRL_C);
    expect((await end).signal).toBe(2);
    expect(project.tree()).toEqual(before);
  });

  test("a container's first process, which no signal ends by itself, is still cancelled", () => {
    const project = app();
    const before = project.tree();
    const env = preloading(
      project,
      `const fs = require('node:fs');
      const { pid } = process;
      const { statSync } = fs;
      Object.defineProperty(process, 'pid', { value: 1 });
      fs.statSync = (...args) => {
        process.kill(pid, 'SIGTERM');
        return statSync(...args);
      };`,
    );
    expect(project.json(['mvp', 'Login'], { env })).toMatchObject({ status: 130, problems: [{ code: 'cancelled' }] });
    expect(project.tree()).toEqual(before);
  });
});

test('SIGTERM at a question gives the terminal back as it was', async () => {
  const project = app();
  // The inner shell prints the id that Node then takes over.
  const script = `sh -c 'echo "id $$."; exec "$@"' - "$0" "$1" mvp; echo "exit $?"; stty -a; read done`;
  const pty = spawn('sh', ['-c', script, process.execPath, BIN], { cwd: project.root, env: project.env });
  onTestFinished(() => pty.kill('SIGKILL'));
  let text = '';
  pty.onData((data) => (text += data));
  await vi.waitUntil(() => text.includes('Author'), PATIENTLY);
  process.kill(Number(/id (\d+)\./.exec(text)[1]), 'SIGTERM');
  await vi.waitUntil(() => text.includes('icanon'), PATIENTLY);
  expect(text).toContain('exit 130');
  expect(text).toMatch(/\sicanon/);
});
