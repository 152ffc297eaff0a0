// Builds the editor packages into editors/dist: node editors/build.mjs [intellij] [vscode]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { buildPlugin } from './intellij/build.mjs';
import { DIST } from './support/paths.mjs';
import { buildExtension } from './vscode/build.mjs';

const builders = new Map([
  ['intellij', buildPlugin],
  ['vscode', buildExtension],
]);
const names = process.argv.length > 2 ? process.argv.slice(2) : builders.keys();

mkdirSync(DIST, { recursive: true });
for (const name of names) {
  const workDir = mkdtempSync(join(tmpdir(), 'scaffold-editor-'));
  try {
    if (!builders.has(name)) throw new Error(`There is no editor called "${name}". Name intellij or vscode.`);
    console.log(`Building the package for ${name}…`);
    console.log(`Built ${relative('.', await builders.get(name)(workDir))}`);
  } catch (failure) {
    console.error(failure.message);
    process.exitCode = 1;
  } finally {
    rmSync(workDir, { recursive: true, force: true });
  }
}
