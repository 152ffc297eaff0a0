import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { base, group, learned, onCreate } from '../support.mjs';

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

/** Three screens whose layout has these views, and a variable for the presenter. */
function tapping(views, pieces, ...parts) {
  const screens = group(...Array(3).fill({ onCreate: 'binding.setActions(presenter);', ...pieces }));
  const layouts = ['Login', 'Cart', 'Feed'].map((name) => {
    const data = `<data><variable name="actions" type="com.x.${name.toLowerCase()}.${name}Presenter" /></data>`;
    const layout = `<layout ${XMLNS}>${data}<LinearLayout>${views}</LinearLayout></layout>`;
    return { [`app/src/main/res/layout/activity_${name.toLowerCase()}.xml`]: layout };
  });
  return learned(screens, ...layouts, ...parts);
}

const barWith = (expression) => `<LinearLayout>
  <ImageView android:src="@drawable/ic_back" android:onClick="@{${expression}}" />
  <TextView android:text="@{heading}" /></LinearLayout>`;

it.each([
  ['() -> actions.leave()', ''],
  ['(view) -&gt; actions.leave(view)', 'View tapped'],
  ['view -> actions.leave()', ''],
  ['actions::leave', 'View tapped'],
])('keeps an arrow’s @{%s}, with the method that closes the screen', (expression, parameter) => {
  const presenter = `void leave(${parameter}) {\nsave();\nrouter.exit();\n}\nvoid save() {\nx$y();\n}`;
  const text = tapping(barWith(expression), { presenter });
  expect(text).toContain(`android:onClick="@{${expression}}"`);
  expect(text).toContain(`void leave(${parameter}) {\nrouter.exit();`);
  expect(text).toContain('android:text="{{titleCase name}}"');
});

it('drops a tap whose method goes, though the Activity’s base has one of that name', () => {
  const pieces = {
    imports: 'import com.x.login.Base;',
    header: 'extends Base',
    presenter: 'void leave() {\nsave();\n}\nvoid save() {\nx$y();\n}',
  };
  expect(tapping(barWith('() -> actions.leave()'), pieces, base('void leave() { }'))).not.toContain('actions.leave');
});

it('keeps a button with its method where all screens have the same, and else neither', () => {
  const button = '<ImageView android:id="@+id/menu" android:onClick="@{() -> actions.menu()}" />';
  expect(tapping(button, { presenter: 'void menu() {\nrouter.openDrawer();\n}' })).toContain('actions.menu()');
  expect(tapping(button, { presenter: 'void menu() {\nrouter.open(x$y);\n}' })).not.toContain('id/menu');
});
