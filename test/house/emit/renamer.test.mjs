import { expect, it } from 'vitest';
import { activity, compared, has, java, kotlinActivity, learned, onCreate, presenter } from '../support.mjs';

it(
  'renames a field that is named after a part',
  has('m{{name}}Presenter;', activity('LoginPresenter mLoginPresenter;')),
);
it(
  'renames one that starts with the name',
  has('{{camelCase name}}Presenter;', activity('LoginPresenter loginPresenter;')),
);
it('renames an inject method', has('inject{{name}}(this)', onCreate('graph.injectLogin(this);')));
it('renames a key', has('"{{snakeCase name}}"', onCreate('inject("login");')));
it('leaves a class that only starts with the name', has('LoginThread.inject', onCreate('LoginThread.inject(this);')));
it('leaves a name that is declared elsewhere', has('inject(loginView)', onCreate('inject(loginView);')));
it(
  'renames a call to the component’s builder as it does the method',
  has(
    '.{{camelCase name}}ActivityModule(module)',
    onCreate('LoginComponent.Builder builder = graph();\nbuilder.loginActivityModule(module).build().inject(this);'),
    java(`@Subcomponent interface LoginComponent {
void inject(LoginActivity activity);
interface Builder { Builder loginActivityModule(Object module); }
}`),
  ),
);
it(
  'renames a contract with no suffix that goes by another name',
  has(
    'interface I{{name}} ',
    java(
      'class LoginActivity extends Screen<IAuth.Presenter> implements IAuth.View { Object made = new AuthPresenter(); }',
    ),
    java('interface IAuth { interface View { } interface Presenter { } }'),
    java('class AuthPresenter implements IAuth.Presenter { }'),
  ),
);

it('follows a Java getter that Kotlin reads as a property', () => {
  const text = learned(
    kotlinActivity('override fun onStart() { presenter = DaggerLoginComponent.create().loginPresenter }'),
    java('@Component interface LoginComponent { LoginPresenter getLoginPresenter(); }'),
  );
  expect(text).toContain('.create().{{camelCase name}}Presenter');
});

it('renames the factory that AutoFactory makes', () => {
  const screen = onCreate('presenter = factory.create();', '@Inject LoginPresenterFactory factory;');
  const text = learned(screen, java('@AutoFactory class LoginPresenter { }'));
  expect(text).toContain('@Inject {{name}}PresenterFactory factory;');
  expect(text).toContain('"notes": []');
});

it('renames a view in the contract that still has another screen’s name', () => {
  const withView = (view) => ({
    header: `extends Activity implements $Contract.${view}`,
    more: { '$Contract.java': `interface $Contract { interface ${view} { } }` },
  });
  expect(compared(withView('IPhoneView'), withView('I$View'))).toContain('interface I{{name}}View');
  expect(compared(withView('IPhoneView'), withView('IPhoneView'))).toContain('interface IPhoneView');
});

it('leaves a view in the contract alone whose name is in lower case', () => {
  const withView = (view) => ({
    header: `extends Activity implements $Contract.${view}`,
    more: { '$Contract.java': `interface $Contract { interface ${view} { } }` },
  });
  const text = compared(withView('phoneView'), withView('I$View'));
  expect(text).toContain('implements {{name}}Contract.phoneView');
  expect(text).toContain('interface phoneView');
});

it('copies a top-level constant that is named after the sample', () => {
  const screen = kotlinActivity('init {\ninject(LOGIN_SCOPE)\n}');
  screen['LoginActivity.kt'] = `const val LOGIN_SCOPE = "LOGIN_SCOPE"\n${screen['LoginActivity.kt']}`;
  const text = learned(screen);
  expect(text).toContain('const val {{constantCase name}}_SCOPE = "{{constantCase name}}_SCOPE"');
  expect(text).not.toContain('LOGIN');
});

it('renames a nested type that wraps the sample’s name', () => {
  const contract = java('interface ILogin { interface View { } interface Presenter { } interface ILoginService { } }');
  const logic = presenter(
    'LoginPresenter(ILogin.ILoginService service) { super(new LoginService()); }',
    'implements ILogin.Presenter',
  );
  const service = java('class LoginService implements ILogin.ILoginService { }');
  const text = learned(activity('', 'extends Activity implements ILogin.View'), logic, service, contract);
  expect(text).toContain('interface I{{name}}Service');
  expect(text).not.toContain('ILoginService');
});
