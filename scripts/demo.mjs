// Generates screens in scratch copies of two small apps: one with MVP screens of its own, and one without.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function generateIn(example, ...args) {
  const app = mkdtempSync(join(tmpdir(), 'scaffold-demo-'));
  cpSync(inRepository(example), app, { recursive: true });
  console.log(`$ scaffold mvp ${args.join(' ')}\n`);
  execFileSync(process.execPath, [inRepository('bin/scaffold.js'), 'mvp', ...args, '--yes'], {
    cwd: app,
    stdio: 'inherit',
  });
  console.log(`\nLook in ${app}\n`);
  return app;
}

const notes = generateIn('examples/notes', 'Login');
generateIn('test/android/fixtures/wired-apps/dagger', 'Signup', '--house-style');
console.log(`Try the prompts from this clone: npx scaffold mvp --project "${notes}"`);
