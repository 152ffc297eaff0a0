import { rmSync } from 'node:fs';
import { run, runWithRetries } from '../../../scripts/support/run.mjs';
import { filesUnder } from './files.mjs';

/** Unpacks one npm package, without its dependencies, into `dir`. */
export async function copyFromNpm(spec, dir) {
  await runWithRetries('npm', ['pack', '--loglevel=error', '--prefer-offline', spec], { cwd: dir });
  const [archive] = filesUnder(dir, '.tgz');
  await run('tar', ['-xzf', archive, '--strip-components=1', '--no-same-owner', '-C', dir]);
  rmSync(archive);
}
