import { expect, test } from 'vitest';
import { CODE, MANIFEST, XMLNS, app, buildScript, library } from '../support/apps.mjs';
import { generateMvp, removeScreens } from '../support/scenarios.mjs';

const JAVA = `${CODE}/Other.java`;
const KT = `${CODE}/Other.kt`;
const RES = 'app/src/main/res';
const java = (line, inPackage = 'com.x') => `package ${inPackage};\n${line}\n`;
const xml = (element) => `<a ${XMLNS}>\n${element}\n</a>\n`;

/** Login is in :app. The Gradle module :feature depends on it, and :wear does not. */
async function removalWith(files) {
  const project = app({
    'settings.gradle': "include ':app', ':feature', ':wear'\n",
    'feature/build.gradle': library('com.x.feature', { dependencies: [':app'] }),
    'wear/build.gradle': buildScript(),
  });
  const options = { project: project.root, gradleModule: 'app', names: ['Login'], author: 'Tester' };
  expect((await generateMvp(options)).ok).toBe(true);
  project.write(files);
  return removeScreens(options);
}

test.each([
  ['an import', JAVA, java('import com.x.login.LoginActivity;')],
  ['a nested class', JAVA, java('class Other implements com.x.login.LoginContract.View {}')],
  ['a wildcard import of the package', JAVA, java('import com.x.login.*;')],
  ['a neighbour', `${CODE}/login/Other.java`, java('class Other { LoginPresenter a; }', 'com.x.login')],
  ['a name for reflection', JAVA, java('class Other { String a = "com.x.login.LoginContract$View"; }')],
  ['a layout id', JAVA, java('class Other { int a = R.layout.fragment_login; }')],
  ['a layout id by static import', JAVA, java('import static com.x.R.layout.*; class A { int a = fragment_login; }')],
  ['a layout id through R.layout', KT, java('import com.x.R.layout; val a = layout.fragment_login')],
  ['a binding class', KT, java('import com.x.databinding.FragmentLoginBinding')],
  ['a synthetic import', KT, java('import kotlinx.android.synthetic.main.fragment_login.*')],
  ['an alias', KT, java('import com.x.login.LoginFragment as Entry')],
  ['a string template', KT, java('val a = "${com.x.login.LoginFragment::class}"')],
  ['a test', 'app/src/androidTest/java/com/x/T.java', java('import com.x.login.LoginActivity;')],
  ['a navigation graph', `${RES}/navigation/main.xml`, xml('<fragment android:name="com.x.login.LoginFragment" />')],
  ['an include', `${RES}/layout/other.xml`, xml('<include layout="@layout/fragment_login" />')],
  ["another source set's manifest", 'app/src/debug/AndroidManifest.xml', xml('<b c=".login.LoginActivity" />')],
  ['code of another Gradle module', 'feature/src/main/java/A.kt', java('import com.x.login.LoginFragment', 'a')],
  ['a layout of another Gradle module', 'feature/src/main/res/layout/a.xml', xml('<b c="@layout/fragment_login" />')],
])('%s is a reference', async (_, path, text) => {
  expect((await removalWith({ [path]: text })).problems).toMatchObject([{ code: 'still-referenced', path, line: 2 }]);
});

test.each([
  [
    'a comment',
    { [JAVA]: java('// com.x.login.LoginActivity'), [`${RES}/xml/a.xml`]: xml('<!-- @layout/fragment_login -->') },
  ],
  ['a namesake in another package', { [JAVA]: java('import com.y.LoginActivity; class A { LoginActivity a; }') }],
  ['a longer name', { [JAVA]: java('class A { com.x.login.LoginActivity2 a; int b = R.layout.fragment_login_old; }') }],
  ['another kind of resource', { [JAVA]: java('class A { int a = R.id.fragment_login; }') }],
  ['build output', { 'app/build/generated/A.java': java('import com.x.login.LoginActivity;') }],
  [
    'a wildcard import of a package that stays',
    { [JAVA]: java('import com.x.login.*;'), [`${CODE}/login/Mine.java`]: java('class Mine {}', 'com.x.login') },
  ],
  [
    'the same screen in another Gradle module',
    {
      'wear/src/main/java/com/x/login/LoginActivity.java': java(
        'class LoginActivity { int a = com.x.R.layout.activity_login; }',
        'com.x.login',
      ),
      'wear/src/main/res/layout/activity_login.xml': xml('<b c="com.x.login.LoginActivity" />'),
    },
  ],
])('%s is none', async (_, files) => {
  expect(await removalWith(files)).toMatchObject({ ok: true, problems: [] });
});

test('every reference is listed with exit code 3, and --force turns each into a warning', () => {
  const project = app({ [JAVA]: java('import com.x.login.LoginActivity;') });
  project.mvp('Login');
  project.edit(MANIFEST, (text) => text.replace('"true"', '"true" android:parentActivityName=".login.LoginActivity"'));
  const before = project.tree();
  const listing = (code) => [MANIFEST, JAVA].map((path) => ({ code, path }));
  expect(project.json(['remove', 'Login'])).toMatchObject({ status: 3, problems: listing('still-referenced') });
  expect(project.tree()).toEqual(before);
  expect(project.json(['remove', 'Login', '--force'])).toMatchObject({ status: 0, problems: listing('manual-step') });
  expect([project.has(`${CODE}/login`), project.tree()[JAVA]]).toEqual([false, before[JAVA]]);
});
