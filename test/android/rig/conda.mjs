import { isOnPath, runWithRetries } from '../../../scripts/support/run.mjs';
import { cachePath, fillOnce } from './cache.mjs';

/**
 * The folder into which micromamba has installed a package of conda-forge. The first call installs it.
 *
 * @param {string[]} [options.flags] more of micromamba's flags
 * @param {string} [options.alternative] what the user can do without micromamba
 */
export function condaPrefix(name, version, { flags = [], alternative = '' } = {}) {
  const prefix = cachePath(`${name}-${version}`, flags);
  return fillOnce(prefix, async (draft) => {
    if (!isOnPath('micromamba')) {
      throw new Error(`Install micromamba, which gets ${name} ${version} from conda-forge. ${alternative}`.trim());
    }
    await runWithRetries('micromamba', [
      ...['create', '--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'],
      // Some files hold the folder's path, and the draft is about to be renamed.
      ...['--prefix', draft, '--relocate-prefix', prefix],
      ...[...flags, `${name}==${version}`],
    ]);
  });
}
