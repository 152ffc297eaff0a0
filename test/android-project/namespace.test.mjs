import { expect, test } from 'vitest';
import { inspectProject } from '../../dist/index.js';
import { CODE, MANIFEST, app, buildScript, manifest } from '../support/apps.mjs';
import { codesOf } from '../support/project.mjs';

const groovy = (android, top) => ({ 'app/build.gradle': buildScript({ android, top }) });
const kts = (android, top = '') => ({
  'app/build.gradle': null,
  'app/build.gradle.kts': `plugins { id("com.android.application") }\n${top}\nandroid {\n${android}\n}\n`,
});
const properties = { 'gradle.properties': '# APP_ID=old\nAPP_ID = com.right\n' };
const computed = groovy('namespace lookUp()');

test.each([
  ['a Groovy literal', groovy('namespace "com.right"')],
  ['a Kotlin literal', kts('namespace = "com.right"')],
  ['a dotted setting', groovy('', "android.namespace = 'com.right'")],
  ['the manifest', { ...groovy(''), [MANIFEST]: manifest({ attributes: ' package="com.right"' }) }],
  ['a local variable', groovy('namespace id', "def id = 'com.right'")],
  ['interpolation', kts('namespace = "$company.${product}"', 'val company = "com"\nval product = "right"')],
  ['concatenation', groovy("namespace company + '.right'", "def company = 'com'")],
  ["the root's ext", { ...groovy('namespace rootProject.ext.id'), 'build.gradle': "ext { id = 'com.right' }" }],
  [
    'an ext map in an applied script',
    {
      ...groovy("namespace rootProject.ext.app['id']"),
      'build.gradle': "apply from: 'config.gradle'",
      'config.gradle': "ext.app = [\n  sdk: 35,\n  id: 'com.right',\n]",
    },
  ],
  ['a bare property', { ...groovy('namespace APP_ID'), ...properties }],
  ['a delegated property', { ...kts('namespace = APP_ID', 'val APP_ID: String by project'), ...properties }],
  ['a property call', { ...kts('namespace = property("APP_ID") as String'), ...properties }],
  ['a provider', { ...kts('namespace = id.get()', 'val id = providers.gradleProperty("APP_ID")'), ...properties }],
  [
    'the version catalog',
    {
      ...kts('namespace = libs.versions.app.id.get()'),
      'gradle/libs.versions.toml': '[versions]\napp-id = "com.right"',
    },
  ],
  [
    'a buildSrc constant',
    {
      ...kts('namespace = App.ID'),
      'buildSrc/src/main/kotlin/App.kt': 'object App {\n  const val ID = "com.right"\n}',
    },
  ],
  [
    'a Java constant of an included build',
    {
      ...groovy('namespace App.ID'),
      'settings.gradle': "includeBuild 'logic'\ninclude ':app'",
      'logic/src/main/java/App.java': 'public class App { public static final String ID = "com.right"; }',
    },
  ],
  [
    'outside a property check',
    groovy('namespace id', "def id = 'com.right'\nif (hasProperty('beta')) { id = 'com.beta' }"),
  ],
  ['outside an unreadable condition', groovy("namespace 'com.right'\nif (isBeta()) { namespace 'com.beta' }")],
  ['inside the only condition', groovy("if (project.android.hasProperty('namespace')) { namespace 'com.right' }")],
  ['the fallback of an absent property', groovy("namespace findProperty('id') ?: 'com.right'")],
  ['the variable in scope', kts('namespace = id\nflavor { val id = "com.free" }', 'val id = "com.right"')],
  [
    "Android's own block",
    { 'app/build.gradle': `${buildScript({ android: "namespace 'com.right'" })}db { namespace 'com.db' }` },
  ],
  [
    'an imported constant that names its neighbours',
    {
      ...kts('namespace = NS', 'import App.NS'),
      'buildSrc/src/main/kotlin/A.kt': ['Wear', 'App', 'Tv']
        .map(
          (each) =>
            `object ${each} {\nconst val name = "${each === 'App' ? 'right' : 'no'}"\nconst val NS = "com.$name"\n}`,
        )
        .join('\n'),
    },
  ],
  [
    'among decoys',
    groovy(
      `// namespace "old.name"
      /* namespace 'older' */
      testNamespace 'com.test'
      namespace 'com.right'
      defaultConfig { applicationId 'com.store'; resValue 'string', 'a', "} namespace 'text' //" }
      buildTypes { debug { applicationIdSuffix '.debug' } }
      def help = '''\nnamespace 'quoted'\n'''`,
    ),
  ],
])('is read from %s', (_, files) => {
  expect(app(files).json(['inspect'])).toMatchObject({ target: { namespace: 'com.right' }, problems: [] });
});

