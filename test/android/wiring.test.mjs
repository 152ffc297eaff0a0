import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { filesUnder, rigPath } from './rig/files.mjs';
import { activitiesInApk } from './rig/outputs.mjs';
import { copyProject } from './rig/project.mjs';
import { openScreens } from './rig/wired-screens.mjs';

const FIXTURE = rigPath('fixtures/wired-apps');

// House style goes first, so that it cannot follow a generated screen. `--like` gets a sample with much to leave out.
const twoScreens = (test, sample) => [
  { test, name: 'GiftCard', options: ['--house-style'] },
  { test, name: 'Signup', options: ['--like', sample] },
];

// Without its wiring, a screen gives either a `buildError` or a `launchError`.
const APPS = [
  {
    app: 'dagger',
    screens: twoScreens('Dagger', 'NoteDetail'),
    buildError: (name) => `no suitable method found for inject\\(${name}Activity\\)`,
  },
  {
    app: 'dagger-android',
    screens: [
      ...twoScreens('DaggerAndroidActivity', 'Subscribe'),
      { test: 'DaggerAndroidFragment', name: 'DailyQuiz', options: ['--house-style', '--no-activity'] },
      { test: 'DaggerAndroidFragment', name: 'Inbox', options: ['--like', 'Topic'] },
    ],
    launchError: (name) => `No injector (factory bound|was found) for \\S+\\.${name}(Activity|Fragment)`,
  },
  {
    app: 'hilt',
    hasOneActivity: true,
    screens: twoScreens('Hilt', 'Product'),
    buildError: (name) => `MissingBinding\\] \\S+\\.${name}Contract\\.Presenter cannot be provided`,
  },
  {
    app: 'koin',
    screens: twoScreens('Koin', 'Forecast'),
    launchError: (name) => `No definition found for type '\\S+\\.${name}Contract\\$Presenter'`,
  },
  {
    app: 'moxy',
    hasOneActivity: true,
    screens: twoScreens('Moxy', 'Book'),
    // Moxy needs no wiring, but the router has no such screen, so the code that opens it does not compile.
    launchError: (name) =>
      `symbol: +method ${name[0].toLowerCase()}${name.slice(1)}\\(\\)\\s+location: .*\\bScreens\\b`,
  },
  {
    app: 'home-made',
    screens: twoScreens('HomeMade', 'Booking'),
    buildError: (name) => `symbol: +variable ${name.replace(/\B(?=[A-Z])/g, '_').toLowerCase()}_pennant`,
  },
];

const project = copyProject(FIXTURE);
const apps = APPS.map((app) => ({ ...app, module: project.module(`:${app.app}`) }));

async function generateAll(...flags) {
  for (const { module, screens } of apps) {
    for (const { name, options } of screens) await module.scaffold('mvp', name, ...options, ...flags);
  }
}

/** An app's script and sources by path. Latin-1 keeps every byte, and still gives a readable diff. */
function bytesOf(dir) {
  const files = [join(dir, 'build.gradle'), ...filesUnder(join(dir, 'src'))];
  return Object.fromEntries(files.map((file) => [relative(dir, file), readFileSync(file, 'latin1')]));
}

// The three parts run in order on one project, so that the second build reuses the work of the first.
describe('screens made with --house-style and --like', () => {
  let build;

  beforeAll(async () => {
    await generateAll();
    build = await project.build('assembleDebug', 'prepareTests');
  });

  it.each(apps)('$app assembles', ({ module }) => {
    expect(build.problemsIn(module)).toEqual([]);
  });

  // Robolectric also starts an Activity that the manifest lacks.
  it.each(apps.filter((app) => !app.hasOneActivity))('$app has the new Activities in its APK', async ({ module }) => {
    const names = (await activitiesInApk(module)).map((name) => name.split('.').at(-1));
    expect(names).toEqual(expect.arrayContaining(['GiftCardActivity', 'SignupActivity']));
  });

  it.concurrent.for(apps)('$app opens them, injected and attached', async ({ module, screens }, { expect }) => {
    const allPassed = Object.fromEntries(screens.map(({ name }) => [name, 'passed']));
    expect(await openScreens(module, screens)).toEqual(allPassed);
  });
});

describe('remove', () => {
  it.each(apps)('gives $app its bytes back', async ({ app, module, screens }) => {
    const original = bytesOf(join(FIXTURE, app));
    expect(bytesOf(module.dir)).not.toEqual(original);

    for (const { name } of screens) await module.scaffold('remove', name);

    expect(bytesOf(module.dir)).toEqual(original);
  });
});

describe('the same screens with --no-wiring', () => {
  let build;

  beforeAll(async () => {
    await generateAll('--no-wiring');
    build = await project.compile();
  });

  it.each(apps.filter((app) => app.buildError))('$app does not compile', ({ module, screens, buildError }) => {
    const problems = build.problemsIn(module).join('\n');
    for (const { name } of screens) expect(problems).toMatch(new RegExp(buildError(name)));
  });

  it.concurrent.for(apps.filter((app) => app.launchError))(
    '$app compiles, but cannot open them',
    async ({ module, screens, launchError }, { expect }) => {
      expect(build.problemsIn(module)).toEqual([]);
      const outcomes = await openScreens(module, screens).catch((failure) => failure);
      for (const { name } of screens) expect(outcomes[name] ?? outcomes.message).toMatch(new RegExp(launchError(name)));
    },
  );
});
