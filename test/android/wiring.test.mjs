import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { filesUnder, rigPath } from './rig/files.mjs';
import { activitiesInApk } from './rig/outputs.mjs';
import { copyProject } from './rig/project.mjs';
import { openScreens } from './rig/wired-screens.mjs';

const snakeCase = (name) => name.replace(/\B(?=[A-Z])/g, '_').toLowerCase();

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
    buildError: (name) => `symbol: +variable ${snakeCase(name)}_pennant`,
  },
  {
    app: 'own-habits',
    screens: [
      { test: 'OwnHabits', name: 'WishList', options: ['--house-style'] },
      { test: 'OwnHabits', name: 'Returns', options: ['--like', 'Basket'] },
    ],
    buildError: (name) => `symbol: +variable ${snakeCase(name)}_title`,
  },
];

/** The quick tests share this app, so it lacks what only a build needs. */
function addOwnHabits({ root }) {
  cpSync(rigPath('../fixtures/house-styles/own-habits/app'), join(root, 'own-habits'), { recursive: true });
  appendFileSync(join(root, 'settings.gradle'), "include ':own-habits'\n");
  const lines = [
    'android.defaultConfig { minSdk 24; targetSdk 35 }',
    "dependencies { implementation platform('org.jetbrains.kotlin:kotlin-bom:2.0.21') }",
    // Its base class overrides onBackPressed.
    "tasks.withType(JavaCompile).configureEach { options.compilerArgs << '-Xlint:-deprecation' }",
  ];
  appendFileSync(join(root, 'own-habits/build.gradle'), `${lines.join('\n')}\n`);
}

const project = copyProject(rigPath('fixtures/wired-apps'));
addOwnHabits(project);
const apps = APPS.map((app) => ({ ...app, module: project.module(`:${app.app}`) }));

async function generateAll(...flags) {
  for (const { module, screens } of apps) {
    for (const { name, options } of screens) await module.scaffold('mvp', name, ...options, ...flags);
  }
}

/** Every file by path, but for those that Gradle writes. Latin-1 keeps each byte, and still gives a readable diff. */
function bytesOf({ root }) {
  const paths = filesUnder(root).map((file) => relative(root, file));
  const own = paths.filter((path) => !/^(\.gradle|\.kotlin|([^/]+\/)?build)\//.test(path));
  return Object.fromEntries(own.map((path) => [path, readFileSync(join(root, path), 'latin1')]));
}

const original = bytesOf(project);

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
  it.each(apps.filter((app) => !app.hasOneActivity))(
    '$app has the new Activities in its APK',
    async ({ module, screens }) => {
      const names = (await activitiesInApk(module)).map((name) => name.split('.').at(-1));
      const activities = screens.filter(({ test }) => !test.endsWith('Fragment')).map(({ name }) => `${name}Activity`);
      expect(names).toEqual(expect.arrayContaining(activities));
    },
  );

  it.concurrent.for(apps)('$app opens them, injected and attached', async ({ module, screens }, { expect }) => {
    const allPassed = Object.fromEntries(screens.map(({ name }) => [name, 'passed']));
    expect(await openScreens(module, screens)).toEqual(allPassed);
  });
});

describe('remove', () => {
  it('gives the whole project its bytes back', async () => {
    expect(bytesOf(project)).not.toEqual(original);

    for (const { module, screens } of apps) {
      for (const { name } of screens) await module.scaffold('remove', name);
    }

    expect(bytesOf(project)).toEqual(original);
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
