import { describe, expect, test } from 'vitest';
import { RULES } from '../../../src/house/wire/rules.ts';
import { CODE } from '../../support/apps.mjs';
import { house, moreScreens, shared, wired } from './support.mjs';

const INJECTS = { members: 'override fun onAttach(context: Context) {\nInjector.inject(this)\n}' };
const PROVIDER = {
  [`${CODE}/login/LoginFragmentProvider.kt`]:
    'package com.x.login\n\n@Module\nabstract class LoginFragmentProvider {\n    @ContributesAndroidInjector\n    abstract fun fragment(): LoginFragment\n}\n',
};
const SCREEN_ENUM = 'enum class Screen(val type: Any) {\n    LOGIN(LoginFragment::class),\n}\n';

/** For each rule: a shared file that only it explains, and the lines of code that the new screen adds to it. */
const CASES = {
  annotatedClassOfItsOwn: [
    '@Module\nclass LoginModule {\n    @Provides fun api() = Api()\n    @Provides fun presenter() = LoginPresenter()\n}',
    ['class GiftCardModule {', '@Provides fun presenter() = GiftCardPresenter()'],
  ],
  annotatedMember: [
    'class Providers {\n    @Provides fun signIn(): LoginPresenter = LoginPresenter()\n}',
    ['@Provides fun giftCard(): GiftCardPresenter = GiftCardPresenter()'],
  ],
  memberOfAnnotatedInterface: [
    '@Component\ninterface Graph {\n    fun fill(loginFragment: LoginFragment)\n}',
    ['fun fill(giftCardFragment: GiftCardFragment)'],
  ],
  memberThatScreenCalls: [
    'object Injector {\n    fun inject(it: LoginFragment) { it.presenter = LoginPresenter() }\n}',
    ['fun inject(it: GiftCardFragment) { it.presenter = GiftCardPresenter() }'],
    {},
    INJECTS,
  ],
  constructorForEachScreen: [
    'class Parts {\n    constructor(given: CartFragment) { keep(given) }\n    constructor(given: LoginFragment) { keep(given) }\n}',
    ['constructor(given: GiftCardFragment) { keep(given) }'],
  ],
  fieldBesideSuchConstructors: [
    'class Parts {\n    private var login: LoginFragment? = null\n    constructor(given: CartFragment)\n    constructor(given: LoginFragment) { this.login = given }\n}',
    [
      'private var giftCard: GiftCardFragment? = null',
      'constructor(given: GiftCardFragment) { this.giftCard = given }',
    ],
  ],
  memberLikeItsNeighbours: [
    'object Routes {\n    fun toSignInScreen() = route { LoginFragment() }\n    fun toCartScreen() = route { CartFragment() }\n}',
    ['fun toGiftCardScreen() = route { GiftCardFragment() }'],
  ],
  overrideLikeItsNeighbours: [
    'interface Places {\n    fun cart(): Screen\n    fun signIn(): Screen\n}\nclass Routes : Places {\n    override fun cart() = route { CartFragment() }\n    override fun signIn() = route { LoginFragment() }\n}',
    ['fun giftCard(): Screen', 'override fun giftCard() = route { GiftCardFragment() }'],
  ],
  memberNamedAfterSample: [
    'object Screens {\n    val LOGIN = Screen { LoginFragment() }\n}',
    ['val GIFT_CARD = Screen { GiftCardFragment() }'],
  ],
  definitionInModule: [
    'val presenters = module {\n    factory { LoginPresenter() }\n}',
    ['factory { GiftCardPresenter() }'],
  ],
  statementLikeItsNeighbours: [
    'fun setUp() {\n    register("entry", LoginFragment::class)\n    register("basket", CartFragment::class)\n}',
    ['register("gift_card", GiftCardFragment::class)'],
  ],
  statementForEachEntry: [
    'object Keys {\n    const val LOGIN = 1\n    init {\n        known.add(CART)\n        known.add(HELP)\n        known.add(LOGIN)\n    }\n}',
    ['const val GIFT_CARD = 2', 'known.add(GIFT_CARD)'],
    {},
    { header: 'Fragment(Keys.LOGIN)' },
  ],
  listedModule: [
    '@Module\nabstract class Hosts {\n    @ContributesAndroidInjector(modules = [com.x.login.LoginFragmentProvider::class])\n    abstract fun host(): CartFragment\n}',
    [
      '@ContributesAndroidInjector(modules = [com.x.login.LoginFragmentProvider::class, com.x.giftcard.GiftCardFragmentProvider::class])',
    ],
    PROVIDER,
  ],
  listedClass: [
    'val all = mapOf(\n    "cart" to CartFragment::class,\n    "login" to LoginFragment::class,\n)',
    ['"gift_card" to GiftCardFragment::class,'],
  ],
  enumOfScreens: [
    'enum class Screen(val id: Int, val type: Any) {\n    LOGIN(4, LoginFragment::class),\n    OTHER(7, Any());\n}',
    ['OTHER(7, Any()),', 'GIFT_CARD(8, GiftCardFragment::class);'],
  ],
  branchThatMakesScreen: [
    'object Keys {\n    const val SIGN_IN = "sign-in"\n    const val CART = "cart"\n}\nclass Host : Activity() {\n    fun make(key: String) = when (key) {\n        Keys.SIGN_IN -> LoginFragment()\n        Keys.CART -> CartFragment()\n        else -> null\n    }\n}',
    ['const val GIFT_CARD = "gift-card"', 'Keys.GIFT_CARD -> GiftCardFragment()'],
  ],
  branchOnClass: [
    'fun make(type: Any) = when (type) {\n    LoginPresenter::class -> LoginPresenter()\n    else -> null\n}',
    ['GiftCardPresenter::class -> GiftCardPresenter()'],
  ],
  branchThatGivesTitle: [
    `class Host : Activity() {\n    fun onTop(top: Any) = when (top) {
        is CartFragment -> { showArrow(); setTitle("Cart") }
        is Feed -> { showArrow(); setTitle("Feed") }
        is LoginFragment -> {\n            showArrow()\n            hideBell()\n            setTitle("Sign in")\n        }
        else -> Unit\n    }\n}`,
    ['is GiftCardFragment -> {', 'setTitle("Gift Card")'],
  ],
  exhaustiveBranch: [
    `${SCREEN_ENUM}fun isSecret(screen: Screen) = when (screen) {\n    Screen.OTHER, Screen.LOGIN -> true\n}`,
    ['GIFT_CARD(GiftCardFragment::class),', 'Screen.GIFT_CARD -> true'],
  ],
};

