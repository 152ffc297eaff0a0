// The rig can fail: each fault here is put into a generated screen, and must be caught.
import { beforeAll, describe, expect, it } from 'vitest';
import { FRAGMENT, JUNIT_4, libraries } from './rig/libraries.mjs';
import { lintFindings, unitTestOutcomes } from './rig/outputs.mjs';
import { createProject } from './rig/project.mjs';
import { drawInThemes, runScenarios } from './rig/scenarios.mjs';

const project = createProject();
const addApp = (name, options) => project.addModule(name, { ...libraries.fragment, ...options });

const javaErrors = addApp('java-errors');
const kotlinErrors = addApp('kotlin-errors', { kotlin: true });
const warnings = addApp('warnings', { kotlin: true });
const neverReattached = addApp('never-reattached', { kotlin: true });
const neverDetached = addApp('never-detached', {
  theme: 'android:Theme.Material.Light.NoActionBar',
  testDependencies: [JUNIT_4],
});
const barsIgnored = addApp('bars-ignored', {
  dependencies: ['androidx.appcompat:appcompat:1.6.1'],
  theme: 'Theme.AppCompat',
});
const fragmentAlone = addApp('fragment-alone', { dependencies: [FRAGMENT] });
const lintWarning = addApp('lint-warning', libraries.platform);

const FITS = 'android:fitsSystemWindows="true"';
let build;

beforeAll(async () => {
  await javaErrors.scaffold('mvp', 'Login');
  javaErrors.edit('LoginFragment.java', 'R.layout.fragment_login', 'R.layout.fragment_missing');

  await kotlinErrors.scaffold('mvp', 'Login', '--language', 'kotlin');
  kotlinErrors.edit('LoginFragment.kt', 'android.widget.TextView', 'android.view.TextView');

  warnings.write('src/main/java/Raw.java', 'class Raw { java.util.List items; }');
  warnings.write('src/main/java/Old.kt', 'fun retain(it: androidx.fragment.app.Fragment) = it.retainInstance');

  await neverReattached.scaffold('mvp', 'Login', '--language', 'kotlin');
  neverReattached.edit(
    'MvpBaseFragment.kt',
    'presenter.attachView(',
    'if (savedInstanceState == null) presenter.attachView(',
  );

  await neverDetached.scaffold('mvp', 'Login', 'Signup', '--test');
  neverDetached.edit('MvpBaseFragment.java', 'getPresenter().detachView();', '');
  neverDetached.edit('SignupPresenter.java', '"Signup"', '"Another text"');
  for (const layout of ['activity_login', 'fragment_login', 'activity_signup'])
    neverDetached.edit(`${layout}.xml`, FITS, '');

  await barsIgnored.scaffold('mvp', 'Login');
  barsIgnored.edit('MvpBaseActivity.java', 'SDK_INT >= 35', 'SDK_INT >= 99');

  await lintWarning.scaffold('mvp', 'Login');
  lintWarning.edit('fragment_login.xml', 'tools:text=', 'android:text=');

  build = await project.build(
    'prepareTests',
    `${fragmentAlone.path}:assembleDebug`,
    `${lintWarning.path}:lintDebug`,
    `${neverDetached.path}:testDebugUnitTest`,
  );
});

const problemsIn = (module) => build.problemsIn(module).join('\n');

describe('the build', () => {
  it('fails on duplicate classes when a Java-only app gets fragment 1.8.5 alone', () => {
    expect(problemsIn(fragmentAlone)).toMatch(/checkDebugDuplicateClasses[^]*Duplicate class kotlin\./);
  });

  it('fails on a layout that does not exist', () => {
    expect(problemsIn(javaErrors)).toContain('variable fragment_missing');
  });

  it('fails on a wrong import', () => {
    expect(problemsIn(kotlinErrors)).toContain("Unresolved reference 'TextView'");
  });

  it('fails on a presenter that fails its own test', () => {
    expect(problemsIn(neverDetached)).toContain('There were failing tests');
    expect(unitTestOutcomes(neverDetached)).toContainEqual(expect.stringContaining('Another text'));
  });

  it('reports the warnings of both compilers', () => {
    expect(problemsIn(warnings)).toMatch(/Raw\.java:1: warning: \[rawtypes\]/);
    expect(problemsIn(warnings)).toMatch(/Old\.kt:1:\d+ .*deprecated/);
  });

  it("reports Android Lint's warnings", () => {
    expect(lintFindings(lintWarning).join('\n')).toContain('HardcodedText in src/main/res/layout/fragment_login.xml');
  });
});

describe.concurrent('a run catches', () => {
  it('a presenter that is not attached again after rotation', async ({ expect }) => {
    const { Login } = await runScenarios(neverReattached, ['Login']);

    expect(Login.launches).toBe('passed');
    expect(Login.keepsItsPresenterThroughRotation).toContain("the presenter's view expected same");
  });

  it('a presenter that is never detached, and layouts that ignore the system bars', async ({ expect }) => {
    const { Login, Signup } = await runScenarios(neverDetached, ['Login', 'Signup']);

    expect(Login.launches).toBe('passed');
    expect(Login.letsGoOfTheViewDuringRotation).toContain("the presenter's view expected:<[null]>");
    expect(Login.returnsFromTheBackStack).toContain("the presenter's view on the back stack");
    expect(Login.letsGoOfTheViewWhenFinished).toContain("the presenter's view after finishing");
    expect(Login.staysClearOfTheSystemBars).toContain('under the status bar: 0 px above');
    // The fragment's layout is enough, as it must be in a host of the user's own.
    expect(Signup.staysClearOfTheSystemBars).toBe('passed');
  });

  it('an Activity that leaves the status bar and the action bar alone', async ({ expect }) => {
    const theme = 'Theme.AppCompat.Light';
    const { icons, content } = (await drawInThemes(barsIgnored, [theme]))[theme];

    expect(icons).toContain('white icons on #FFFAFAFA');
    expect(content).toContain('the top of the content expected:<176> but was:<120>');
  });
});