test('inspect shows the file and line of each fact', () => {
  const project = app();
  expect(project.json(['inspect']).evidence).toMatchObject({
    namespace: { path: 'app/build.gradle', line: 7 },
    gradleModule: { path: 'settings.gradle', line: 1 },
    ui: { path: 'app/build.gradle', line: 11 },
    appCompat: { path: MANIFEST, line: 4 },
  });
  expect(project.run(['inspect']).stdout).toMatch(/namespace +com\.x +app\/build\.gradle:7\n/);
});

test.each([
  ['a manifest entry', {}],
  [
    "imports of R, other modules' aside",
    {
      [MANIFEST]: '<manifest />',
      [`${CODE}/ui/A.java`]: 'package com.x.ui;\nimport com.x.R;',
      [`${CODE}/ui/B.java`]: 'package com.x.ui;\nimport org.kit.R;',
      [`${CODE}/ui/C.java`]: 'package com.x.ui;\nimport org.kit.R;',
    },
  ],
])('a computed one is inferred from %s, with a warning', (_, files) => {
  const result = app({ ...computed, ...files }).json(['inspect']);
  expect([result.target.namespace, ...codesOf(result)]).toEqual(['com.x', 'namespace-inferred']);
});

test.each([
  groovy("if (isBeta()) { namespace 'com.beta' } else { namespace 'com.x' }"),
  groovy("namespace lookUp() ?: 'com.fallback'"),
  kts('when (brand()) {\n"a" -> namespace = "com.x"\nelse -> namespace = "com.other"\n}'),
])('a choice that only Gradle can make is left to the sources (%#)', (files) => {
  const result = app(files).json(['inspect']);
  expect([result.target.namespace, ...codesOf(result)]).toEqual(['com.x', 'namespace-inferred']);
});

test('without evidence it is refused, and --namespace settles it', () => {
  const android = "namespace lookUp()\n defaultConfig { applicationId 'com.store' }";
  const project = app({ ...groovy(android), [MANIFEST]: '<manifest />' });
  const { status, problems } = project.mvp('Login');
  expect(status).toBe(1);
  expect(problems).toMatchObject([{ code: 'namespace-not-found', path: 'app/build.gradle', line: 7 }]);
  expect(problems[0].solution).toContain('--namespace');
  expect(project.mvp('Login', '--namespace', 'com.x').status).toBe(0);
  expect(project.read(MANIFEST)).toContain('"com.x.login.LoginActivity"');
});

test.each([
  ['org.other', 'org.other.LoginActivity'],
  ['com.xy', 'com.xy.LoginActivity'],
  ['com.x.a.b.c', '.a.b.c.LoginActivity'],
])('a screen in %s imports R and is registered as %s', (name, entry) => {
  const project = app();
  project.mvp('Login', '--package', name);
  expect(project.read(MANIFEST)).toContain(`android:name="${entry}"`);
  expect(project.read(`app/src/main/java/${name.replaceAll('.', '/')}/LoginFragment.java`)).toContain(
    'import com.x.R;',
  );
});

test('Kotlin output escapes a keyword in the namespace', () => {
  const project = app(groovy("namespace 'in.example.app'"));
  project.mvp('Login', '--language', 'kotlin');
  const source = project.read('app/src/main/java/in/example/app/login/LoginFragment.kt');
  expect(source).toMatch(/^package `in`\.example\.app\.login\n[^]*import `in`\.example\.app\.R\n/);
});

test("a running build's namespace for the chosen Gradle module outranks the config, and not the option", async () => {
  const project = app({ ...computed, '.scaffold/config.json': '{ "namespace": "com.stale" }' });
  const namespaceWith = async (options) =>
    (await inspectProject({ project: project.root, ...options })).target.namespace;
  const namespaces = { lib: 'com.other', app: 'com.built' };
  expect(await namespaceWith({ namespaces })).toBe('com.built');
  expect(await namespaceWith({ namespaces, namespace: 'com.given' })).toBe('com.given');
  expect(await namespaceWith({ namespaces: { lib: 'com.other' } })).toBe('com.stale');
});
