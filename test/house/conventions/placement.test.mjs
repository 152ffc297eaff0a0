import { describe, expect, test } from 'vitest';
import { CODE, app } from '../../support/apps.mjs';
import { generate } from '../../support/library.mjs';
import { codesOf, pathOf } from '../../support/project.mjs';

const ROOT = 'app/src/main/java';
const classes = (...names) =>
  Object.fromEntries(
    names.map((name) => {
      const [, inPackage, simple] = /^(.*)\.(\w+)$/.exec(name);
      return [`${ROOT}/${name.replaceAll('.', '/')}.java`, `package ${inPackage};\n\nclass ${simple} {}\n`];
    }),
  );
const layouts = (...names) => Object.fromEntries(names.map((name) => [`app/src/main/res/layout/${name}.xml`, '<a />']));
const inHouseStyle = (files, options) => generate(app(files), { houseStyle: true, author: undefined, ...options });
const packageAt = (path) => path.slice(ROOT.length + 1, path.lastIndexOf('/')).replaceAll('/', '.');
const UI = classes('com.x.ui.cart.CartActivity', 'com.x.ui.help.HelpFragment');

describe('with house style', () => {
  test.each([
    ['a package for each screen', UI, 'com.x.ui.login', 'com.x.base'],
    [
      'features in depth',
      classes(
        'com.x.feature.cart.list.CartFragment',
        'com.x.feature.cart.pay.PayFragment',
        'com.x.feature.help.HelpFragment',
      ),
      'com.x.feature.login',
      'com.x.base',
    ],
    [
      'one flat package',
      classes('com.x.screens.AActivity', 'com.x.screens.BActivity', 'com.x.screens.CFragment'),
      'com.x.screens',
      'com.x.base',
    ],
    ['thin evidence', classes('com.x.ui.cart.CartActivity'), 'com.x.login', 'com.x.base'],
    [
      'split evidence',
      classes('com.x.ui.a.AActivity', 'com.x.feature.b.BActivity', 'com.x.other.c.CActivity'),
      'com.x.login',
      'com.x.base',
    ],
    [
      'code outside the namespace',
      { [`${CODE}/MainActivity.java`]: null, ...classes('org.y.MainActivity', 'org.y.data.Store') },
      'org.y.login',
      'org.y.base',
    ],
    ['base classes', { ...UI, ...classes('com.x.ui.common.BaseActivity') }, 'com.x.ui.login', 'com.x.ui.common'],
    [
      'special bases beside a plain one',
      { ...UI, ...classes('com.x.base.activity.BaseActivity', 'com.x.list.BaseAFragment', 'com.x.list.BaseBFragment') },
      'com.x.ui.login',
      'com.x.base',
    ],
    [
      'as many screens beside the namespace as in it',
      {
        ...UI,
        ...classes('com.x.ui.pay.PayActivity', 'com.x.ui.map.MapActivity', 'com.y.AScreen', 'com.y.BScreen'),
        ...classes('com.y.CScreen', 'com.y.DScreen', 'com.y.EScreen'),
      },
      'com.x.ui.login',
      'com.x.base',
    ],
    ['a package for shared things', { ...UI, ...classes('com.x.core.Clock') }, 'com.x.ui.login', 'com.x.core.base'],
    [
      'a config',
      { ...UI, '.scaffold/config.json': '{ "parentPackage": "a.b", "basePackage": "a.c" }' },
      'a.b.login',
      'a.c',
    ],
  ])('and %s, the screen and the bases go to their packages', async (_, files, screen, bases) => {
    const result = await inHouseStyle(files);
    expect([packageAt(pathOf(result, 'fragment')), packageAt(pathOf(result, 'base'))]).toEqual([screen, bases]);
  });

  test.each([
    [layouts('cart_activity', 'help_activity', 'activity_old', 'row_item'), ['login_activity', 'login_fragment']],
    [layouts('act_cart', 'act_help', 'cart_frag', 'help_frag'), ['act_login', 'login_frag']],
    [layouts('cart_activity', 'activity_help'), ['activity_login', 'fragment_login']],
    [{ '.scaffold/config.json': '{ "fragmentLayout": "screen_<name>" }' }, ['activity_login', 'screen_login']],
  ])('layouts are named as the others are (%#)', async (files, names) => {
    const { changes } = await inHouseStyle(files);
    expect(changes.filter(({ role }) => role === 'layout').map(({ path }) => /(\w+)\.xml/.exec(path)[1])).toEqual(
      names,
    );
  });

  const signed = Object.fromEntries(Object.entries(UI).map(([path, text]) => [path, `${text}/** @author A */\n`]));
  test.each([
    ['the team writes none', UI, {}, false],
    ['an author was given', UI, { author: 'Given' }, true],
    ['the team writes them', signed, {}, true],
    ['the config asks', { ...UI, '.scaffold/config.json': '{ "authorTags": true }' }, {}, true],
  ])('where %s, there are author tags: %#', async (_, files, options, hasTags) => {
    const project = app(files);
    const result = await generate(project, { houseStyle: true, author: undefined, ...options });
    const [presenter, base] = ['presenter', 'base'].map((role) => project.read(pathOf(result, role)));
    expect([presenter.includes('/**\n * @author'), base.includes('@since'), presenter.includes('/**\n */')]).toEqual([
      hasTags,
      hasTags,
      false,
    ]);
  });

  test('a second screen is made as the first was', async () => {
    const project = app({ ...UI, ...layouts('cart_activity', 'help_activity') });
    const first = await generate(project, { houseStyle: true });
    const second = await generate(project, { houseStyle: true, names: ['Signup'] });
    const asSignup = (text) => text.replaceAll('Login', 'Signup').replaceAll('login', 'signup');
    expect(project.read(pathOf(second, 'fragment'))).toBe(asSignup(project.read(pathOf(first, 'fragment'))));
  });
});

