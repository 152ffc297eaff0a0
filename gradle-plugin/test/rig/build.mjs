import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import { version as pluginVersion } from '../../../editors/support/engine.mjs';
import { serveNode } from '../../../jvm/test/rig/site.mjs';
import { rigPath } from '../../../test/android/rig/files.mjs';
import { FAILED_DOWNLOAD, gradleEnv } from '../../../test/android/rig/gradle.mjs';
import { moduleFiles } from '../../../test/android/rig/module-files.mjs';
import { TestProject } from '../../../test/support/project.mjs';
import { USUAL, homeOfGradle } from './versions.mjs';

const { repository, port } = inject('gradle');

export const APPLY = `plugins { id 'scaffold-mvp' version '${pluginVersion}' }\n`;
export const INCLUDES = "rootProject.name = 'shop'\ninclude ':app', ':feature:auth', ':core'\n";
export const APP = 'app/src/main/java/com/shop';
export const AUTH = 'feature/auth/src/main/java/com/shop/auth';

export const repositoryAt = (address) => `pluginManagement {
    repositories {
        maven { url = uri('${address}') }
    }
}
`;

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

// Gradle never runs these lines. The engine cannot tell that, and reads them.
const unapplied = (kind, namespace) => `if (gradle.gradleVersion == 'none') {
    apply plugin: 'com.android.${kind}'
    android {
        namespace '${namespace}'
        compileSdk 35
        defaultConfig { minSdk 24 }
    }
}
`;

/** An app, an Android library and a plain project, with the plugin in the settings. */
export const shop = (files) =>
  new TestProject(
    {
      'settings.gradle': repositoryAt(pathToFileURL(repository).href.replaceAll("'", '%27')) + APPLY + INCLUDES,
      'build.gradle': readFileSync(rigPath('gradle/root.gradle'), 'utf8'),
      'gradle.properties': 'android.useAndroidX=true\n',
      ...inFolder('app', moduleFiles({ namespace: 'com.shop', theme: 'android:Theme.Material.Light' })),
      ...inFolder('feature/auth', moduleFiles({ namespace: 'com.shop.auth', kind: 'library' })),
      'core/build.gradle': '',
      ...files,
    },
    'my shop',
  );

/** The same Gradle modules without the Android plugin, so that any Gradle can configure them, and quickly. */
export const plainShop = (files) =>
  shop({
    'build.gradle': null,
    'app/build.gradle': unapplied('application', 'com.shop'),
    'feature/auth/build.gradle': unapplied('library', 'com.shop.auth'),
    ...files,
  });

/** Every file but Gradle's own. */
export const sourcesOf = (project) =>
  Object.fromEntries(Object.entries(project.tree()).filter(([path]) => !/(^|\/)(\.gradle|build)(\/|$)/.test(path)));

/**
 * Runs one build, and returns its `output` and the outcome of its `tasks` by path.
 * The mirror is always on loopback, so no build can reach Node's real site.
 */
export async function gradle(project, args, { dir = '.', env, site, version = USUAL } = {}) {
  const { url } = site ?? (await serveNode({ bytes: Buffer.from('No download was expected.') }));
  const variables = { ...gradleEnv(), ...project.env, SCAFFOLD_CACHE_DIR: join(project.home, 'cache'), ...env };
  const request = JSON.stringify({
    gradle: await homeOfGradle(version),
    dir: project.path(dir),
    args,
    env: { ...variables, SCAFFOLD_NODE_MIRROR: url },
  });
  const build = () => json(connect(port, '127.0.0.1').end(request));
  const result = await build();
  return FAILED_DOWNLOAD.test(result.output) ? build() : result;
}
