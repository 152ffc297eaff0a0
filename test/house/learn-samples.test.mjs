// Samples that are awkward in their text, or wired in ways that the house-style fixtures are not.
import { describe, expect, it } from 'vitest';
import { PRESENTER, activity, java, kotlin, learn } from '../fixtures/house-styles/samples.mjs';

describe('the text of a sample', () => {
  const plain = activity({ top: '/* Copyright Zoë */\n' });

  it.each([
    ['a BOM', `\ufeff${plain}`],
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le')],
  ])('gives the same screen with %s', (_, content) => {
    const expected = learn({ 'LoginActivity.java': plain }).read('SignupActivity.java');
    expect(expected).toContain('Copyright Zoë');
    expect(learn({ 'LoginActivity.java': content }).read('SignupActivity.java')).toBe(expected);
  });

  it('gives CRLF and tabs where the project has them', () => {
    const convert = (text) => text.replaceAll('    ', '\t').replaceAll('\n', '\r\n');
    const text = learn({ 'LoginActivity.java': convert(plain), 'LoginPresenter.java': convert(PRESENTER) }).read(
      'SignupActivity.java',
    );
    expect(text).toContain('\r\n\t\tpresenter = new SignupPresenter();\r\n');
    expect(text).not.toMatch(/[^\r]\n/);
  });

  it('carries over nothing garbled from a legacy code page', () => {
    const source = activity({ top: '/* Copyright \xb5\xc7 */\n', onCreate: 'inject(this, "\xc2\xbc\xff"); // \xb5' });
    const text = learn({ 'LoginActivity.java': Buffer.from(source, 'latin1') }).read('SignupActivity.java');
    expect(text).toContain('inject(this, "");');
    expect(text).toMatch(/^[\n -~]+$/);
  });

  it('is never read as a template', () => {
    const line = 'inject(this, new int[][] {{1}}, "{{name}} \\\\{{#if}} {{{");';
    const { read } = learn({ 'LoginActivity.java': activity({ onCreate: line, top: '// Licence: {{author}}\n' }) });
    expect(read('SignupActivity.java')).toContain(line);
    expect(read('SignupActivity.java')).toContain('// Licence: {{author}}\n');
  });
});

describe('the parts of a sample', () => {
  it('include its own Dagger module and component under any name, without their business', () => {
    const { names, read, problems } = learn({
      'LoginActivity.java': activity({
        members: '    @Inject Adapter adapter;',
        onCreate: 'DaggerAuthComponent.builder().loginModule(new LoginModule(this, 3)).build().inject(this);',
      }),
      'AuthComponent.java': java(
        '@Component(modules = LoginModule.class)\ninterface AuthComponent {\n    void inject(LoginActivity a);\n}',
      ),
      'LoginModule.java': java(`@Module
class LoginModule {
    private final int rows;
    LoginModule(LoginActivity activity, int rows) { this.rows = rows; }
    @Provides LoginPresenter provideLoginPresenter() { return new LoginPresenter(); }
    @Provides Adapter provideAdapter() { return new Adapter(rows); }
}`),
    });
    expect(names).toEqual(expect.arrayContaining(['SignupComponent.java', 'SignupModule.java']));
    expect(read('SignupActivity.java')).toContain('DaggerSignupComponent.builder().signupModule(new SignupModule())');
    expect(read('SignupModule.java')).toContain('provideSignupPresenter');
    expect(read('SignupModule.java') + read('SignupActivity.java')).not.toMatch(/Adapter|rows/);
    expect(problems).toEqual([]);
  });

  it('leave out data classes, widgets and app-wide modules that share its name', () => {
    const { names } = learn({
      'LoginPresenter.java': java('public class LoginPresenter {\n    LoginModel last;\n    LoginView widget;\n}'),
      'LoginModel.kt': kotlin('data class LoginModel(val user: String)'),
      'LoginView.java': java('class LoginView extends FrameLayout {\n}'),
      'LoginModule.java': java('@Module\nclass LoginModule {\n}'),
    });
    expect(names.filter((name) => !name.endsWith('.xml'))).toEqual(['SignupActivity.java', 'SignupPresenter.java']);
  });

  it('may be named otherwise than the screen, and the contract’s interfaces anything', () => {
    const { read } = learn(
      {
        'LoginActivity.java': null,
        'SignInActivity.java': activity({ header: 'extends Activity implements LoginContract.Screen' })
          .replace('LoginActivity', 'SignInActivity')
          .replace('LoginPresenter presenter', 'LoginContract.Actions presenter'),
        'LoginContract.java': java(
          'interface LoginContract {\n    interface Screen {}\n    interface Actions { void submit(); }\n}',
        ),
        'LoginPresenter.java': java(
          'class LoginPresenter implements LoginContract.Actions {\n    public void submit() {}\n}',
        ),
      },
      'SignIn',
    );
    expect(read('SignupPresenter.java')).toContain('class SignupPresenter implements SignupContract.Actions {\n}');
    expect(read('SignupContract.java')).not.toContain('submit');
  });
});

