import { it } from 'vitest';
import { CONNECTOR_RULES, FIELD_RULES, PROVIDER_RULES } from '../../../../src/house/slice/rules/members';
import { activity, base, drops, has, java, kotlinActivity, namesOf, presenter, testRules } from '../../support.mjs';

const daggerModule = (member) => java(`@Module abstract class LoginActivityModule {\n${member}\n}`);
const kotlinModule = (member) => ({ 'LoginActivityModule.kt': `@Module class LoginActivityModule {\n${member}\n}` });

testRules(namesOf(FIELD_RULES, CONNECTOR_RULES, PROVIDER_RULES), {
  'part-in-screen': [has('Presenter presenter;'), drops('Tracker', activity('@Inject Tracker tracker;'))],
  'layout-field': [
    has('val layoutRes', kotlinActivity('override val layoutRes = R.layout.activity_login')),
    drops('val row', kotlinActivity('val row = R.layout.row')),
  ],
  'binding-field': has('Views binding;', activity('Views binding;')),
  'part-in-part': [has('Activity screen;', presenter('LoginActivity screen;')), drops('Api', presenter('Api api;'))],
  'framework-callback': has('void ready()', activity('@AfterViews void ready() { }')),
  'detach-method': [
    has('void onDestroy()', presenter('void onDestroy() { }')),
    drops('reload', presenter('void reload() { }')),
  ],
  'view-assignment': has('void leave()', presenter('LoginActivity screen;\nvoid leave() { screen = null; }')),
  'part-setter': [
    has('void hold(', activity('void hold(LoginPresenter given) { presenter = given; }')),
    drops('void log(', activity('void log(LoginPresenter given) { }')),
  ],
  'provides-part-type': [
    has('host()', daggerModule('@Provides LoginActivity host() { return null; }')),
    drops('api()', daggerModule('@Provides Api api() { return new Api(); }')),
  ],
  'provides-cast-part': has('fun host(', kotlinModule('@Provides fun host(given: Activity) = given as LoginActivity')),
  'provides-new-part': has(
    'start()',
    daggerModule('@Provides Startable start() { return wrap(new LoginPresenter()); }'),
  ),
  'binds-part': has('host(', daggerModule('@Binds abstract Activity host(LoginActivity activity);')),
  'provides-given-part': [
    has('start(', daggerModule('@Provides Startable start(LoginPresenter given) { return given; }')),
    has('start(', kotlinModule('@Provides fun start(given: LoginPresenter) = given as Startable')),
  ],
  'provides-mvp-type': has('MvpView view()', daggerModule('@Provides MvpView view() { return null; }')),
});

it(
  'keeps a provider of what is injected, where only a cast gives its type',
  has(
    'fun api(',
    kotlinModule('@Provides fun api(real: RealApi) = real as Api'),
    base('@Inject Api api;'),
    kotlinActivity('', 'Base()'),
  ),
);
