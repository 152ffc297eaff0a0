import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { JAVAC_FLAGS, SHARED_SOURCE_DIR, copyEngineAndBridge, sourcesIn } from '../../jvm/build.mjs';
import { version } from '../support/engine.mjs';
import { DIST, EDITORS } from '../support/paths.mjs';
import { run } from '../../scripts/support/run.mjs';
import { platformJars } from './platform.mjs';

const SOURCE = join(EDITORS, 'intellij');
export const PLUGIN_ZIP = join(DIST, `scaffold-mvp-intellij-${version}.zip`);

/** Compiles a folder of sources. Those of the shared classes that it uses are compiled with it. */
export function compileJava(sourceDir, jars, classesDir) {
  const paths = ['-sourcepath', join(SHARED_SOURCE_DIR, '..'), '-cp', jars.join(delimiter), '-d', classesDir];
  return run('javac', [...JAVAC_FLAGS, ...paths, ...sourcesIn(sourceDir)]);
}

export async function buildPlugin(workDir) {
  const classes = join(workDir, 'classes');
  cpSync(join(SOURCE, 'resources'), classes, { recursive: true });
  cpSync(join(EDITORS, 'wording.json'), join(classes, 'scaffoldmvp/wording.json'));
  const descriptor = join(classes, 'META-INF/plugin.xml');
  writeFileSync(descriptor, readFileSync(descriptor, 'utf8').replace('@version@', version));
  await compileJava(join(SOURCE, 'src/scaffoldmvp'), await platformJars(), classes);

  const plugin = join(workDir, 'scaffold-mvp');
  mkdirSync(join(plugin, 'lib'), { recursive: true });
  await run('jar', ['--create', '--file', join(plugin, 'lib/scaffold-mvp.jar'), '-C', classes, '.']);
  copyEngineAndBridge(plugin);
  await run('jar', ['--create', '--no-manifest', '--file', PLUGIN_ZIP, '-C', workDir, 'scaffold-mvp']);
  return PLUGIN_ZIP;
}
