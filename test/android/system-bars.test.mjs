import { beforeAll, describe, it } from 'vitest';
import { libraries, MATERIAL } from './rig/libraries.mjs';
import { resources } from './rig/module-files.mjs';
import { createProject } from './rig/project.mjs';
import { drawInThemes } from './rig/scenarios.mjs';

const OWN_THEMES = resources(`
    <style name="LightOnBlack" parent="android:Theme.Material.Light.NoActionBar">
        <item name="android:windowBackground">@android:color/black</item>
    </style>
    <style name="OptedOut" parent="android:Theme.Material.Light.NoActionBar">
        <item name="android:windowOptOutEdgeToEdgeEnforcement">true</item>
        <item name="android:statusBarColor">@android:color/black</item>
    </style>`);

const APPCOMPAT_THEMES = [
  'Theme.Material3.DayNight.NoActionBar',
  'Theme.Material3.DayNight.NoActionBar at night',
  'Theme.Material3.Light.NoActionBar at night',
  'Theme.Material3.Dark.NoActionBar',
  'Theme.Material3.DayNight',
  'Theme.Material3.DayNight at night',
  'Theme.AppCompat.Light.DarkActionBar',
];
const PLATFORM_THEMES = [
  'android:Theme.Material.Light',
  'android:Theme.Material.Light.DarkActionBar',
  'android:Theme.Material',
  'LightOnBlack',
  'OptedOut',
];

// Material 1.12 brings AppCompat 1.6.1, whose action bar covers the content unless the Activity steps in.
const onAppCompat16 = { ...libraries.material, dependencies: [MATERIAL] };

const APPS = [
  { name: 'java-appcompat-1.7', options: libraries.material, themes: APPCOMPAT_THEMES },
  { name: 'kotlin-appcompat-1.6', options: onAppCompat16, themes: APPCOMPAT_THEMES },
  { name: 'kotlin-fragment', options: libraries.fragment, themes: PLATFORM_THEMES },
];

const project = createProject();
let build;

const apps = APPS.map(({ name, options, themes }) => {
  const [language] = name.split('-');
  const files = { 'src/main/res/values/own_themes.xml': OWN_THEMES };
  const module = project.addModule(name, { ...options, kotlin: language === 'kotlin', files });
  return { name, language, module, themes };
});

beforeAll(async () => {
  for (const { module, language } of apps) await module.scaffold('mvp', 'Login', '--language', language);
  build = await project.compile();
});

describe.concurrent('on Android 15', () => {
  it.for(apps)('$name has readable icons, and its content right below the bars', async (app, { expect }) => {
    expect(build.problemsIn(app.module)).toEqual([]);

    const passed = { icons: 'passed', content: 'passed' };
    const expected = Object.fromEntries(app.themes.map((theme) => [theme, passed]));
    expect(await drawInThemes(app.module, app.themes)).toEqual(expected);
  });
});
