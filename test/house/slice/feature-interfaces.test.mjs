import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { activity, alike, base, group, java, learned, onCreate, presenter } from '../support.mjs';

it.each([
  ['login.rows', '', false],
  ['login.rows', '<T extends RowPresenter>', true],
  ['core', '', true],
])('keeps a presenter’s interface from the package %s, beside a Brain%s: %s', (home, bound, isKept) => {
  const text = learned(
    presenter('', `extends Brain implements com.x.${home}.RowPresenter`),
    java(`class Brain${bound} { }`),
    activity('', 'extends Base'),
    base(''),
    {
      [`${CODE}/${home.replace('.', '/')}/RowPresenter.java`]: `package com.x.${home};\npublic interface RowPresenter { }`,
    },
  );
  expect(text.includes('RowPresenter')).toBe(isKept);
});

it('keeps a listener that comes with the contract, while the screen is handed over as one', () => {
  const text = learned(
    activity('@Override Object rows() { return new RowAdapter(this); }', 'extends Base implements LoginView'),
    java('abstract class Base extends Activity { abstract Object rows(); }'),
    java('interface LoginView extends RowListener { }'),
  );
  expect(text).toContain('View extends RowListener');
});

it('drops an interface with its delegate where few screens have it', () => {
  const kotlin = (name, header) => ({
    [`${CODE}/${name.toLowerCase()}/${name}Presenter.java`]: null,
    [`${CODE}/${name.toLowerCase()}/${name}Presenter.kt`]: `package com.x.${name.toLowerCase()}\nclass ${name}Presenter ${header} {\nfun pay() { }\n}\n`,
  });
  const checking = ': Checks by MailChecks()';
  const withOthers = (header) =>
    learned(
      group({}, {}, {}),
      { 'LoginPresenter.java': null },
      kotlin('Login', checking),
      kotlin('Cart', header),
      kotlin('Feed', header),
    );
  expect(withOthers('')).not.toContain('Checks');
  expect(withOthers(checking)).toContain(checking);
});

it.each([
  ['a static helper', 'inject(Links.watch(1, this));', ''],
  [
    'a method of its own',
    'inject(watch(1, this));',
    'Object watch(int at, LinkListener listener) { return listener; }',
  ],
])('keeps a listener that the screen is handed over as to %s', (_, statement, members) => {
  const text = learned(
    onCreate(statement, members, 'extends Activity implements LinkListener'),
    java('class Links { static Object watch(int at, LinkListener listener) { return null; } }'),
  );
  expect(text).toContain('implements LinkListener');
});

it.each([
  ['onBackPressed', true],
  ['onSearch', false],
])('keeps the listener through which a host passes %s: %s', (method, isKept) => {
  const listening = {
    imports: 'import com.x.login.Host;',
    header: 'extends Activity implements Host.Listener',
    members: `@Override public void ${method}() {\nfinish();\n}`,
  };
  const host = java(`public class Host { interface Listener { void ${method}(); } }`);
  expect(alike(listening, host).includes('implements Host.Listener')).toBe(isKept);
});