test('each rule has a case', () => expect(Object.keys(CASES)).toEqual(Object.keys(RULES)));

test.each(Object.entries(CASES))('%s', async (_, [code, lines, files, login]) => {
  const { added, problems } = await wired(house({ ...shared(code), ...files }, login));
  expect(problems).toEqual([]);
  expect(added().filter((line) => !line.startsWith('import '))).toEqual(lines);
});

describe('code that merely uses the sample is left alone, with nothing said', () => {
  test.each([
    [
      'buttons',
      'class HomeActivity : Activity() {\n    fun bind() {\n        a.onClick { show(CartFragment()) }\n        b.onClick { show(LoginFragment()) }\n    }\n}',
    ],
    [
      'a menu',
      'enum class Item { LOGIN }\nclass HomeActivity : Activity() {\n    fun on(item: Item) = when (item) {\n        Item.LOGIN -> show(LoginFragment())\n    }\n}',
    ],
    [
      'a branch on an id',
      'fun make(id: Int) = when (id) {\n    R.id.cart -> CartFragment()\n    R.id.login -> LoginFragment()\n}',
    ],
    [
      'a pager',
      'enum class Tab { LOGIN }\nclass TabAdapter {\n    fun at(tab: Tab) = when (tab) {\n        Tab.LOGIN -> LoginFragment()\n    }\n}',
    ],
    [
      'the steps of a wizard',
      'enum class Step { LOGIN }\nclass WizardActivity : Activity() {\n    fun at(step: Step) = when (step) {\n        Step.LOGIN -> LoginFragment()\n    }\n}',
      moreScreens('Help', 'Shop', 'User'),
    ],
    [
      'a class for the sample alone',
      '@Singleton\nclass Nav {\n    private val host: LoginFragment\n    @Inject constructor(given: LoginFragment) { host = given }\n}',
    ],
    ['a list of pages', 'val pages = listOf(CartFragment(), LoginFragment())'],
    [
      'a list of a few screens',
      'val open = listOf(CartFragment::class, LoginFragment::class)',
      moreScreens('Help', 'Shop', 'User'),
    ],
    [
      "another screen's module",
      '@Module\nclass CartModule {\n    @Provides fun cart(login: LoginPresenter): CartPresenter = CartPresenter()\n}',
    ],
    [
      "the provider of one of the sample's helpers",
      '@Module\nclass Rows {\n    @Provides fun loginRows(owner: LoginFragment): RowSource = RowSource(owner)\n}',
    ],
    ['a presenter that is made to be called', 'fun sync() = scope.launch {\n    LoginPresenter().sync()\n}'],
    [
      'a function that does more',
      'object Auth {\n    fun login() {\n        tokens.clear()\n        show(LoginFragment())\n    }\n}',
    ],
    ['tabs', 'enum class BottomTab(val type: Any) { CART(CartFragment::class), LOGIN(LoginFragment::class) }'],
    [
      'an enum of a few screens',
      'enum class Step(val type: Any) { CART(CartFragment::class), LOGIN(LoginFragment::class) }',
      moreScreens('Help', 'Shop', 'User'),
    ],
    [
      'a back stack',
      'fun expire() {\n    stack.add(Intent(it, CartFragment::class))\n    stack.add(Intent(it, LoginFragment::class))\n}',
    ],
    ['a set of most screens', 'val hidden = setOf(CartFragment::class, LoginFragment::class)', moreScreens('Help')],
    ['a helper class', 'class LoginNavigator(val fragment: LoginFragment)'],
    ['an injected field', 'class Tracker {\n    @Inject lateinit var presenter: LoginPresenter\n}'],
    ['a namesake', 'object Screens {\n    val LOGIN = Screen { org.other.LoginFragment() }\n}'],
  ])('%s', async (_, code, files) => {
    const { edited, problems } = await wired(house({ ...shared(code), ...files }));
    expect([edited, problems]).toEqual([[], []]);
  });
});

