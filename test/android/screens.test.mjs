// The built-in screen on each UI library: it compiles, passes its own tests, and lives through the lifecycle.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { rigPath } from './rig/files.mjs';
import { JUNIT_4, libraries } from './rig/libraries.mjs';
import { compiledClasses, declaredActivities, unitTestOutcomes } from './rig/outputs.mjs';
import { createProject } from './rig/project.mjs';
import { ALL_PASSED, runScenarios } from './rig/scenarios.mjs';

const EXTENSIONS = { java: '.java', kotlin: '.kt' };
const otherThan = (language) => (language === 'java' ? 'kotlin' : 'java');

const ON_ANDROIDX = [
  { name: 'appcompat-binding', ...libraries.appcompat, viewBinding: true },
  { name: 'fragment', ...libraries.fragment, compileOnly: true },
  { name: 'old-fragment', ...libraries.oldFragment },
  { name: 'released-bases', ...libraries.appcompat, hasReleasedBases: true },
];
const BEFORE_ANDROIDX = [
  { name: 'support', ...libraries.support },
  { name: 'platform-binding', ...libraries.platform, viewBinding: true },
  { name: 'old-platform', ...libraries.oldPlatform, compileOnly: true },
];

/** Login makes the bases, in its own language. Signup is in the other one, and Cart has no Activity. */
async function generate({ module, language, hasReleasedBases }) {
  if (hasReleasedBases) {
    const basePackage = join(module.dir, 'src/main/java/com/example/app/base');
    cpSync(rigPath('fixtures/released-bases', language), basePackage, { recursive: true });
  }
  const login = await module.scaffold('mvp', 'Login', '--language', language, '--test');
  await module.scaffold('mvp', 'Signup', '--language', otherThan(language), '--test');
  await module.scaffold('mvp', 'Cart', '--language', language, '--no-activity');

  const createdBases = login.changes.filter(({ role, action }) => role === 'base' && action === 'create');
  expect(createdBases).toHaveLength(hasReleasedBases ? 0 : 4);
}

describe.each([
  { title: 'on AndroidX', androidX: true, variants: ON_ANDROIDX },
  { title: 'before AndroidX', androidX: false, variants: BEFORE_ANDROIDX },
])('$title', ({ androidX, variants }) => {
  const project = createProject({ androidX });
  const apps = ['java', 'kotlin'].flatMap((language) =>
    variants.map((variant) => {
      const name = `${language}-${variant.name}`;
      const module = project.addModule(name, { ...variant, kotlin: true, testDependencies: [JUNIT_4] });
      return { ...variant, name, language, module };
    }),
  );
  let build;

  beforeAll(async () => {
    await Promise.all(apps.map(generate));
    // The view binding runtime for apps without AndroidX does not resolve everywhere, so they get AndroidX's.
    project.write('gradle.properties', 'android.useAndroidX=true\n');
    build = await project.build('prepareTests', 'testDebugUnitTest');
  });

  it.each(apps)('$name compiles with no warning', ({ module, language, viewBinding = false }) => {
    expect(build.problemsIn(module)).toEqual([]);

    const activities = ['com.example.app.login.LoginActivity', 'com.example.app.signup.SignupActivity'];
    expect(declaredActivities(module)).toEqual(activities);
    expect(compiledClasses(module)).toEqual(
      expect.arrayContaining([...activities, 'com.example.app.cart.CartFragment']),
    );
    expect(compiledClasses(module)).not.toContain('com.example.app.cart.CartActivity');
    expect(module.sources(`MvpBaseFragment${EXTENSIONS[otherThan(language)]}`)).toEqual([]);
    expect(module.read(`LoginFragment${EXTENSIONS[language]}`).includes('FragmentLoginBinding')).toBe(viewBinding);
  });

  it.each(apps)('$name passes the two tests of each presenter', ({ module }) => {
    expect(unitTestOutcomes(module)).toEqual(Array(4).fill('passed'));
  });

  const runnable = apps.filter(({ compileOnly }) => !compileOnly);
  it.concurrent.for(runnable)('$name passes the lifecycle scenarios', async ({ module }, { expect }) => {
    expect(await runScenarios(module, ['Login', 'Signup'])).toEqual({ Login: ALL_PASSED, Signup: ALL_PASSED });
  });
});
