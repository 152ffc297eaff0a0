import { expect, test } from 'vitest';
import { house, shared, wired } from './support.mjs';
import { CODE, app } from '../../support/apps.mjs';

const SCREENS = `class Screens : Places {
    override fun cart() = screen { CartFragment() }
    override fun login(id: Int) = screen { LoginFragment.create(id) }
}`;
const CREATES = { members: 'companion object {\nfun create(id: Int) = LoginFragment().apply { keep(id) }\n}' };

test('the interface loses the parameters that the override does', async () => {
  const places = 'interface Places {\n    fun cart(): Screen\n    fun login(user: Int): Screen\n}';
  const { added } = await wired(house(shared(`${places}\n${SCREENS}`), CREATES));
  expect(added()).toContain('fun giftCard(): Screen');
  expect(added()).toContain('override fun giftCard() = screen { GiftCardFragment.create() }');
});

test('an override of something that the project does not declare gets no copy', async () => {
  expect((await wired(house(shared(SCREENS), CREATES))).edited).toEqual([]);
});

test('a parameter that was named after a third screen takes the new name', async () => {
  const graph = '@Component\ninterface Graph {\n    fun fill(helpFragment: LoginFragment)\n}';
  expect((await wired(house(shared(graph)))).added()).toContain('fun fill(giftCardFragment: GiftCardFragment)');
});

test('a constant that holds a title gets one that people can read', async () => {
  const titles = 'object Titles {\n    const val TITLE_LOGIN = "LOGIN"\n}';
  const { added } = await wired(house(shared(titles), { header: 'Fragment(Titles.TITLE_LOGIN)' }));
  expect(added()).toContain('const val TITLE_GIFT_CARD = "Gift Card"');
});

test('a class in a package that is spelled like a class gets a plain import', async () => {
  const screen = (name) => ({
    [`${CODE}/${name}/${name}Activity.java`]: `package com.x.${name};\nclass ${name}Activity extends Activity { ${name}Presenter p; }\n`,
    [`${CODE}/${name}/${name}Presenter.java`]: `package com.x.${name};\nclass ${name}Presenter { }\n`,
  });
  const path = `${CODE}/Graph.java`;
  const graph =
    'package com.x;\n\nimport com.x.Login.LoginActivity;\n\n@Component\ninterface Graph {\n    void inject(LoginActivity it);\n}\n';
  const { added } = await wired(app({ ...screen('Login'), ...screen('Cart'), [path]: graph }));
  expect(added(path)).toContain('import com.x.GiftCard.GiftCardActivity;');
});

test('an interface with a second class behind it gets no new method', async () => {
  const places =
    'interface Places {\n    fun login(user: Int): Screen\n}\nclass Stub : Places {\n    override fun login(user: Int) = none()\n}';
  expect((await wired(house(shared(`${places}\n${SCREENS}`), CREATES))).edited).toEqual([]);
});