describe('what the skeleton leans on', () => {
  const listBase = java('public abstract class ListActivity extends Activity {\n    abstract Object adapter();\n}');

  it('stays, listener and all, and is pointed out', () => {
    const { read, problems } = learn({
      'ListActivity.java': listBase,
      'LoginAdapter.java': java(
        'public class LoginAdapter {\n    LoginAdapter(Taps taps) {}\n    interface Taps { void onTap(); }\n}',
      ),
      'LoginActivity.java': activity({
        header: 'extends ListActivity implements LoginAdapter.Taps, View.OnClickListener',
        members: `    @Override Object adapter() { return new LoginAdapter(this); }
    @Override public void onTap() { finish(); }
    @Override public void onClick(View view) { finish(); }`,
      }),
    });
    const text = read('SignupActivity.java');
    expect(text).toContain('import com.x.login.LoginAdapter;');
    expect(text).toContain('implements LoginAdapter.Taps {');
    expect(text).toContain('public void onTap() { }');
    expect(text).not.toContain('onClick');
    expect(problems[0].message).toBe('Signup still uses LoginAdapter, as Login does.');
  });

  it('includes whatever takes the view, lets it go or sets the layout, under any name', () => {
    const { read } = learn({
      'LoginView.java': java('interface LoginView {\n}'),
      'LoginPresenter.java': java(`class LoginPresenter {
    private LoginView screen;
    void greet(LoginView screen) { this.screen = screen; refresh(); }
    void refresh() { }
    void leave() { screen = null; }
}`),
      'LoginActivity.java': activity({
        header: 'extends Activity implements LoginView',
        members: '    @Override protected void onStop() { super.onStop(); presenter.leave(); }',
        onCreate: 'presenter.greet(this);\n        presenter.refresh();',
      }).replace('setContentView', 'showInDrawer'),
    });
    const text = read('SignupActivity.java');
    for (const call of ['showInDrawer(R.layout.activity_signup)', 'presenter.greet(this)', 'presenter.leave()'])
      expect(text).toContain(call);
    expect(text + read('SignupPresenter.java')).not.toContain('refresh');
  });

  it('includes a subscriber where a base registers with an event bus', () => {
    const { read } = learn({
      'BusActivity.java': java('public class BusActivity extends Activity {\n    void go() { bus.register(this); }\n}'),
      'LoginActivity.java': activity({
        header: 'extends BusActivity',
        members: '    @Subscribe public void onEvent(Event event) { finish(); }',
      }),
    });
    expect(read('SignupActivity.java')).toContain('@Subscribe public void onEvent(Event event) { }');
  });

  it('includes the arguments of a Fragment that still reads them', () => {
    const { read } = learn({
      'LoginActivity.java': null,
      'LoginPresenter.java': null,
      'LoginPresenter.kt': kotlin('class LoginPresenter(id: Long, hint: String) : ItemPresenter(id)'),
      'LoginFragment.kt': kotlin(`private const val ID = "id"

class LoginFragment : Fragment(R.layout.fragment_login) {
    private val presenter by lazy { LoginPresenter(requireArguments().getLong(ID), "Password") }

    companion object {
        fun create(id: Long) = LoginFragment().also { it.arguments = bundleOf(ID to id) }
    }
}`),
    });
    expect(read('SignupFragment.kt')).toContain('private const val ID = "id"');
    expect(read('SignupFragment.kt')).toContain('SignupPresenter(requireArguments().getLong(ID))');
    expect(read('SignupFragment.kt')).toContain('SignupFragment().also { it.arguments = bundleOf(ID to id) }');
  });

  it('is tied to the parent once the view that held it is gone', () => {
    const { read } = learn({
      'LoginActivity.java': activity({ onCreate: 'inject(this, R.id.body);' }),
      'app/src/main/res/layout/activity_login.xml': `<layout xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto">
  <data><variable name="user" type="String" /></data>
  <ConstraintLayout>
    <TextView android:id="@+id/title" />
    <FrameLayout android:id="@+id/body" android:tag="@{user}" app:layout_constraintTop_toBottomOf="@id/title" />
  </ConstraintLayout>
</layout>`,
    });
    const layout = read('activity_signup.xml');
    expect(layout).toContain('app:layout_constraintTop_toTopOf="parent"');
    expect(layout).toContain('<layout xmlns:android');
    expect(layout).not.toMatch(/title|user/);
  });
});
