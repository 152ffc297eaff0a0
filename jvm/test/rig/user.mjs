import { execFileSync, spawn } from 'node:child_process';
import { join, relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { inject, onTestFinished } from 'vitest';
import { filesUnder } from '../../../test/android/rig/files.mjs';
import { QUICK_JVM } from '../../../test/android/rig/jvm.mjs';
import { scratchDir } from '../../../test/support/project.mjs';

// The user's PATH has nothing on it.
const JAVA = execFileSync('sh', ['-c', 'command -v java'], { encoding: 'utf8' }).trim();

/** Someone with an empty home folder. Their mirror is always `site`, so no test can reach the real one. */
export class User {
  constructor(site) {
    this.site = site;
    this.home = scratchDir();
    this.cache = join(this.home, '.cache/scaffold-mvp');
  }

  /** `env` and `flags` are the JVM's. The other options are InstallDriver's. */
  start({ env, flags = [], ...options } = {}) {
    const args = [...QUICK_JVM, ...flags, '-cp', inject('classPath'), 'scaffoldmvp.InstallDriver'];
    const jvm = spawn(JAVA, [...args, JSON.stringify(options)], {
      env: { HOME: this.home, ...env, SCAFFOLD_NODE_MIRROR: this.site.url },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    onTestFinished(() => jvm.kill('SIGKILL'));
    const done = text(jvm.stdout).then((output) => JSON.parse(output || 'null'));
    return { done, cancel: () => jvm.stdin.write('\n'), kill: () => jvm.kill('SIGKILL') };
  }

  install(options) {
    return this.start(options).done;
  }

  search(env) {
    return this.start({ search: true, env }).done;
  }

  files() {
    return filesUnder(this.home).map((path) => relative(this.cache, path));
  }
}
