import { describe, expect, it } from 'vitest';
import { STEPS } from '../../../src/house/check/lost-steps';
import {
  FRAGMENT,
  activity,
  base,
  compared,
  group,
  drops,
  has,
  java,
  kotlinActivity,
  learned,
  namesOf,
  onCreate,
  presenter,
  screen,
  testRules,
} from '../support.mjs';

/** Code that runs only after a tap is never taken for set-up. */
const onTap = (statement) => onCreate(`button.onTap(() -> ${statement});`);

testRules(namesOf(STEPS), {
  'creates-presenter': has('does not create its presenter', onTap('use(new LoginPresenter())')),
  'gives-view': has('does not give the presenter its view', onTap('presenter.tie(this)')),
  injects: has('does not inject itself', onTap('graph.inject(this)')),
  'sets-content': has('does not set its content view', onTap('setContentView(page)')),
  'builds-with-anko': has(
    'does not build its root view',
    kotlinActivity('override fun AnkoContext<Any>.initView() {\nverticalLayout { form() }\n}', 'LibraryActivity()'),
  ),
  'names-layout': has('does not show its layout', onTap('frame.fillWith(R.layout.activity_login)')),
});

it('names the file and the line of the sample', () => {
  expect(learned(onTap('graph.inject(this)'))).toMatch(/login\/LoginActivity\.java",\s+"line": 7/);
});
it('finds a Safe Args class', has('still uses LoginActivityArgs', onCreate('inject(LoginActivityArgs.of(this));')));
it('finds arguments that nothing passes', has('reads the arguments', onCreate('inject(getIntent());')));
it(
  'finds a field that nothing fills',
  has(
    'uses graph, and nothing assigns it',
    onCreate('graph.inject(this);', 'Graph graph;\nvoid onTap() { graph = make(); }'),
  ),
);
it('finds a presenter that nothing implements', has('Nothing implements', java('interface LoginPresenter { }')));
it(
  'finds a stub that a base calls',
  has(
    'source gives null',
    presenter('@Override Source source() { return api.users(); }', 'extends Core'),
    java('abstract class Core { abstract Source source();\nvoid start() { source().open(); } }'),
  ),
);
it('finds a class that no other screen uses', () => {
  const listing = (item) => ({
    header: `extends ListActivity<${item}>`,
    more: { [`${item}.java`]: `class ${item} { }` },
  });
  expect(compared(listing('User'), listing('Order'), listing('Post'))).toContain('still uses User');
});
it('says nothing of an override that is complete', () => {
  expect(learned(activity('@Override void refresh() { }', 'extends LibraryActivity'))).not.toContain('"solution"');
});
it('finds a presenter that only another screen creates', () => {
  const parts = [
    java('interface LoginView { void setPresenter(LoginPresenter presenter); }'),
    presenter('LoginView view;\nLoginPresenter(LoginView view) {\nthis.view = view;\nview.setPresenter(this);\n}'),
  ];
  const view = (members) =>
    activity(
      `public void setPresenter(LoginPresenter given) { presenter = given; }\n${members}`,
      'extends Activity implements LoginView',
    );
  expect(learned(...parts, view(''))).toContain('view.setPresenter(this);');
  expect(learned(...parts, view(''))).toContain('Nothing creates {{name}}Presenter');
  const creating = view('@Override void onCreate(Bundle state) { new LoginPresenter(this); }');
  expect(learned(...parts, creating)).not.toContain('Nothing creates');
});
it('finds a class in the sample’s file that is written against its parts', () => {
  const files = kotlinActivity('override fun onCreate(state: Bundle?) {\nGlue(this).inject(this)\n}');
  files['LoginActivity.kt'] += '\nclass Glue(val screen: LoginActivity)';
  expect(learned(files)).toContain('still uses Glue');
});
it('finds a top-level constant of the sample’s', () => {
  const files = kotlinActivity('override fun onCreate(state: Bundle?) {\ninject(LOGIN_SCOPE)\n}');
  files['LoginActivity.kt'] = `import com.x.login.di.LOGIN_SCOPE\n${files['LoginActivity.kt']}`;
  expect(learned(files)).toContain('still uses LOGIN_SCOPE');
});
it(
  'finds a base that was made for the sample',
  has(
    'still uses LoginShell',
    activity('', 'extends LoginShell'),
    java('public abstract class LoginShell extends Activity { }'),
  ),
);
it(
  'finds a Fragment that only an emptied list of pages holds',
  has(
    'does not show {{name}}Fragment',
    FRAGMENT,
    java(`class LoginActivity extends Pager {
@Override List<Fragment> pages() {
Pages all = new Pages();
all.add(new LoginFragment());
return all;
}
}`),
  ),
);
it(
  'finds arguments that the presenter reads',
  has(
    'reads the arguments',
    presenter('LoginActivity view;\nLoginPresenter(LoginActivity given) { view = given.at(given.getIntent()); }'),
  ),
);

it(
  'finds a class that is written for the sample’s view',
  has(
    'uses Memo, which is written for the classes of Login',
    onCreate('inject(new Memo(this));'),
    java('public class Memo { Memo(LoginActivity screen) { } }'),
  ),
);
it(
  'finds such a function',
  has('uses paramsFor, which is written', kotlinActivity('override fun onStart() { inject(paramsFor(this)) }'), {
    'params.kt': 'fun paramsFor(screen: LoginActivity) = listOf(screen)',
  }),
);

describe('beside other screens', () => {
  const viewed = { header: 'extends Activity implements $View', more: { '$View.java': 'interface $View { }' } };

  it('finds that nothing implements the view', () => {
    const login = { more: viewed.more, presenter: 'LoginView view;' };
    expect(compared(login, viewed, viewed)).toContain('Nothing implements {{name}}View');
    expect(compared(viewed, viewed, viewed)).not.toContain('Nothing implements');
  });

  it('finds the view of another screen', () => {
    const borrowing = { imports: 'import com.x.cart.CartView;', presenterHeader: 'extends Base<CartView>' };
    expect(compared(borrowing, viewed, borrowing)).toContain('still uses CartView');
  });

  it('finds that the sample has no layout', () => {
    const unseen = java('class LoginActivity extends Activity {\nLoginPresenter presenter;\n}');
    expect(learned(screen('Cart'), screen('Feed'), unseen)).toContain('has no layout');
    expect(compared({}, {}, {})).not.toContain('has no layout');
  });
});

it('finds a long inner class that stays whole', () => {
  const inner = (lines) => onCreate('setContentView(new Ui());', `class Ui {\n${'int a;\n'.repeat(lines)}}`);
  expect(learned(inner(30))).toContain('has a whole copy of Ui');
  expect(learned(inner(3))).not.toContain('whole copy');
});

it('finds that the screen never names its presenter, where the others do', () => {
  const unwired = java('class LoginActivity extends Activity implements LoginView { }');
  const parts = [unwired, java('interface LoginView { }'), presenter('LoginView view;')];
  expect(learned(screen('Cart'), screen('Feed'), ...parts)).toContain('does not use its presenter');
});

it('finds the sample’s arguments in a factory that stays', () => {
  const members = `static Intent open(Context from, long id) {
Intent intent = new Intent(from, $Activity.class);
intent.putExtra(KEY_ID, id);
return intent;
}`;
  const reading = base('void read() { getArguments().get(KEY); }');
  const screens = (others) =>
    group(
      ...[{ members }, others, others].map((each) => ({
        ...each,
        imports: 'import com.x.login.Base;',
        header: 'extends Base',
      })),
    );
  expect(learned(screens({}), reading)).toContain('is opened with the arguments of Login');
  expect(learned(screens({ members }), reading)).not.toContain('is opened with');
});

it('finds a Back handler that was emptied', () => {
  const handling = (statement) => ({
    imports: 'import com.x.login.Base;',
    header: 'extends Base',
    views: '<ImageView android:src="@drawable/ic_back" />',
    members: `@Override void onBack() {\n${statement}\n}`,
  });
  const screens = group(handling('save(getIntent());'), handling('a();'), handling('b();'));
  expect(learned(screens, base('abstract void onBack();'))).toContain('does nothing in onBack');
});

it('finds two fields that get one name', () => {
  const two = activity(
    'LoginPresenter loginPresenter;\nSubmitPresenter submitPresenter;',
    'extends Base<SubmitPresenter>',
  );
  const submit = java('class SubmitPresenter extends Brain<LoginActivity> { }');
  expect(learned(two, submit)).toContain('Presenter is declared twice');
});

it(
  'finds an injection under a longer name that only a feature made',
  has('does not inject itself', onCreate('ButterKnife.inject(this);', 'void pay() {\ngraph.injectLogin(this);\n}')),
);

it(
  'takes no other call that starts with inject for an injection',
  drops('inject', activity('void pay() {\nweb.injectScript(this);\n}')),
);

it(
  'finds a presenter that hands itself to the screen’s class, and that nothing creates',
  has('Nothing creates', presenter('LoginPresenter(LoginActivity screen) { screen.presenter = this; }')),
);
