// AppCompatActivity throws under any theme but its own, so a launch shows that the screen got one that suits it.
import { beforeAll, expect, it } from 'vitest';
import { APPCOMPAT, libraries } from './rig/libraries.mjs';
import { manifest, resources } from './rig/module-files.mjs';
import { createProject } from './rig/project.mjs';
import { launchWithPresenter } from './rig/scenarios.mjs';

const MANIFEST = 'src/main/AndroidManifest.xml';
const MAIN_THEME = '<style name="MainTheme" parent="Theme.AppCompat.Light" />';
const APP_THEME = resources('<style name="AppTheme" parent="Theme.AppCompat.Light" />');

const project = createProject();

const splash = project.addModule('splash', {
  dependencies: [APPCOMPAT, 'androidx.core:core-splashscreen:1.0.1'],
  files: {
    [MANIFEST]: manifest('<application android:theme="@style/Starting" />'),
    'src/main/res/values/themes.xml': resources(`${MAIN_THEME}
    <style name="Starting" parent="Theme.SplashScreen">
        <item name="postSplashScreenTheme">@style/MainTheme</item>
    </style>`),
  },
});

const onEachActivity = project.addModule('on-each-activity', {
  dependencies: [APPCOMPAT],
  files: {
    [MANIFEST]: manifest(`<application>
        <activity android:name=".MainActivity" android:theme="@style/MainTheme" />
    </application>`),
    'src/main/res/values/themes.xml': resources(MAIN_THEME),
  },
});

const inFlavors = project.addModule('in-flavors', {
  dependencies: [APPCOMPAT],
  script: `android {
    flavorDimensions 'price'
    productFlavors {
        free {}
        paid {}
    }
}`,
  files: {
    [MANIFEST]: manifest('<application android:theme="@style/AppTheme" />'),
    'src/free/res/values/themes.xml': APP_THEME,
    'src/paid/res/values/themes.xml': APP_THEME,
  },
});

const core = project.addModule('core', { kind: 'library', namespace: 'com.example.core', dependencies: [APPCOMPAT] });
const onReusedBases = project.addModule('on-reused-bases', { ...libraries.platform, dependencies: [':core'] });

const apps = [
  { title: 'under a splash theme', app: splash, bases: splash },
  { title: 'with themes only on each activity', app: onEachActivity, bases: onEachActivity },
  { title: 'with themes only in flavors', app: inFlavors, bases: inFlavors },
  { title: 'on reused bases under a platform theme', app: onReusedBases, bases: core },
];

beforeAll(async () => {
  // The bases are made while the only app around :core has an AppCompat theme.
  onReusedBases.edit('themes.xml', libraries.platform.theme, libraries.appcompat.theme);
  await core.scaffold('mvp', 'Home');
  onReusedBases.edit('themes.xml', libraries.appcompat.theme, libraries.platform.theme);

  for (const { app } of apps) await app.scaffold('mvp', 'Login');
  expect((await project.compile()).problems).toEqual([]);
});

it.concurrent.for(apps)('an AppCompat screen launches $title', async ({ app, bases }, { expect }) => {
  expect(bases.read('MvpBaseActivity.java')).toContain('extends AppCompatActivity');
  expect(await launchWithPresenter(app, 'com.example.app.login.LoginActivity')).toBe('passed');
});
