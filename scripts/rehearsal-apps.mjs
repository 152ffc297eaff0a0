// The apps that the build runs the CLI in before it stores bytecode. What no run here reaches is compiled in every real one.
import { appendFileSync, cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

const CODE = 'app/src/main/java/com/example/notes';
const LICENCE = '/*\n * Copyright (c) 2026 Example\n */\n\n';

/** What the example lacks and most real builds have: computed settings, build logic, a catalog and a house format. */
const GROWN_BUILD = {
  '.editorconfig': 'root = true\n\n[*.{kt,kts}]\nindent_size = 4\n\n[**/test/**.kt]\nindent_size = 4\n',
  'settings.gradle': `rootDir.eachDir { dir ->
    if (hasScript(dir) && !dir.name.startsWith('.')) include ":\${dir.name}"
}
`,
  'gradle/libs.versions.toml': `[versions]
fragment = "1.8.2"

[libraries]
fragment = { module = "androidx.fragment:fragment-ktx", version.ref = "fragment" }
`,
  'buildSrc/src/main/kotlin/Versions.kt': 'object Versions {\n    const val minSdk = 24 // Android 7\n}\n',
  'app/build.gradle': `apply plugin: 'team.checks'
ext { folders = ['src/shared/java'] }
android {
    defaultConfig { minSdk Versions.minSdk }
    sourceSets { main.java.srcDirs += folders }
}
dependencies {
    implementation project(':design')
    implementation libs.fragment
}
`,
  'design/build.gradle.kts': 'plugins { id("com.android.library") }\nandroid { namespace = "com.example.design" }\n',
  'design/src/main/res/values/themes.xml':
    '<resources>\n    <!-- Shared -->\n    <style name="Design" parent="Theme.AppCompat" />\n</resources>\n',
  'app/src/debug/AndroidManifest.xml': `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:theme="@style/Design" />
</manifest>
`,
  [`${CODE}/Note.kt`]: `${LICENCE}package com.example.notes\n\nclass Note\n`,
};

/** Adds each text to its file, which need not exist. */
function addTo(root, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    appendFileSync(join(root, path), text);
  }
}

export function makeExampleApp(root) {
  cpSync(new URL('../examples/notes', import.meta.url), root, { recursive: true });
  return root;
}

export function makeGrownApp(root) {
  addTo(makeExampleApp(root), GROWN_BUILD);
  return root;
}

/** Names the screens in a Dagger component, so that one that is learned from them has to be wired in. */
export function registerScreens(root, names) {
  const imports = names.map((name) => `import com.example.notes.${name.toLowerCase()}.${name}Activity\n`);
  const members = names.map((name) => `    fun inject(activity: ${name}Activity)\n`);
  const component = `@dagger.Component\ninterface AppComponent {\n${members.join('')}}\n`;
  addTo(root, { [`${CODE}/AppComponent.kt`]: `package com.example.notes\n\n${imports.join('')}\n${component}` });
}
