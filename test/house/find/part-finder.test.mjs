import { describe, expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { FRAGMENT, activity, group, java, learned, presenter, rolesOf } from '../support.mjs';

const HOME = java('class HomeActivity extends Activity { AuthPresenter presenter; }');

describe('an Activity and a Fragment of one name', () => {
  it('are one screen when the Activity has no presenter', () => {
    const roles = rolesOf(java('class LoginActivity extends Activity { }'), FRAGMENT);
    expect(roles).toMatchObject({ LoginActivity: 'activity', LoginFragment: 'fragment' });
  });

  it('are two screens when each has the presenter', () => {
    const views = Object.values(rolesOf(FRAGMENT)).filter((role) => role !== 'presenter');
    expect(views).toHaveLength(1);
  });
});

describe('a type of another name', () => {
  it('is a part when the class header names it, even if another screen has it', () => {
    const view = java('class LoginActivity extends Screen<AuthPresenter> { }');
    expect(rolesOf(view, java('class AuthPresenter { }'), HOME)).toHaveProperty('AuthPresenter', 'presenter');
  });

  it('is no part when it is a second presenter', () => {
    const roles = rolesOf(activity('AuthPresenter auth;'), java('class AuthPresenter { }'));
    expect(roles).not.toHaveProperty('AuthPresenter');
  });

  it('is no part when it is a model', () => {
    const roles = rolesOf(presenter('UserModel users;'), java('class UserModel { }'));
    expect(roles).not.toHaveProperty('UserModel');
  });
});

describe('a component of another name', () => {
  const view = activity('AuthComponent graph;');
  const component = (members) =>
    java(`@Component interface AuthComponent { void inject(LoginActivity a); ${members} }`);

  it('is a part when it injects this screen alone', () => {
    expect(rolesOf(view, component(''))).toHaveProperty('AuthComponent', 'component');
  });

  it('is no part when it injects another too', () => {
    expect(rolesOf(view, component('void inject(HomeActivity a);'), HOME)).not.toHaveProperty('AuthComponent');
  });
});

it('takes a view interface with a word more in its name', () => {
  const away = (name, text) => ({ [`${CODE}/views/${name}.java`]: `package com.x.views;\npublic ${text}` });
  const imported = 'import com.x.views.ILoginAtView;\n';
  const roles = rolesOf(away('ILoginAtView', 'interface ILoginAtView { }'), {
    'LoginActivity.java': `${imported}class LoginActivity extends Screen<LoginPresenter> implements ILoginAtView { }`,
    'LoginPresenter.java': `${imported}class LoginPresenter extends Core<ILoginAtView> { }`,
  });
  expect(roles).toHaveProperty('ILoginAtView', 'view');
});

it('finds the parts in a package that is spelled like a class', () => {
  const home = 'LoginActivity';
  expect(learned(group({ home }))).toContain('class {{name}}Presenter');
});

it.each(['LoginDialogComponent', 'LoginBottomSheetFragmentModule'])('takes %s for a part', (name) => {
  const annotation = name.endsWith('Module') ? '@Module' : '@Component';
  expect(rolesOf(java(`${annotation} interface ${name} { void inject(LoginActivity a); }`))).toHaveProperty(name);
});

it('takes only its own interfaces from a contract that holds those of several screens', () => {
  const roles = rolesOf(
    activity('', 'extends Activity implements LoginContract.EntryView'),
    presenter('', 'implements LoginContract.EntryPresenter'),
    java(
      'interface LoginContract { interface EntryView { } interface EntryPresenter { } interface HelpView { } interface HelpPresenter { } }',
    ),
  );
  expect(Object.keys(roles).filter((name) => /^(Entry|Help)/.test(name))).toEqual(['EntryView', 'EntryPresenter']);
});
