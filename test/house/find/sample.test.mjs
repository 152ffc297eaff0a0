import { expect, it } from 'vitest';
import { activity, java, rolesOf } from '../support.mjs';

const WITH_AUTH = [
  java('class LoginActivity extends Activity { AuthPresenter presenter; }'),
  java('class AuthPresenter { }'),
];

it('leaves out a namesake that no part refers to', () => {
  expect(rolesOf(java('interface LoginView { }'))).toEqual({ LoginActivity: 'activity', LoginPresenter: 'presenter' });
});

it('takes a presenter of another name', () => {
  expect(rolesOf(...WITH_AUTH)).toEqual({ LoginActivity: 'activity', AuthPresenter: 'presenter' });
});

it('does not take one that another screen has too', () => {
  const other = java('class HomeActivity extends Activity { AuthPresenter presenter; }');
  expect(() => rolesOf(...WITH_AUTH, other)).toThrow('no LoginPresenter');
});

it('knows an interface of the contract by who implements it', () => {
  const contract = java('interface LoginContract { interface Display { } }');
  expect(rolesOf(contract, activity('', 'extends Activity implements LoginContract.Display')).Display).toBe('view');
});

it('refuses a sample with a syntax error', () => {
  expect(() => rolesOf(activity('void broken( { }'))).toThrow('syntax error');
});
