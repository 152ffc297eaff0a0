import { isOnPath, run, runWithRetries } from './run.mjs';

/** The package that provides `program`, unless the machine has that program from elsewhere. */
export const packageFor = (program, name) => (isOnPath(program) ? [] : [name]);

async function isInstalled(name) {
  const status = await run('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]).catch(() => '');
  return status === 'installed';
}

// apt's own lock time-out does not cover the locks on its lists and downloads, so those rely on the retries.
function aptGet(...args) {
  return runWithRetries('apt-get', ['-o', 'DPkg::Lock::Timeout=600', ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    pausesInSeconds: [5, 15, 30, 60, 60, 120],
  });
}

export async function installDebianPackages(names) {
  const missing = [];
  for (const name of names) if (!(await isInstalled(name))) missing.push(name);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 || !isOnPath('apt-get')) {
    throw new Error(`Debian packages are missing. Run: sudo apt-get install ${missing.join(' ')}`);
  }
  console.log(`Installing ${missing.join(', ')}`);
  await aptGet('update');
  await aptGet('install', '--yes', '--no-install-recommends', ...missing);
}