test('a Java constructor that takes the sample’s presenter is no entry', async () => {
  const path = `${CODE}/Overview.java`;
  const code =
    'package com.x;\n\nimport com.x.cart.CartPresenter;\nimport com.x.login.LoginPresenter;\n\nclass Overview {\n    Overview(CartPresenter given) { keep(given); }\n    Overview(LoginPresenter given) { keep(given); }\n}\n';
  const { edited, problems } = await wired(house({ [path]: code }));
  expect(edited).not.toContain(path);
  expect(problems).toEqual([]);
});

test('a holder releases the new screen’s component, as it does the sample’s', async () => {
  const holder = `package com.x

import com.x.login.LoginPresenter

object Holder {
    var loginPresenter: LoginPresenter? = null
    fun addLoginComponent() = graph.open(loginPresenter)
    fun clearLoginComponent() { loginPresenter = null }
}
`;
  const members =
    'override fun onAttach(context: Context) {\nHolder.addLoginComponent().inject(this)\n}\noverride fun onDestroy() {\nsuper.onDestroy()\nHolder.clearLoginComponent()\n}';
  const { read, added } = await wired(house({ [`${CODE}/Holder.kt`]: holder }, { members }));
  expect(read(`${CODE}/giftcard/GiftCardFragment.kt`)).toContain('Holder.clearGiftCardComponent()');
  expect(added(`${CODE}/Holder.kt`)).toContain('fun clearGiftCardComponent() { giftCardPresenter = null }');
});

test('a key that is a class gets a copy too', async () => {
  const code =
    'class Keys {\n    class Cart : Key\n    class Login : Key\n}\nfun fill() {\n    register<Keys.Cart, CartFragment>()\n    register<Keys.Login, LoginFragment>()\n}';
  const { added, problems } = await wired(house(shared(code)));
  expect(problems).toEqual([]);
  expect(added()).toEqual(
    expect.arrayContaining(['class GiftCard : Key', 'register<Keys.GiftCard, GiftCardFragment>()']),
  );
});

test.each(['operator', 'infix'])('a member of a component is copied with the modifier %s', async (modifier) => {
  const code = `@Component\ninterface Graph {\n    ${modifier} fun plus(fragment: LoginFragment)\n}`;
  expect((await wired(house(shared(code)))).added()).toContain(`${modifier} fun plus(fragment: GiftCardFragment)`);
});

test('a local of a Java case gets a name of its own, since the cases share one scope', async () => {
  const path = `${CODE}/Pages.java`;
  const code = `package com.x;

import com.x.login.LoginFragment;

class Pages {
    Fragment make(String key, Object data) {
        switch (key) {
            case "login":
                Fragment page = new LoginFragment();
                return page;
        }
        return null;
    }
}
`;
  const lines = (await wired(house({ [path]: code }))).added(path);
  expect(lines).toEqual(
    expect.arrayContaining(['Fragment giftCardPage = new GiftCardFragment();', 'return giftCardPage;']),
  );
});

test('code that only talks to the sample’s view is left alone', async () => {
  const views = ['Login', 'Cart'].map((name) => [
    `${CODE}/${name.toLowerCase()}/${name}View.kt`,
    `package com.x.${name.toLowerCase()}\n\ninterface ${name}View\n`,
  ]);
  const code = `import com.x.login.LoginView

class Store {
    fun saveUser(view: Any) { tell(view as LoginView) }
    fun saveGoods(view: Any) { tell(view as CartView, CartPresenter.LIMIT) }
}`;
  const { edited } = await wired(
    house({ ...shared(code), ...Object.fromEntries(views) }, { header: 'Fragment(), LoginView' }),
  );
  expect(edited).toEqual([]);
});

test('an operator that gets another name is an operator no more', async () => {
  const code =
    '@Component\ninterface Graph {\n    operator fun plus(id: Int): CartPresenter\n    operator fun plus(id: Long): LoginPresenter\n}';
  expect((await wired(house(shared(code)))).added()).toContain('fun giftCard(id: Long): GiftCardPresenter');
});
