import { expect, test } from 'vitest';
import { MANIFEST, XMLNS, app, manifest } from '../../support/apps.mjs';
import { generate, remove } from '../../support/library.mjs';
import { actionsOf, codesOf } from '../../support/project.mjs';
import { expectRestored } from '../../support/removal.mjs';
import { Terminal } from '../../support/terminal.mjs';

const pathOfGraph = (name) => `app/src/main/res/navigation/${name}.xml`;
const STRINGS = 'app/src/main/res/values/strings.xml';
const destination = (name) => `  <fragment
    android:id="@+id/nav_${name.toLowerCase()}"
    android:name="com.x.${name}Fragment"
    android:label="@string/menu_${name.toLowerCase()}" />
`;
const graph = (name) => ({
  [pathOfGraph(name)]:
    `<navigation ${XMLNS} xmlns:tools="t">\n${destination('Home')}${destination('Help')}</navigation>\n`,
  [STRINGS]: '<resources>\n  <string name="menu_home">Home</string>\n</resources>\n',
});
const graphsWithLogin = (project) =>
  ['main', 'auth'].filter(
    (name) => project.has(pathOfGraph(name)) && project.read(pathOfGraph(name)).includes('LoginFragment'),
  );

test('in a single-activity app, the screen is a Fragment with a destination like the others', async () => {
  const project = app(graph('main'));
  const before = project.tree();
  const result = await generate(project, { houseStyle: true });
  expect([codesOf(result), actionsOf(result, 'activity'), actionsOf(result, 'manifest')]).toEqual([[], [], []]);
  expect(project.read(pathOfGraph('main'))).toContain(`  <fragment
    android:id="@+id/nav_login"
    android:name="com.x.login.LoginFragment"
    android:label="@string/menu_login"
    tools:layout="@layout/fragment_login" />
</navigation>`);
  expect(project.read(STRINGS)).toContain('<string name="menu_login">Login</string>');
  expect(result.usage).toEqual(['NavHostFragment.findNavController(this).navigate(R.id.nav_login);']);
  expect(codesOf(await remove(project))).toEqual([]);
  expectRestored(project, before, result);
});

const both = { ...graph('main'), ...graph('auth') };
const manyActivities = {
  [MANIFEST]: manifest().replace('<activity ', `${'<activity android:name=".A" />'.repeat(3)}<activity `),
};

test.each([
  ['a run that asks nothing', graph('main'), [], []],
  ['--nav-graph in such a run', both, ['--nav-graph', 'auth'], ['auth']],
  ['--no-nav-graph', graph('main'), ['--house-style', '--no-nav-graph'], []],
  ['--activity', graph('main'), ['--house-style', '--activity'], []],
  ['the config', { ...both, '.scaffold/config.json': '{ "navGraph": "main" }' }, [], ['main']],
  ['an app of many activities', { ...graph('main'), ...manyActivities }, ['--house-style'], []],
])('%s gives the graphs %#', (_, files, flags, graphs) => {
  const project = app(files);
  const result = project.mvp('Login', ...flags);
  expect([result.status, graphsWithLogin(project), actionsOf(result, 'activity').length]).toEqual([
    0,
    graphs,
    1 - graphs.length,
  ]);
});

test.each([
  [['--house-style'], 'nav-graph-ambiguous'],
  [['--nav-graph', 'mian'], 'nav-graph-not-found'],
])('%j is refused with the choices', (flags, code) => {
  expect(app(both).mvp('Login', ...flags)).toMatchObject({
    status: 2,
    problems: [{ code, choices: ['auth', 'main'] }],
  });
});

test.each([
  [{}, ['main']],
  [{ navGraph: 'auth' }, ['auth']],
  [{ navGraph: false }, []],
])('a screen that follows another takes %j over its graph', async (options, graphs) => {
  const project = app(both);
  await generate(project, { names: ['Cart'], navGraph: 'main' });
  await generate(project, { like: 'Cart', ...options });
  expect(graphsWithLogin(project)).toEqual(graphs);
});

test('at the prompt, several graphs are a question', async () => {
  const project = app(both);
  const terminal = new Terminal(project, ['mvp', 'Login', '--author', 'Tester']);
  await terminal.choose('Navigation graph', 'main');
  expect(await terminal.exitCode).toBe(0);
  expect(graphsWithLogin(project)).toEqual(['main']);
});

const VARIANTS = ['app/src/paid/res/navigation/main.xml', 'app/src/main/res/navigation-sw600dp/main.xml'];
const withVariants = () => {
  const files = graph('main');
  const plain = files[pathOfGraph('main')].replace(' xmlns:tools="t"', '');
  return app({ ...files, ...Object.fromEntries(VARIANTS.map((path) => [path, plain])) });
};

test("the files that take a graph's place in a flavour or on a tablet get the destination too", async () => {
  const project = withVariants();
  const before = project.tree();
  const result = await generate(project, { houseStyle: true });
  expect(codesOf(result)).toEqual([]);
  for (const path of VARIANTS) expect(project.read(path)).toMatch(/nav_login[^]*menu_login" \/>/);
  expect(codesOf(await remove(project))).toEqual([]);
  expectRestored(project, before, result);
});

test('they get it from a screen that is followed, too', async () => {
  const project = withVariants();
  await generate(project, { names: ['Cart'], navGraph: 'main' });
  expect(codesOf(await generate(project, { like: 'Cart' }))).toEqual([]);
  for (const path of VARIANTS) expect(project.read(path).match(/LoginFragment|tools:/g)).toEqual(['LoginFragment']);
});

test("a flavour's screen joins the flavour's own file of the graph, and no other", async () => {
  const project = withVariants();
  project.write({ 'app/src/paid/java/A.java': '' });
  const { changes } = await generate(project, { houseStyle: true, into: project.path('app/src/paid/java') });
  expect(changes.filter(({ action }) => action === 'update').map(({ path }) => path)).toEqual([VARIANTS[0]]);
});

test('a graph that is named and cannot be read is not called missing', () => {
  const { problems } = app({ [pathOfGraph('main')]: '<navigation>' }).mvp('Login', '--nav-graph', 'main');
  expect(problems).toMatchObject([{ path: pathOfGraph('main'), message: expect.stringContaining('well-formed') }]);
});
