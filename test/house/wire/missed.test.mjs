import { expect, it } from 'vitest';
import { house, likeLogin, shared } from './support.mjs';

const messages = async (code) => (await likeLogin(house(shared(code)))).problems.map(({ message }) => message);

it('gives a step for an injector that no rule could copy', async () => {
  const code = '@Component interface Graph {\n    fun inject(login: LoginFragment, cart: CartFragment)\n}';
  expect(await messages(code)).toEqual(['Shared.kt injects LoginFragment, and must inject the class of GiftCard too.']);
});

it('says nothing where the entry was copied', async () => {
  expect(await messages('@Component interface Graph {\n    fun inject(login: LoginFragment)\n}')).toEqual([]);
});
