// V8 compiles a function when it is first called, so the CLI is put through its common work before its bytecode is saved.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { makeExampleApp, makeGrownApp, registerScreens } from './rehearsal-apps.mjs';

const { loadCli, scripts } = createRequire(import.meta.url)('../dist/launch.js');
const { main } = loadCli();
const scratch = mkdtempSync(join(tmpdir(), 'scaffold-build-'));
const header = ['--author', 'Build', '--date', '2026-01-01'];

/** V8 accepts bytecode only under the switches that it was saved with, so `work` alone runs without this one. */
async function without(feature, work) {
  setFlagsFromString(`--no-${feature}`);
  await work();
  setFlagsFromString(`--${feature}`);
}

const generate = (app, ...args) => main(['mvp', ...args, ...header, '--project', app]);

async function rehearse() {
  const app = makeExampleApp(join(scratch, 'kotlin'));
  await generate(app, 'One', '--yes');
  await generate(app, 'Two', '--json');
  await generate(makeExampleApp(join(scratch, 'java')), 'One', '--language', 'java', '--json');
  await generate(makeGrownApp(join(scratch, 'grown')), 'One', '--diff', '--yes');
  registerScreens(app, ['One', 'Two']);
  // No small app reaches much of the code that learns, so the bundles that load from here on are compiled whole.
  await without('lazy', async () => {
    await generate(app, 'Three', '--like', 'One', '--json');
    await generate(app, 'Four', '--house-style', '--json');
  });
}

try {
  // A function that got machine code here would get it at its first call in every run, which a short run never earns back.
  await without('sparkplug', rehearse);
  for (const [path, script] of scripts) {
    writeFileSync(`${path}.part`, script.createCachedData());
    renameSync(`${path}.part`, path);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
