import { expect, it } from 'vitest';
import { groupScreens, representatives } from '../../../src/house/find/groups';
import { respelled } from '../../../src/house/find/spellings';
import { java, learned, rolesOf, screensIn } from '../support.mjs';

const WITHOUT_USUAL = { 'LoginActivity.java': null, 'LoginPresenter.java': null };
const threeScreens = (view, presenter) =>
  ['Login', 'Cart', 'Feed'].flatMap((name) => [view, presenter].map((text) => java(text.replaceAll('$', name))));

it.each([
  ['PresenterLogin', 'LoginPresenter'],
  ['IViewLogin', 'ILoginView'],
  ['PresenterLoginImpl', 'LoginPresenterImpl'],
  ['ContratoLogin', 'LoginContract'],
  ['LoginP', 'LoginPresenter'],
  ['LoginPersenter', 'LoginPresenter'],
  ['LoginOTP', 'LoginOTP'],
])('reads %s as %s', (name, usual) => expect(respelled(name)).toBe(usual));

it('follows a team that puts the kind first', () => {
  const files = threeScreens('class Activity$ extends Activity {\nPresenter$ presenter;\n}', 'class Presenter$ { }');
  expect(learned(WITHOUT_USUAL, ...files)).toContain('class Activity{{name}} extends Activity {\nPresenter{{name}} ');
});

it('takes the interface inside a presenter for the view, if the screen implements it', () => {
  const files = threeScreens(
    'class $Activity extends Activity implements $P.Face { $P p; }',
    'class $P { interface Face { } }',
  );
  expect(rolesOf(WITHOUT_USUAL, ...files)).toEqual({ LoginActivity: 'activity', LoginP: 'presenter', Face: 'view' });
});

it('does not take one such name for a presenter', () => {
  expect(screensIn(java('class SetUpActivity extends Activity { SetUpP p; }'), java('class SetUpP { }'))).toEqual([]);
});

it('compares the screens with a presenter of their name first', () => {
  const borrowers = ['Ab', 'Ac', 'Ad'].map((name) =>
    java(`class ${name}Activity extends Activity { CartPresenter p; }`),
  );
  const cart = [
    java('class CartActivity extends Activity { CartPresenter presenter; }'),
    java('class CartPresenter { }'),
  ];
  const [group] = groupScreens(screensIn(...borrowers, ...cart));
  expect(representatives(group, 1).map(({ name }) => name)).toEqual(['Cart']);
});

it('uses the one presenter that a base takes, and makes no copy of it', () => {
  const text = learned(
    WITHOUT_USUAL,
    java('class LoginActivity extends Base<OnlyPresenter> { }'),
    java('class Base<P extends OnlyPresenter> extends Activity { }'),
    java('class OnlyPresenter { }'),
  );
  expect(text).toContain('extends Base<OnlyPresenter>');
  expect(text).not.toContain('{{name}}Presenter');
});

it('takes a module that the screen’s own includes from its file for a part', () => {
  const modules =
    '@Module(includes = [Bindings::class]) class LoginModule { fun a(it: LoginActivity) = 1 }\n@Module interface Bindings';
  expect(rolesOf({ 'LoginModule.kt': modules })).toHaveProperty('Bindings', 'module');
});

it.each(['ILoginAPresenter', 'LoginPresenterMvp'])('takes %s for the presenter’s interface', (name) => {
  const parts = [java(`interface ${name} { }`), java(`class LoginPresenter implements ${name} { }`)];
  expect(rolesOf(...parts)).toHaveProperty(name, 'presenter');
});

it('takes no abstract Fragment for a part', () => {
  const parts = [java('class LoginActivity extends Activity { LoginPresenter p; LoginFragment page; }')];
  expect(rolesOf(...parts, java('abstract class LoginFragment extends Fragment { }'))).not.toHaveProperty(
    'LoginFragment',
  );
});

it('makes a layout for a presenter that sets the content', () => {
  const presenter = java(
    'class LoginPresenter {\nLoginPresenter() {\nhost.setContentView(R.layout.activity_login);\n}\n}',
  );
  const text = learned(
    java('class LoginActivity extends Activity { LoginPresenter p = new LoginPresenter(); }'),
    presenter,
  );
  expect(text).toContain('"layout": "activity_{{snakeCase name}}"');
});

it('reads a name that has both kinds first', () => {
  expect(respelled('PresenterActivityLogin')).toBe('LoginActivityPresenter');
});
