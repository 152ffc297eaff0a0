import { expect, it } from 'vitest';
import { CODE, buildScript } from '../../support/apps.mjs';
import { house, likeLogin, shared, wired } from './support.mjs';

const COMPONENT = {
  [`${CODE}/login/LoginComponent.kt`]:
    'package com.x.login\n\n@Subcomponent\ninterface LoginComponent {\n    fun inject(fragment: LoginFragment)\n}\n',
};
const injecting = (call) => ({ members: `override fun onAttach(context: Context) {\n${call}.inject(this)\n}` });

it('copies a provider that takes another screen’s interactor', async () => {
  const code = '@Module\nclass Providers {\n    @Provides fun login(cart: CartInteractor) = LoginPresenter(cart)\n}';
  const { added } = await wired(house(shared(code), { parameters: 'cart: CartInteractor' }));
  expect(added()).toContain('@Provides fun giftCard() = GiftCardPresenter()');
});

it('does not take a component’s getter for what supplies the presenter', async () => {
  const code = `@Component
interface Graph {
    fun loginPresenter(): LoginPresenter
}
fun make(kind: Int): Any {
    return pick(kind, LoginPresenter(), CartPresenter())
}`;
  const { problems } = await likeLogin(house(shared(code)));
  expect(problems.map(({ message }) => message).join()).toContain('No copy was made for GiftCard');
});

it('follows a copied method through a call, and keeps the parameters that the screen passes', async () => {
  const code = `import com.x.login.LoginComponent
@Component
interface Graph {
    fun loginComponent(): LoginComponent
}
object Graphs {
    fun getLoginComponent(id: Long): LoginComponent = graph().loginComponent().also { LoginPresenter(id) }
}`;
  const login = { ...injecting('Graphs.getLoginComponent(1)'), parameters: 'id: Long' };
  const { added } = await wired(house({ ...shared(code), ...COMPONENT }, login));
  expect(added().join('\n')).toContain(
    'getGiftCardComponent(id: Long): GiftCardComponent = graph().giftCardComponent()',
  );
});

it('leaves alone an overload of the method that gives the sample’s component', async () => {
  const code = `import com.x.login.LoginComponent
@Component
interface Graph {
    fun plus(user: User): Session
    fun plus(keys: Keys): LoginComponent
}`;
  const project = house({ ...shared(code), ...COMPONENT }, injecting('graph.plus(keys)'));
  expect((await wired(project)).added().join()).not.toContain('Session');
});

it('gives a step where the entry hands out a component of the sample’s that was not copied', async () => {
  const module = {
    [`${CODE}/login/LoginModule.kt`]: 'package com.x.login\n\n@Module\nclass LoginModule(val view: LoginFragment)\n',
  };
  const code = `import com.x.login.LoginModule
@Component
interface Graph {
    fun loginGraph(module: LoginModule): LoginHostComponent
}`;
  const { problems } = await likeLogin(
    house({ ...shared(code), ...module }, injecting('graph.loginGraph(LoginModule(this))')),
  );
  expect(problems.map(({ message }) => message).join()).toContain('it uses LoginHostComponent');
});

it('renames a copied field behind `this`', async () => {
  const code = `@Module
class Views {
    lateinit var cartFragment: CartFragment
    lateinit var loginFragment: LoginFragment
    constructor(cartFragment: CartFragment) { this.cartFragment = cartFragment }
    constructor(loginFragment: LoginFragment) { this.loginFragment = loginFragment }
}`;
  const { added } = await wired(house(shared(code)));
  expect(added().join('\n')).toContain('this.giftCardFragment = giftCardFragment');
});

it('says nothing of a module’s namesake in another screen’s package', async () => {
  const module = (name) => ({
    [`${CODE}/${name.toLowerCase()}/${name}Module.kt`]: `package com.x.${name.toLowerCase()}
@Module(includes = [Bindings::class])
class ${name}Module(val view: ${name}Fragment)
@Module
interface Bindings
`,
  });
  const { problems } = await likeLogin(house({ ...module('Login'), ...module('Cart') }));
  expect(problems).toEqual([]);
});

it('gives a step where the sample’s module is the only one of a component', async () => {
  const module = {
    [`${CODE}/login/LoginModule.kt`]: 'package com.x.login\n\n@Module\nclass LoginModule(val view: LoginFragment)\n',
  };
  const code = 'import com.x.login.LoginModule\n@Subcomponent(modules = [LoginModule::class])\ninterface Door';
  const { problems } = await likeLogin(house({ ...module, ...shared(code) }));
  expect(problems.map(({ message }) => message).join()).toContain('the component of Login alone');
});

it('leaves alone another app that has a class of the sample’s name', async () => {
  const graph =
    'package com.x\nimport com.x.login.LoginFragment\n@Component\ninterface Graph {\n    fun inject(it: LoginFragment)\n}\n';
  const project = house({
    'settings.gradle': "include ':app', ':wear'\n",
    'wear/build.gradle': buildScript(),
    'wear/src/main/java/com/x/Graph.kt': graph,
  });
  expect((await wired(project, { gradleModule: ':app' })).edited).toEqual([]);
});

it('adds nothing to another screen’s component that only borrows the presenter', async () => {
  const borrower = {
    [`${CODE}/cart/CartComponent.kt`]:
      'package com.x.cart\nimport com.x.login.LoginPresenter\n@Component\ninterface CartComponent {\n    fun loginPresenter(): LoginPresenter\n}\n',
  };
  expect((await wired(house({ ...COMPONENT, ...borrower }, injecting('graph')))).edited).toEqual([]);
});

it('follows a copied method through a safe call', async () => {
  const code = `import com.x.login.LoginComponent
@Component
interface Graph {
    fun addLoginComponent(): LoginComponent
}
object Graphs {
    fun openLoginComponent(): LoginComponent? = graph?.addLoginComponent()
}`;
  const { added } = await wired(house({ ...shared(code), ...COMPONENT }, injecting('Graphs.openLoginComponent()')));
  expect(added().join('\n')).toContain('graph?.addGiftCardComponent()');
});
