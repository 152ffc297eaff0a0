import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { copyEngine, version } from '../support/engine.mjs';
import { installNpmTools } from '../support/npm-tools.mjs';
import { DIST, EDITORS, REPO } from '../support/paths.mjs';
import { run } from '../../scripts/support/run.mjs';

const SOURCE = join(EDITORS, 'vscode');
export const VSIX = join(DIST, `scaffold-mvp-vscode-${version}.vsix`);

// The engine finds its lazily loaded libraries and parsers beside itself, so it is carried whole and not bundled.
const carriedEngine = {
  name: 'carried-engine',
  setup: (bundler) => bundler.onResolve({ filter: /^scaffold-mvp$/ }, () => ({ path: './engine', external: true })),
};

function typeCheck(tools) {
  const typeRoots = [tools, REPO].map((dir) => join(dir, 'node_modules/@types')).join(',');
  return run(process.execPath, [join(REPO, 'node_modules/typescript/bin/tsc'), '-p', SOURCE, '--typeRoots', typeRoots]);
}

export async function buildExtension(workDir) {
  const tools = await installNpmTools('vsce');
  copyEngine(join(workDir, 'engine'));
  await typeCheck(tools);
  await build({
    entryPoints: [join(SOURCE, 'src/extension.ts')],
    outfile: join(workDir, 'extension.js'),
    absWorkingDir: SOURCE,
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    plugins: [carriedEngine],
  });
  const manifest = JSON.parse(readFileSync(join(SOURCE, 'package.json'), 'utf8'));
  writeFileSync(join(workDir, 'package.json'), JSON.stringify({ ...manifest, version }, null, 2));
  cpSync(join(SOURCE, 'README.md'), join(workDir, 'README.md'));
  cpSync(join(REPO, 'LICENSE'), join(workDir, 'LICENSE'));

  const vsce = join(tools, 'node_modules/@vscode/vsce/vsce');
  const flags = ['--no-dependencies', '--allow-missing-repository', '--out', VSIX];
  await run(process.execPath, [vsce, 'package', ...flags], { cwd: workDir });
  return VSIX;
}
