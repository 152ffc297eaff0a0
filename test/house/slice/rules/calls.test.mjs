import { CALL_RULES } from '../../../../src/house/slice/rules/calls';
import {
  FRAGMENT,
  drops,
  dropsStatement,
  has,
  java,
  keepsStatement,
  namesOf,
  onCreate,
  presenter,
  testRules,
} from '../../support.mjs';

const FACTORY = java(`class LoginFragment extends Fragment {
LoginPresenter presenter;
static Fragment newInstance() { return new LoginFragment(); }
}`);

testRules(namesOf(CALL_RULES), {
  'part-construction': [
    has('new {{name}}Presenter()', onCreate('new LoginPresenter();')),
    has('new {{name}}Fragment()', onCreate('pager.put(new LoginFragment());'), FRAGMENT),
    drops('new Row', onCreate('new Row(R.layout.activity_login);', 'class Row { }')),
  ],
  'constructor-delegation': [
    has(
      'super(schedulers);',
      presenter('@Inject LoginPresenter(Schedulers schedulers) {\nsuper(schedulers);\n}', 'extends Core'),
    ),
    drops('super();', presenter('@Inject LoginPresenter() {\nsuper();\n}', 'extends Core')),
  ],
  'super-call': dropsStatement('super.setContentView(view);'),
  injection: [keepsStatement('AndroidInjection.inject(this);'), dropsStatement('Analytics.track(this);')],
  'content-view': keepsStatement('setContentView(root);'),
  'dagger-component': keepsStatement('DaggerAppComponent.create();'),
  'own-layout': [
    has('useLayout(', onCreate('useLayout(R.layout.activity_login);')),
    drops('useLayout(', onCreate('useLayout(R.layout.banner);')),
  ],
  butterknife: [keepsStatement('ButterKnife.bind(this);'), dropsStatement('ButterKnife.bind(header);')],
  'own-method': [
    has('pager.put(', onCreate('pager.put(LoginFragment.newInstance());'), FACTORY),
    drops('signIn', onCreate('presenter.signIn(this);'), presenter('void signIn(Context context) { }')),
  ],
  'fragment-transaction': [
    has('transaction.replace(', onCreate('transaction.replace(1, page);', 'LoginFragment page;'), FRAGMENT),
    dropsStatement('transaction.replace(1, other);'),
  ],
  'presenter-attach': [keepsStatement('presenter.attach(screen);'), dropsStatement('adapter.attach(screen);')],
  'part-given-to-part': [
    keepsStatement('presenter.connect(this, extra);'),
    dropsStatement('presenter.connect(extra);'),
  ],
  'part-given-to-base': [
    keepsStatement('register(presenter);'),
    dropsStatement('adapter.register(presenter);'),
    dropsStatement('adapter.show(rowsOf(presenter));'),
  ],
  'part-given-to-binding': [
    has('views.setActions(', onCreate('views.setActions(presenter);', 'ActivityLoginBinding views;')),
    dropsStatement('adapter.setActions(presenter);'),
  ],
  'inflates-itself': has(
    'inflate(context, 1, this);',
    java('interface LoginView { }'),
    java('class LoginPanel implements LoginView { LoginPanel() { inflate(context, 1, this); } }'),
    onCreate('', 'LoginPanel panel; LoginView view;'),
  ),
  'lifecycle-observer': [
    keepsStatement('getLifecycle().addObserver(presenter);'),
    dropsStatement('getLifecycle().addObserver(tracker);'),
  ],
});
