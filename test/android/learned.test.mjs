import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { rigPath } from './rig/files.mjs';
import { APPCOMPAT, libraries } from './rig/libraries.mjs';
import { declaredActivities } from './rig/outputs.mjs';
import { copyProject, createProject } from './rig/project.mjs';
import { launchWithPresenter } from './rig/scenarios.mjs';

// The fixtures hold only what the generator reads. These add what a build needs too.
const addToScript = (module, text) => appendFileSync(join(module.dir, 'build.gradle'), `${text}\n`);

function completeCore(project) {
  addToScript(
    project.module(':core'),
    `android { compileSdk 35; defaultConfig.minSdk 24 }\ndependencies { implementation '${APPCOMPAT}' }`,
  );
}

function compileLibraryFromSource(project) {
  const app = project.module(':app');
  app.editScript("implementation 'org.mvplib:mvplib:1.0'", '');
  addToScript(app, "android.sourceSets.main.java.srcDir '../mvplib'");
}

const STYLES = [
  { style: 'factory-method', sample: 'Login', complete: completeCore },
  { style: 'injected-field', sample: 'Login' },
  { style: 'constructed-inline', sample: 'Main' },
  { style: 'setter', sample: 'OrderDetail' },
  { style: 'split-by-layer', sample: 'Cart' },
  { style: 'library-base', sample: 'Layout', complete: compileLibraryFromSource },
];

/** Returns the new Activity's class name. */
async function generate(app, ...args) {
  const { changes } = await app.scaffold('mvp', ...args);
  const activity = changes.find(({ role }) => role === 'activity').path;
  return /java\/(.*)\.\w+$/.exec(activity)[1].replaceAll('/', '.');
}

describe('a screen learned in a house style', () => {
  const apps = STYLES.map((style) => ({ ...style }));

  beforeAll(async () => {
    for (const app of apps) {
      const project = copyProject(rigPath('../fixtures/house-styles', app.style));
      app.module = project.module(':app');
      app.screen = await generate(app.module, 'Signup', '--like', app.sample);
      app.moved = await generate(app.module, 'GiftCard', '--like', app.sample, '--package', 'org.elsewhere');
      addToScript(app.module, 'android.defaultConfig { minSdk 24; targetSdk 35 }');
      app.complete?.(project);
      app.build = await project.compile();
    }
  });

  it.each(apps)('$style compiles, also in a package of its choice', ({ build, module, screen, moved }) => {
    expect(build.problems).toEqual([]);
    expect(declaredActivities(module)).toEqual(expect.arrayContaining([screen, moved]));
  });

  it.concurrent.for(apps)('$style launches with its presenter attached', async ({ module, screen }, { expect }) => {
    expect(await launchWithPresenter(module, screen)).toBe('passed');
  });
});

describe('a screen learned from a generated one', () => {
  const project = createProject();
  const apps = ['java', 'kotlin'].map((language) => ({
    language,
    module: project.addModule(language, { ...libraries.appcompat, kotlin: language === 'kotlin' }),
  }));
  let build;

  beforeAll(async () => {
    for (const { language, module } of apps) {
      await generate(module, 'Login', '--language', language);
      await generate(module, 'Signup', '--like', 'Login');
    }
    build = await project.compile();
  });

  it.concurrent.for(apps)('in $language compiles and launches', async ({ module }, { expect }) => {
    expect(build.problemsIn(module)).toEqual([]);
    expect(await launchWithPresenter(module, 'com.example.app.signup.SignupActivity')).toBe('passed');
  });
});
