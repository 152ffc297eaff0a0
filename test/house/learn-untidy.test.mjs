// Samples as they are in apps that have grown: parts under other names, listeners in contracts, shared resources.
import { describe, expect, it } from 'vitest';
import { activity, java, kotlin, learn } from '../fixtures/house-styles/samples.mjs';

const sources = ({ names }) => names.filter((name) => !name.endsWith('.xml')).sort();
const screen = (name, header, members = '') => java(`public class ${name} ${header} {\n${members}\n}`);

describe('a listener that the contract brings', () => {
  const follow = (listeners, members) =>
    learn({
      'Picker.java': java('public class Picker {\n    interface Callback { void onPicked(int at); }\n}'),
      'LoginView.java': java(`interface LoginView extends LibraryView, ${listeners} {\n}`),
      'LoginActivity.java': activity({ header: 'extends LibraryActivity implements LoginView', members }),
    }).read;

  it('goes with its methods, even beside a library base', () => {
    const read = follow(
      'Picker.Callback, View.OnClickListener, OnCheckedChangeListener',
      `    @Override public void onPicked(int at) { }
    @Override public void onClick(View view) { }
    @Override public void onCheckedChanged(CompoundButton button, boolean on) { }
    @Override public void setUp() { }`,
    );
    expect(read('SignupView.java')).toContain('extends LibraryView {');
    expect(read('SignupActivity.java')).toContain('setUp');
    expect(read('SignupActivity.java')).not.toMatch(/onPicked|onClick|onChecked/);
  });

  it('stays with its methods where they cannot be told from the base’s', () => {
    const read = follow('RowListener', '    @Override public void onRowClick(int at) { }');
    expect(read('SignupView.java')).toContain('RowListener');
    expect(read('SignupActivity.java')).toContain('onRowClick');
  });
});

describe('the parts of an untidy sample', () => {
  it('include those that the class headers tie to it, whoever else has them', () => {
    const header = 'extends Base<AuthPresenter, SessionModel> implements EntryContract.View';
    const result = learn({
      'LoginPresenter.java': null,
      'LoginActivity.java': screen('LoginActivity', header, '    public void showUser() { }'),
      'OtherActivity.java': screen('OtherActivity', header, '    Object make() { return new AuthPresenter(); }'),
      'AuthPresenter.java': screen('AuthPresenter', 'implements EntryContract.Presenter'),
      'SessionModel.java': screen('SessionModel', 'implements EntryContract.Model'),
      'EntryContract.java': java(
        'interface EntryContract {\n    interface View { void showUser(); }\n    interface Presenter {}\n    interface Model {}\n}',
      ),
    });
    expect(result.read('SignupActivity.java')).toContain(
      'extends Base<SignupPresenter, SignupModel> implements SignupContract.View {\n}',
    );
    expect(result.problems).toEqual([]);
    expect(result.project.json(['inspect']).screens).toEqual(['Login', 'Other', 'Signup']);
  });

  it.each([
    ['ILogin', 'ISignup'],
    ['Login', 'Signup'],
  ])('include a contract that is only called %s', (contract, copy) => {
    const { read } = learn({
      [`${contract}.java`]: java(
        `interface ${contract} {\n    interface View {}\n    interface Presenter { void logIn(); }\n}`,
      ),
      'LoginActivity.java': screen('LoginActivity', `extends Base<LoginPresenter> implements ${contract}.View`),
      'LoginPresenter.java': screen(
        'LoginPresenter',
        `implements ${contract}.Presenter`,
        '    public void logIn() { }',
      ),
    });
    expect(read(`${copy}.java`)).not.toContain('logIn');
    expect(read('SignupPresenter.java')).toContain(`implements ${copy}.Presenter {\n}`);
  });

  it.each([
    ['a Parcelable', 'class LoginModel implements Parcelable {\n}'],
    ['a bean', 'class LoginModel {\n    String mUser;\n    String getUser() { return mUser; }\n}'],
  ])('leave out a model that is %s', (_, model) => {
    const presenter = screen('LoginPresenter', '', '    LoginModel last;');
    const result = learn({ 'LoginModel.java': java(model), 'LoginPresenter.java': presenter });
    expect(sources(result)).toEqual(['SignupActivity.java', 'SignupPresenter.java']);
  });

  it('leave out an Activity of that name that the Fragment only opens', () => {
    const result = learn({
      'LoginActivity.java': screen('LoginActivity', 'extends Base<LoginStepPresenter>'),
      'LoginStepPresenter.java': screen('LoginStepPresenter', ''),
      'LoginFragment.java': screen(
        'LoginFragment',
        'extends Part<LoginPresenter>',
        '    Object next = LoginActivity.class;',
      ),
    });
    expect(sources(result)).toEqual(['SignupFragment.java', 'SignupPresenter.java']);
  });
});

