// House style in apps with one Activity and a navigation graph, on Views and on Compose.
import { beforeAll, expect, it } from 'vitest';
import { FRAGMENT } from './rig/libraries.mjs';
import { manifest } from './rig/module-files.mjs';
import { compiledClasses } from './rig/outputs.mjs';
import { createProject } from './rig/project.mjs';
import { ALL_PASSED, runScenariosInHost } from './rig/scenarios.mjs';

const CODE = 'src/main/java/com/example/app';
const XMLNS =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"';
// The last two raise versions that Navigation and Compose ask for, and that do not resolve everywhere.
const NAVIGATION = [
  FRAGMENT,
  'androidx.navigation:navigation-fragment:2.7.7',
  'androidx.lifecycle:lifecycle-common-java8:2.8.7',
  'androidx.collection:collection-ktx:1.4.4',
];

const destination = (name) =>
  `    <fragment android:id="@+id/nav_${name.toLowerCase()}" android:name="com.example.app.ui.${name.toLowerCase()}.${name}Fragment" />\n`;
const fragment = (name) => ({
  [`${CODE}/ui/${name.toLowerCase()}/${name}Fragment.java`]: `package com.example.app.ui.${name.toLowerCase()};\n\npublic class ${name}Fragment extends androidx.fragment.app.Fragment {}\n`,
});

const HOST = {
  ...fragment('Home'),
  ...fragment('Help'),
  'src/main/AndroidManifest.xml': manifest(
    '<application android:theme="@android:style/Theme.Material.Light.NoActionBar"><activity android:name=".MainActivity" android:exported="false" /></application>',
  ),
  [`${CODE}/MainActivity.java`]: `package com.example.app;

public class MainActivity extends androidx.fragment.app.FragmentActivity {
    public MainActivity() {
        super(R.layout.activity_main);
    }
}
`,
  'src/main/res/layout/activity_main.xml': `<androidx.fragment.app.FragmentContainerView ${XMLNS}
    android:id="@+id/host"
    android:name="androidx.navigation.fragment.NavHostFragment"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    app:navGraph="@navigation/main" />
`,
  'src/main/res/navigation/main.xml': `<navigation ${XMLNS} app:startDestination="@id/nav_home">\n${destination('Home')}${destination('Help')}</navigation>\n`,
};

const THEME = `package com.example.app.ui.theme

import androidx.compose.material3.MaterialTheme
import androidx.compose.runtime.Composable

@Composable
fun ShopTheme(content: @Composable () -> Unit) = MaterialTheme(content = content)
`;

const project = createProject();
const views = project.addModule('views', { dependencies: NAVIGATION, files: HOST });
const compose = project.addModule('compose', {
  kotlin: true,
  dependencies: [
    ...NAVIGATION,
    'androidx.compose.material3:material3:1.3.1',
    'androidx.compose.ui:ui-tooling-preview:1.7.6',
  ],
  script: "apply plugin: 'org.jetbrains.kotlin.plugin.compose'\nandroid.buildFeatures.compose = true",
  files: { ...HOST, [`${CODE}/ui/theme/Theme.kt`]: THEME },
});
let build;

beforeAll(async () => {
  const runs = [
    await views.scaffold('mvp', 'Login', '--house-style'),
    await compose.scaffold('mvp', 'Login', '--house-style', '--language', 'kotlin'),
    await compose.scaffold('mvp', 'Signup', '--compose', '--language', 'kotlin'),
  ];
  expect(runs.flatMap(({ problems }) => problems)).toEqual([]);
  build = await project.compile();
});

it('both compile with no warning, the composable with its theme and its preview', () => {
  expect([views, compose].flatMap(build.problemsIn)).toEqual([]);
  expect(compose.read('LoginScreen.kt')).toMatch(/@Preview[^]*ShopTheme \{/);
  expect(compiledClasses(compose)).toContain('com.example.app.signup.SignupActivity');
});

it.concurrent.for([
  { name: 'Views', module: views, variants: ['Destination'] },
  { name: 'Compose', module: compose, variants: ['Destination', 'Composable'] },
])('a destination on $name passes the lifecycle scenarios', async ({ module, variants }, { expect }) => {
  expect(await runScenariosInHost(module, variants)).toEqual(ALL_PASSED);
});
