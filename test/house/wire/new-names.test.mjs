import { expect, test } from 'vitest';
import { Stems, nameLike, valueLike } from '../../../src/house/wire/new-names.ts';

const stems = new Stems(['SignIn']);
const shown = (text) => text?.replace(/\0(\w+)( name)?\0/g, '<$1>');

test.each([
  ['bindSignInActivity', 'bind<name>Activity'],
  ['signInModule', '<camelCase>Module'],
  ['PAGE_SIGN_IN', 'PAGE_<constantCase>'],
  ['APP_SIGNINACTIVITY', 'APP_<constantCase>ACTIVITY'],
  ['title_sign_in', 'title_<snakeCase>'],
  ['sign-in', '<kebabCase>'],
  ['designIn', undefined],
  ['SignInfo', undefined],
])('%s becomes %s', (name, expected) => expect(shown(stems.replaceIn(name))).toBe(expected));

test.each([
  ['openAuthScreen', ['openCartScreen', 'openHelpScreen'], 'open<name>Screen'],
  ['authActivity', [], '<camelCase>Activity'],
  ['NAV_AUTH', ['NAV_CART'], 'NAV_<constantCase>'],
])('%s beside %j becomes %s', (name, siblings, expected) =>
  expect(shown(nameLike(name, stems, siblings))).toBe(expected),
);

test.each([
  ['app://shop/sign_in', 'app://shop/<snakeCase>'],
  ['/shop/AuthActivity', '/shop/<name>Activity'],
  ['Welcome back', '<titleCase>'],
  ['登录', '<titleCase>'],
])('the value %s becomes %s', (value, expected) => expect(shown(valueLike(value, stems))).toBe(expected));