describe('an Activity with a Fragment', () => {
  const fragment = screen('LoginFragment', 'extends Part<LoginPresenter>');

  it('is said not to show it, where the sample does so in a pager', () => {
    const { read, problems } = learn({
      'LoginFragment.java': fragment,
      'LoginActivity.java': activity({
        members: '    List<Fragment> pages = new ArrayList<>();',
        onCreate: 'LoginFragment first = new LoginFragment();\n        pages.add(first);',
      }),
    });
    expect(read('SignupActivity.java')).not.toMatch(/pages|first/);
    expect(problems.map(({ message }) => message)).toContain('SignupActivity does not show SignupFragment yet.');
  });

  it('gives way to the Fragment, where it only shares the contract', () => {
    const result = learn({
      'LoginContract.java': java('interface LoginContract {\n    interface Host {}\n}'),
      'LoginPresenter.java': screen('LoginPresenter', '', '    LoginContract.Host host;'),
      'LoginFragment.java': fragment,
      'LoginActivity.java': screen('LoginActivity', 'extends Base<BasePresenter> implements LoginContract.Host'),
    });
    expect(sources(result)).toEqual(['SignupContract.java', 'SignupFragment.java', 'SignupPresenter.java']);
  });

  it('is not registered if it is a Fragment in all but name', () => {
    const { names } = learn({ 'LoginActivity.java': screen('LoginActivity', 'extends BaseFragment<LoginPresenter>') });
    expect(names).not.toContain('AndroidManifest.xml');
  });
});

describe('what echoes the sample', () => {
  it('is renamed in variables and factories, and never so that two names meet', () => {
    const { read } = learn({
      'LoginView.java': java('interface LoginView {\n}'),
      'LoginPresenter.java': screen(
        'LoginPresenter',
        '',
        '    LoginView userLoginFormView;\n    void setView(LoginView loginView) { userLoginFormView = loginView; }',
      ),
      'LoginActivity.java': activity({
        members: `    LoginPresenter mLoginFormPresenter;
    static Intent getLoginIntent(Context context) { return new Intent(context, LoginActivity.class); }`,
      }),
    });
    expect(read('SignupActivity.java')).not.toContain('Login');
    expect(read('SignupPresenter.java')).toContain('userLoginFormView = signupView;');
  });

  it('is left out of the layout’s name and size, and of a method that is emptied', () => {
    const { read } = learn({
      'LoginActivity.java': activity({
        header: 'extends LibraryActivity',
        members: `    @SuppressLint("SetTextI18n") @Override void setUp() { total.setText("a" + 1); }
    @Override Context context() { return window.getContext(); }`,
      }).replace('activity_login', 'login_form_layout'),
      'app/src/main/res/layout/login_form_layout.xml':
        '<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:layout_width="250dp" />',
    });
    expect(read('signup_layout.xml')).toContain('layout_width="match_parent"');
    expect(read('SignupActivity.java')).toContain('    @Override void setUp() { }');
    expect(read('SignupActivity.java')).toContain('return window.getContext();');
  });

  it('gives way to the new name in a property that names the screen', () => {
    const { read } = learn({
      'LoginActivity.java': null,
      'LoginActivity.kt': kotlin(
        'class LoginActivity : Base<LoginPresenter>() {\n    override val screenName = "entry"\n}',
      ),
    });
    expect(read('SignupActivity.kt')).toContain('screenName = "Signup"');
  });

  it('keeps two presenters apart', () => {
    const result = learn({
      'LoginPresenter.java': java('interface LoginPresenter {\n}'),
      'SimpleLoginPresenter.java': screen('SimpleLoginPresenter', 'implements LoginPresenter'),
      'LoginActivity.java': activity().replace('new Login', 'new SimpleLogin'),
    });
    expect(sources(result)).toEqual(['SignupActivity.java', 'SignupPresenter.java', 'SimpleSignupPresenter.java']);
  });

  it('is pointed out in a route and a theme', () => {
    const { problems } = learn({
      'LoginActivity.java': activity().replace('public class', '@Route(path = Paths.ENTRY)\npublic class'),
      'app/src/main/AndroidManifest.xml': `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application>
        <activity android:name="com.x.login.LoginActivity" android:theme="@style/SplashTheme" />
    </application>
</manifest>`,
    });
    expect(problems.map(({ message }) => message)).toEqual([
      'SignupActivity has the same @Route as LoginActivity, and may open in its place.',
      'SignupActivity has the theme @style/SplashTheme, as LoginActivity does.',
    ]);
  });
});

describe('the way to open a screen', () => {
  it('is the plainest one, and is called with the arguments that it still takes', () => {
    const { read, usage } = learn({
      'LoginActivity.java': activity({
        members: `    static Intent forOAuth(Context context) { return new Intent(context, LoginActivity.class); }
    static Intent newIntent(Context context, int id) { return new Intent(context, LoginActivity.class); }`,
      }),
    });
    expect(read('SignupActivity.java')).not.toContain('OAuth');
    expect(usage).toEqual(['startActivity(SignupActivity.newIntent(context));']);
  });

  it('is none that ends in another screen', () => {
    const members = `    static Intent of(Context context, Uri link) {
        if (link != null) return new Intent(context, LoginActivity.class);
        return new Intent(context, HomeActivity.class);
    }`;
    expect(learn({ 'LoginActivity.java': activity({ members }) }).read('SignupActivity.java')).not.toContain('Home');
  });

  it('still shows a dialog', () => {
    const { read } = learn({
      'LoginActivity.java': null,
      'LoginDialog.java': screen(
        'LoginDialog',
        'extends BaseDialog<LoginPresenter>',
        '    static void show(FragmentManager manager, int id) { new LoginDialog().show(manager, "tag"); }',
      ),
    });
    expect(read('SignupDialog.java')).toContain(
      'show(FragmentManager manager) { new SignupDialog().show(manager, "tag"); }',
    );
  });
});
