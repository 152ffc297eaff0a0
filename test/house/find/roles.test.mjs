import { expect, it } from 'vitest';
import { nestedRole, roleByName } from '../../../src/house/find/roles';
import { fileOf } from '../../source/support.mjs';

const typeOf = (text) => fileOf(text, 'java').types[0];

it.each([
  ['class LoginActivity { }', 'activity'],
  ['class LoginActivity extends BaseFragment { }', 'fragment'],
  ['class LoginDialog { }', 'fragment'],
  ['interface LoginMvp { }', 'contract'],
  ['interface ILogin { interface View { } interface Presenter { } }', 'contract'],
  ['class LoginActivityContract { interface Shown { } }', 'contract'],
  ['interface ILoginView { }', 'view'],
  ['interface ILoginActivity { }', 'view'],
  ['class LoginView { }', undefined],
  ['class LoginPresenterImpl { }', 'presenter'],
  ['class LoginPresenterImplementation { }', 'presenter'],
  ['class LoginInteractor { }', 'model'],
  ['class LoginModel { String name; String getName() { return name; } }', undefined],
  ['class LoginViewState { }', 'state'],
  ['@Subcomponent interface LoginSubcomponent { }', 'component'],
  ['@Module class LoginActivityModule { }', 'module'],
  ['@Module class LoginActivityModel { }', 'module'],
  ['class LoginProvider { }', undefined],
  ['class LogoutPresenter { }', undefined],
])('gives `%s` the role %s', (text, role) => expect(roleByName(typeOf(text), 'Login')).toBe(role));

it.each([
  ['interface ViewOps { }', 'view'],
  ['abstract class Presenter { }', 'presenter'],
  ['interface Interactor { }', 'model'],
  ['class Model { }', undefined],
  ['interface Callback { }', undefined],
])('gives a nested `%s` the role %s', (text, role) => expect(nestedRole(typeOf(text))).toBe(role));
