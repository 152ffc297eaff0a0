import { expect, it } from 'vitest';
import { compared, has, java, learned, onCreate, sampleAmong } from '../support.mjs';

const both = { onCreate: 'bar.setDisplayHomeAsUpEnabled(true);\nbar.setElevation(0);' };

it('keeps what the screens with a bar all do to it, though most screens have none', () => {
  expect(compared(both, both, both, {}, {}, {}, {})).toContain('bar.setElevation(0);');
  const arrow = { onCreate: 'bar.setDisplayHomeAsUpEnabled(true);' };
  expect(compared(both, both, arrow, {}, {}, {}, {})).not.toContain('setElevation');
});

it('knows a view by its id, whatever each screen calls the field', () => {
  const screen = (name) => ({ members: `@BindView(R.id.logo) View ${name};`, onCreate: `${name}.spin();` });
  expect(compared(screen('mark'), screen('brand'), screen('icon'))).toContain('mark.spin();');
});

it(
  'releases static state that it keeps',
  has(
    'Presenter.forget();',
    onCreate('presenter = LoginPresenter.get();', '@Override void onDestroy() {\nLoginPresenter.forget();\n}'),
    java(`class LoginPresenter {
static LoginPresenter kept;
static LoginPresenter get() {\nkept = new LoginPresenter();\nreturn kept;\n}
static void forget() {\nkept = null;\n}
}`),
  ),
);

it('passes nothing to a base that takes any number of things', () => {
  const withBase = (parameter, body = '') => ({
    'LoginPresenter.java': null,
    'LoginPresenter.kt': 'class LoginPresenter(private val signIn: SignIn) : Base(signIn)',
    'Base.kt': `open class Base(${parameter}) ${body}`,
  });
  expect(learned(withBase('vararg jobs: Job'))).not.toContain('signIn');
  expect(learned(withBase('vararg jobs: Job', '{\nconstructor(job: SignIn) : this()\n}'))).toContain('Base(signIn)');
  expect(learned(withBase('job: Job'))).toContain('Base(signIn)');
});

it('prefers a sample whose copy has no dependency that is rare', () => {
  const needy = { presenterHeader: 'extends Base', presenter: '$Presenter(Lock lock) {\nsuper(lock);\n}' };
  const plain = { presenterHeader: 'extends Base', presenter: `void help() {\n${'ask$(lock, 1);\n'.repeat(40)}}` };
  expect(sampleAmong({ Ab: needy, Cart: plain, Feed: plain })).toBe('Cart');
});

it('prefers a sample in the area that nearly all screens are in', () => {
  const main = { home: 'main' };
  expect(sampleAmong({ Ab: { home: 'auth' }, Cart: main, Feed: main, Help: main })).toBe('Cart');
});

it(
  'keeps the call that aims a factory’s intent',
  has(
    'intent.setClass(from, {{name}}Activity.class);',
    onCreate(
      '',
      'static void open(Context from) {\nIntent intent = new Intent();\nintent.setClass(from, LoginActivity.class);\nfrom.startActivity(intent);\n}',
    ),
  ),
);
