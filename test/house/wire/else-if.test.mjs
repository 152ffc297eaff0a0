import { expect, test } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { SHARED, house, shared, wired } from './support.mjs';

const make = (chain) => house(shared(`fun make(it: Any): Any? {\n    ${chain}\n    return null\n}`));
const link = (name) => `if (it is ${name}Fragment) {\n        return ${name}Presenter()\n    }`;

test.each([
  ['first', `${link('Login')} else ${link('Cart')}`],
  ['last', `${link('Cart')} else ${link('Login')}`],
  ['before a last else', `${link('Cart')} else ${link('Login')} else {\n        fail()\n    }`],
])('a chain gets a link after that of the sample, which is %s', async (_, chain) => {
  const { problems, read } = await wired(make(chain));
  expect(problems).toEqual([]);
  expect(read(SHARED)).toContain(`${link('Login')} else ${link('GiftCard')}`);
});

test('a link without braces gets its own line, after the comment of its model', async () => {
  const chain = 'if (it is LoginFragment) graph.inject(it) // first\n    else if (it is CartFragment) graph.inject(it)';
  const { problems, read } = await wired(make(chain));
  expect(problems).toEqual([]);
  expect(read(SHARED)).toContain(
    '// first\n    else if (it is GiftCardFragment) graph.inject(it)\n    else if (it is Cart',
  );
});

test('a link calls the copy of the method that the sample’s calls, with all its arguments', async () => {
  const path = `${CODE}/Parts.kt`;
  const code = `package com.x

import com.x.cart.*
import com.x.login.*

class Parts {
    fun cartPresenter(api: Api): CartPresenter = CartPresenter()
    fun lgoinPresenter(api: Api): LoginPresenter = LoginPresenter(api)
    fun make(injector: Any) {
        if (injector is LoginFragment) {
            use(lgoinPresenter(api))
        } else if (injector is CartFragment) {
            use(cartPresenter(api))
        }
    }
}
`;
  const lines = (await wired(house({ [path]: code }, { parameters: 'api: Api' }))).added(path);
  expect(lines).toContain('fun giftCardPresenter(api: Api): GiftCardPresenter = GiftCardPresenter()');
  expect(lines).toContain('use(giftCardPresenter(api))');
});
