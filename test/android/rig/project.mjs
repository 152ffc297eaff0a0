import { appendFileSync, cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { readBuildLog } from './build-log.mjs';
import { readFile, rigPath, scratchDir, writeFile } from './files.mjs';
import { runGradle } from './gradle.mjs';
import { moduleFiles } from './module-files.mjs';
import { buildScriptIn, openModule } from './module.mjs';

/** A Gradle project with no modules yet. A build has a fixed cost, so put many cases in one. */
export function createProject({ androidX = true, folderName = 'project' } = {}) {
  const root = join(scratchDir('project'), folderName);
  writeFile(join(root, 'settings.gradle'), "rootProject.name = 'project'\n");
  writeFile(join(root, 'gradle.properties'), `android.useAndroidX=${androidX}\n`);
  return openProject(root);
}

/** A scratch copy of a project. */
export function copyProject(source) {
  const root = scratchDir('project');
  cpSync(source, root, { recursive: true });
  return openProject(root);
}

function openProject(root) {
  const write = (path, text) => writeFile(join(root, path), text);
  if (!existsSync(buildScriptIn(root))) write('build.gradle', readFile(rigPath('gradle/root.gradle')));
  if (!existsSync(join(root, 'gradle.properties'))) write('gradle.properties', 'android.useAndroidX=true\n');

  /** Takes the options of `moduleFiles`, and `files`: more files by path, or other text for the usual ones. */
  function addModule(name, { files, ...options }) {
    const module = openModule(root, `:${name}`);
    const allFiles = { ...moduleFiles({ namespace: 'com.example.app', ...options }), ...files };
    for (const [path, text] of Object.entries(allFiles)) module.write(path, text);
    appendFileSync(join(root, 'settings.gradle'), `include '${module.path}'\n`);
    return module;
  }

  const build = async (...tasks) => readBuildLog(await runGradle(root, tasks));

  return {
    root,
    write,
    addModule,
    module: (path) => openModule(root, path),
    build,
    /** Links and compiles every module with its tests, which is all that Robolectric needs. */
    compile: () => build('prepareTests'),
  };
}
