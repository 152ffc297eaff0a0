import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { house, likeLogin, shared } from './support.mjs';

const messages = async (code) => (await likeLogin(house(shared(code)))).problems.map(({ message }) => message);

it('gives a step for an injector that no rule could copy', async () => {
  const code = '@Component interface Graph {\n    fun inject(login: LoginFragment, cart: CartFragment)\n}';
  expect(await messages(code)).toEqual(['Shared.kt injects LoginFragment, and must inject the class of GiftCard too.']);
});

it('says nothing where the entry was copied', async () => {
  expect(await messages('@Component interface Graph {\n    fun inject(login: LoginFragment)\n}')).toEqual([]);
});

it('gives a step for a factory of the screen’s module that no rule could copy', async () => {
  const module = 'package com.x.login\n\n@Module\nclass LoginModule(val view: LoginFragment)\n';
  const project = house(
    {
      ...shared(
        `import com.x.login.LoginModule\n\n@Component interface Graph {\n    fun plus(module: LoginModule, other: CartFragment): Any\n}`,
      ),
      [`${CODE}/login/LoginModule.kt`]: module,
    },
    { members: 'override fun onAttach(context: Context) {\ngraph.plus(LoginModule(this)).inject(this)\n}' },
  );
  expect((await likeLogin(project)).problems.map(({ message }) => message)).toEqual([
    'Shared.kt has plus for LoginModule, and needs one for GiftCard too.',
  ]);
});
