// What stays keeps all that it depends on, and a habit that depends on a feature goes.
import { describe, expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import {
  FRAGMENT,
  activity,
  alike,
  base,
  compared,
  drops,
  has,
  java,
  kotlinActivity,
  learned,
  onCreate,
  presenter,
} from '../support.mjs';

const kotlinPresenter = (text) => ({ 'LoginPresenter.java': null, 'LoginPresenter.kt': text });
const ADAPTER = java('class LoginAdapter { }');

describe('what stays keeps', () => {
  it(
    'the assignment to an inherited field that it reads',
    has(
      'page = load();',
      onCreate('page = load();\nsetContentView(page.root);', '', 'extends Base'),
      base('Page page;'),
    ),
  );
  it(
    'a guard above it',
    has('if (savedState != null) return;', onCreate('if (savedState != null) return;\ninject(this);')),
  );
  it('no guard on the state of the sample', drops('signedIn', onCreate('if (signedIn) return;\ninject(this);')));
  it(
    'the helper that adds the Fragment',
    has(
      'change.commit();',
      onCreate(
        'put(new LoginFragment());',
        'void put(Fragment page) {\nChange change = begin();\nchange.add(page);\nchange.commit();\n}',
      ),
      FRAGMENT,
    ),
  );
  it(
    'the release of what ButterKnife bound',
    has(
      'unbinder.unbind();',
      onCreate(
        'unbinder = ButterKnife.bind(this);',
        'Unbinder unbinder;\n@Override void onDestroy() { unbinder.unbind(); }',
      ),
    ),
  );
  it(
    'the parameters of a method that it refers to',
    has('void show(int code)', onCreate('inject(this::show);', 'void show(int code) { }')),
  );
  it('the variable that it sets on a data binding', () => {
    const layout = `<layout ${XMLNS}><data><variable name="logic" type="com.x.login.LoginPresenter" /></data><FrameLayout /></layout>`;
    const text = learned(onCreate('setContentView(R.layout.activity_login);\ninject(binding.setLogic(presenter));'), {
      'app/src/main/res/layout/activity_login.xml': layout,
    });
    expect(text).toMatch(/name="logic"\s+type="\{\{package\}\}\.\{\{name\}\}Presenter"/);
  });
  it('the method of the contract that it calls through a base', () => {
    const text = alike({
      header: 'extends Activity implements $View',
      members: '@Override public void wave() { }',
      presenter: '@Override void start() { audience().wave(); }',
      presenterHeader: 'extends LibraryPresenter<$View>',
      more: { '$View.java': 'interface $View { void wave(); }' },
    });
    expect(text).toContain('interface {{name}}View { void wave(); }');
  });
});

describe('an assisted injection', () => {
  const assisted = (supertype) =>
    learned(
      kotlinActivity(
        '@Inject lateinit var maker: LoginPresenter.Maker\noverride fun onStart() {\npresenter = maker.make(7)\n}',
      ),
      kotlinPresenter(`class LoginPresenter @AssistedInject constructor(@Assisted id: Int) : ${supertype} {
        @AssistedFactory\ninterface Maker {\nfun make(id: Int): LoginPresenter\n}\n}`),
    );

  it('loses a parameter on both sides', () =>
    expect(assisted('Core()')).toMatch(/make\(\)[^]*constructor\(\)[^]*fun make\(\)/));
  it('or keeps it on both', () => expect(assisted('Core(id)')).toMatch(/make\(7\)[^]*@Assisted id[^]*make\(id: Int\)/));
});

it('an attach call loses its extra argument, and the overload that took it', () => {
  const text = learned(
    onCreate('presenter.attach(this, id);'),
    presenter('void attach(LoginActivity view, int id) { super.attach(view); load(id); }', 'extends Core'),
    java('class Core { void attach(Object view) { } }'),
  );
  expect(text).toContain('presenter.attach(this);');
  expect(text).not.toContain('void attach');
});

it(
  'a `with` block goes once it is empty',
  drops(
    'with(',
    kotlinActivity('override fun onResume() {\nwith(presenter) {\nweigh()\n}\n}'),
    presenter('void weigh() { }'),
  ),
);

it('a model serves only the contract of the new screen', () => {
  const text = learned(
    activity('', 'extends Activity implements LoginContract.View'),
    java('interface LoginContract { interface View { } interface Model { } }'),
    java('interface PlumContract { interface Model { } }'),
    java('class LoginModel implements LoginContract.Model, PlumContract.Model { }'),
  );
  expect(text).toContain('implements {{name}}Contract.Model {');
});

describe('a habit goes when it needs', () => {
  const without =
    (text, pieces, ...parts) =>
    () => {
      const set = alike({ ...pieces, onCreate: `glow();\n${pieces.onCreate ?? ''}` }, ...parts);
      expect(set).toContain('glow();');
      expect(set).not.toContain(text);
    };
  const rows = '$Adapter rows = new $Adapter();';

  it('a class of the sample', without('rows', { members: rows, onCreate: 'list.show(rows);' }, ADAPTER));
  it('the arguments', without('tag(', { onCreate: 'tag(getIntent().getAction());' }));
  it('a field that nothing fills', without('timer', { members: 'Timer timer;', onCreate: 'timer.start();' }));
  it('a shared method for the sample', without('Rows', { onCreate: 'Rows.add$Rows(list);' }, java('class Rows { }')));
  it(
    'the pager’s adapter',
    without('tabs', { members: rows, onCreate: 'pager.setAdapter(rows);\ntabs.follow(pager);' }, ADAPTER),
  );
  it(
    'an item of the sample’s menu',
    without('findItem', {
      members: '@Override void onCreateOptionsMenu(Menu menu) {\nfill(R.menu.m$, menu);\nmenu.findItem(1).hide();\n}',
    }),
  );
});

it('keeps the part of a guard that checks a parameter which is still used', () => {
  const text = learned(
    kotlinActivity(`companion object {
fun start(host: Activity?, time: Long) {
if (host == null || time == 0L) return
host.startActivity(Intent(host, LoginActivity::class.java))
}
}`),
  );
  expect(text).toContain('fun start(host: Activity?) {\nif (host == null) return\nhost.startActivity');
});

it('keeps the throw without which a local would have no value', () => {
  const choice = (target) => `if (isHosted) {\n${target} = host;\n} else {\nthrow new Error();\n}\ninject(${target});`;
  expect(learned(onCreate(`Router router;\n${choice('router')}`))).toContain('throw new Error();');
  expect(learned(onCreate(choice('router'), 'Router router;'))).not.toContain('throw');
});

it('keeps the method that is called through a cast', () => {
  const text = learned(
    onCreate('inject(((LoginPresenter) parts.get(0)).name());'),
    presenter('String name() { return "x"; }'),
  );
  expect(text).toContain('String name()');
});

it('keeps the parameter that a trailing lambda is for', () => {
  const text = learned(
    kotlinActivity(`override fun onStart() { inject(sync { 1 }) }
private fun sync(onDone: () -> Int = { 0 }): Int { return 2 }`),
  );
  expect(text).toContain('fun sync(onDone');
});

it('hands the presenter to a base, with or without this', () => {
  expect(learned(onCreate('this.adopt(presenter);'))).toContain('this.adopt(presenter);');
});

it('leaves a bus that it joins', () => {
  const joins = { onCreate: 'bus.register(this);' };
  const leaves = { ...joins, members: '@Override void onDestroy() {\nbus.unregister(this);\n}' };
  expect(compared(leaves, joins, joins)).toContain('bus.unregister(this);');
  expect(compared(leaves, {}, {})).not.toContain('bus.');
});
