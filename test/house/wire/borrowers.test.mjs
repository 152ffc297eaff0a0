import { expect, test } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { house, shared, wired } from './support.mjs';

const inLogin = (name, code) => ({ [`${CODE}/login/${name}.kt`]: `package com.x.login\n\n${code}\n` });
const inCart = (name, code) => ({
  [`${CODE}/cart/${name}.kt`]: `package com.x.cart\n\nimport com.x.login.LoginInteractor\n\n${code}\n`,
});

test('another screen that borrows the sample’s interactor is left alone', async () => {
  const provider = '@Provides fun loginInteractor(): LoginInteractor = LoginInteractor()';
  const files = {
    ...inLogin('LoginInteractor', 'class LoginInteractor'),
    ...inLogin('LoginModule', `@Module\nclass LoginModule {\n    ${provider}\n}`),
    ...inCart('CartModule', `@Module\nclass CartModule {\n    ${provider}\n}`),
    ...inCart(
      'CartStore',
      'class CartStore {\n    @Inject lateinit var cartInteractor: CartInteractor\n    @Inject lateinit var loginInteractor: LoginInteractor\n}',
    ),
  };
  const { edited, problems } = await wired(house(files, { parameters: 'val interactor: LoginInteractor' }));
  expect([edited, problems]).toEqual([[], []]);
});

const WITH_GUIDE = {
  ...inLogin('LoginContract', 'interface LoginContract {\n    interface View\n    interface Guide\n}'),
  ...inLogin('LoginGuide', 'class LoginGuide : LoginContract.Guide'),
  ...shared(
    'import com.x.login.LoginContract\nimport com.x.login.LoginGuide\n@Module\ninterface Graph {\n    @Binds fun loginGuide(it: LoginGuide): LoginContract.Guide\n}',
  ),
};
const header = 'Fragment(), LoginContract.View';

test('a type that the new contract lacks is not provided', async () => {
  const { edited, problems } = await wired(house(WITH_GUIDE, { header }));
  expect([edited, problems]).toEqual([[], []]);
});

test('a class of the sample’s is not bound to a type of the new contract', async () => {
  const members = 'override fun onStart() { inject(null as LoginContract.Guide?) }';
  const { edited, problems } = await wired(house(WITH_GUIDE, { header, members }));
  expect([edited, problems]).toMatchObject([[], [{ message: expect.stringContaining('it uses LoginGuide') }]]);
});
