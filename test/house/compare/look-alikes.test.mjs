// What wins a plain vote, and is the sample's all the same.
import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { compared, group, has, learned, onCreate, sampleAmong, screen } from '../support.mjs';

const shared = (kind, name) => ({ [`${CODE}/${name}.java`]: `package com.x;\npublic ${kind} ${name} { }` });

it('a class that is named after one screen needs three in four', () => {
  const listing = { imports: 'import com.x.CartStore;', onCreate: 'show(new CartStore());' };
  const among = (...peers) => learned(group(listing, ...peers), shared('class', 'CartStore'));
  expect(among(listing, listing, listing, {}, {})).not.toContain('CartStore');
  expect(among(listing, listing, listing, listing, {})).toContain('new CartStore()');
});

it('a callback that is named after the sample is not the house’s', () => {
  const login = { header: 'extends Activity implements LoginCallback', imports: 'import com.x.LoginCallback;' };
  const peer = { header: 'extends Activity implements Picker.Callback' };
  expect(learned(group(login, peer, peer), shared('interface', 'LoginCallback'))).not.toContain('Callback');
});

it('a layout that is included many times is a widget', () => {
  const views = {
    views: '<include layout="@layout/bar" /><include layout="@layout/key" /><include layout="@layout/key" />',
  };
  const text = compared(views, views, views);
  expect(text).toContain('@layout/bar');
  expect(text).not.toContain('@layout/key');
});

it('a screen that computes its title is not the sample', () => {
  const titled = (title, members = '') => ({ onCreate: `setTitle(${title});`, members });
  const longer = 'int first; int second; int third;';
  const screens = { Cart: titled('name()'), Feed: titled('"Feed"', longer), Help: titled('"Help"', longer) };
  expect(sampleAmong(screens)).toBe('Feed');
});

it('a feature’s package goes although the app has its name', () => {
  const text = learned(group({}, {}, {}), {
    [`${CODE}/login/LoginActivity.java`]: null,
    [`${CODE}/login/LoginPresenter.java`]: null,
    ...screen('Login', { home: 'auth.x' }),
  });
  expect(text).toContain('"package": "{{namespace}}.{{lowerCase name}}"');
  expect(text).toContain('"class": "{{package}}.{{name}}Activity"');
});

it(
  'a binding that echoes the sample’s name takes the new one',
  has(
    'setContentView({{camelCase name}}Binding.getRoot())',
    onCreate('setContentView(loginsBinding.getRoot());', 'PageBinding loginsBinding = make();'),
  ),
);

it('a call is the same with another picture, and gets the usual one', () => {
  const bars = (...pictures) => compared(...pictures.map((name) => ({ onCreate: `showBar(R.drawable.${name});` })));
  expect(bars('white', 'white', 'black', 'grey', 'blue')).toContain('showBar(R.drawable.white)');
  expect(bars('key', 'black', 'white', 'black')).toContain('showBar(R.drawable.black)');
  expect(bars('key', 'cart', 'feed', 'help')).not.toContain('showBar');
});

it('a call that most screens make stays in the form that most of those give it', () => {
  const [full, short, none] = [{ onCreate: 'showBar(true, 1);' }, { onCreate: 'showBar(false);' }, {}];
  expect(compared(full, full, full, short, none, none, none)).toContain('showBar(true, 1)');
  expect(compared(short, full, full, full, none, none, none)).not.toContain('showBar');
  expect(compared(full, full, full, none, none, none, none)).not.toContain('showBar');
});