test('a run that asks nothing keeps the released paths', async () => {
  const result = await generate(app({ ...UI, ...layouts('cart_activity', 'help_activity') }));
  expect([pathOf(result, 'fragment'), pathOf(result, 'layout')]).toEqual([
    `${CODE}/login/LoginFragment.java`,
    'app/src/main/res/layout/activity_login.xml',
  ]);
});

test('a screen of the same name in another package is named', async () => {
  const { ok, problems } = await generate(app(UI), { names: ['Cart'] });
  expect([ok, problems]).toMatchObject([true, [{ code: 'screen-exists', path: `${CODE}/ui/cart/CartActivity.java` }]]);
  expect(codesOf(await generate(app(UI), { names: ['Car'] }))).toEqual([]);
});

test('inspect shows each convention with its evidence', () => {
  const project = app({ ...UI, '.scaffold/config.json': '{\n  "compose": false\n}' });
  expect(project.json(['inspect'])).toMatchObject({
    conventions: {
      screenPackage: 'com.x.ui.<name>',
      activityLayout: 'activity_<name>',
      authorTags: false,
      navGraphs: [],
    },
    conventionEvidence: {
      screenPackage: { path: `${CODE}/ui/cart/CartActivity.java` },
      compose: { path: '.scaffold/config.json', line: 2 },
    },
  });
  expect(project.run(['inspect']).stdout).toMatch(/screenPackage +com\.x\.ui\.<name> +app\/src/);
});

test('an own set gets the conventions as variables', async () => {
  const files = [{ role: 'other', template: 'a.hbs', path: 'a.txt' }];
  const project = app({
    ...UI,
    '.scaffold/templates/default/set.json': JSON.stringify({ files }),
    '.scaffold/templates/default/a.hbs': '{{package}} {{authorTags}} {{compose}}',
  });
  await generate(project, { houseStyle: true, author: undefined });
  expect(project.read('a.txt')).toBe('com.x.ui.login false false');
});
