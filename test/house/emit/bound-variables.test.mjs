import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { learned, onCreate } from '../support.mjs';

const bound = (data, statement) =>
  learned(
    onCreate(
      `ActivityLoginBinding views = DataBindingUtil.setContentView(this, R.layout.activity_login);\n${statement}`,
    ),
    {
      'app/src/main/res/layout/activity_login.xml': `<layout ${XMLNS}><data>${data}</data><FrameLayout /></layout>`,
    },
  );

it('gives a variable and its setter the same new name', () => {
  const text = bound(
    '<variable name="loginPresenter" type="com.x.login.LoginPresenter" />',
    'views.setLoginPresenter(presenter);',
  );
  expect(text).toContain('views.set{{name}}Presenter(presenter);');
  expect(text).toContain('name="{{camelCase name}}Presenter"');
});

it('writes out a type that the layout imported', () => {
  const data = '<import type="com.x.login.LoginPresenter" /><variable name="actions" type="LoginPresenter" />';
  expect(bound(data, 'views.setActions(presenter);')).toContain('type="{{package}}.{{name}}Presenter"');
});

it('gives the usual name to a binding class that the sample’s layout named', () => {
  const layout = `<layout ${XMLNS}><data class="DoorBinding" /><FrameLayout /></layout>`;
  const code = onCreate('views = DataBindingUtil.setContentView(this, R.layout.activity_login);', 'DoorBinding views;');
  const text = learned(code, { 'app/src/main/res/layout/activity_login.xml': layout });
  expect(text).toContain('Activity{{pascalCase (snakeCase name)}}Binding views;');
});
