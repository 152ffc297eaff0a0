import fs from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { KOTLIN, MANIFEST, app, buildScript, manifest } from '../support/apps.mjs';
import { REPO } from '../support/project.mjs';

const script = (options) => ({ 'app/build.gradle': buildScript(options) });
const binding = script({ android: "namespace 'com.x'\n    buildFeatures { viewBinding true }" });
const support = script({ dependencies: ['com.android.support:appcompat-v7:28.0.0'] });
const platform = { ...script({ dependencies: [] }), [MANIFEST]: manifest({ theme: '@android:style/Theme.Material' }) };
const noFragments = script({ dependencies: ['androidx.core:core:1.9.0'] });
const compose = script({
  android: "namespace 'com.x'\n    buildFeatures { compose true }",
  dependencies: [
    'androidx.fragment:fragment:1.8.5',
    'androidx.compose.material3:material3:1.3.1',
    'androidx.compose.ui:ui-tooling-preview:1.7.2',
  ],
});

test.each([
  ['java-androidx', {}, ['--test', '--description', 'Signs the user in.']],
  ['java-view-binding', binding, []],
  ['java-support', support, []],
  ['java-platform', platform, []],
  ['kotlin-androidx', KOTLIN, ['--test', '--description', 'Signs the user in.']],
  ['kotlin-view-binding', { ...KOTLIN, ...binding }, []],
  ['kotlin-support', { ...KOTLIN, ...support }, []],
  ['kotlin-platform', { ...KOTLIN, ...platform }, []],
  ['kotlin-compose', { ...KOTLIN, ...compose }, ['--compose', '--no-activity']],
  ['kotlin-fragment-only', { ...KOTLIN, ...noFragments }, ['--no-activity']],
])('%s', async (name, files, flags) => {
  const project = app(files);
  const paths = project.mvp('Login', ...flags).changes.map(({ path }) => path);
  const folder = join(REPO, 'snapshots', name);

  expect(paths.length).toBeGreaterThan(6);
  for (const path of paths) await expect(project.read(path)).toMatchFileSnapshot(join(folder, path));
  const stored = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const storedPaths = stored
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
  expect(storedPaths.filter((path) => !paths.includes(path))).toEqual([]);
});
