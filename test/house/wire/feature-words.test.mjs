import { expect, test } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { house, shared, wired } from './support.mjs';

const USER_SCREEN = { [`${CODE}/UserBansFragment.kt`]: 'package com.x\n\nclass UserBansFragment : Fragment()\n' };
const STRINGS = 'app/src/main/res/values/strings.xml';

test.each([
  ['USER_LOGIN', 'CART', 'GIFT_CARD'],
  ['USER_LOGIN', 'USER_CART', 'USER_GIFT_CARD'],
  ['SEEN_LOGIN', 'CART', 'SEEN_GIFT_CARD'],
])('%s beside %s gives %s', async (own, sibling, expected) => {
  const keys = shared(`object Keys {\n    const val ${sibling} = "a"\n    const val ${own} = "${own}"\n}`);
  const { added } = await wired(house({ ...keys, ...USER_SCREEN }, { annotation: `@Route(path = Keys.${own})` }));
  expect(added().join()).toContain(`const val ${expected} = "${expected}"`);
});

test.each([
  ['pay', 'gift_card_title'],
  ['manage', 'manage_gift_card'],
])('the title manage_login, among strings that start with %s, gives %s', async (prefix, expected) => {
  const others = ['a', 'b', 'c', 'd'].map((name) => `    <string name="${prefix}_${name}">A</string>\n`).join('');
  const strings = `<resources>\n${others}    <string name="manage_login">Login</string>\n</resources>\n`;
  const members = 'override val titleId = R.string.manage_login';
  const { added } = await wired(house({ [STRINGS]: strings }, { members, header: 'TitledFragment()' }));
  expect(added(STRINGS).join()).toContain(`name="${expected}"`);
});

test('a branch that borrows another screen’s key is still the sample’s', async () => {
  const code = shared(`enum class Page { CART, LOGIN }
fun open(page: Page) = when (page) {
    Page.CART -> CartFragment()
    Page.LOGIN -> LoginFragment().tagged(CartFragment.ARG_TAB)
}`);
  const { added } = await wired(house(code));
  expect(added()).toContain('Page.GIFT_CARD -> GiftCardFragment().tagged(CartFragment.ARG_TAB)');
});
