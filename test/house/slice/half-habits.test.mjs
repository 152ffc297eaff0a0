import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import {
  FRAGMENT,
  activity,
  alike,
  compared,
  group,
  has,
  java,
  kotlinActivity,
  learned,
  onCreate,
  presenter,
  sampleAmong,
} from '../support.mjs';

it('keeps what the method that shows the spinner does', () => {
  const members = '@Override void showLoading() {\nprogress.setVisibility(View.VISIBLE);\n}';
  expect(alike({ header: 'extends LibraryActivity', members })).toContain('progress.setVisibility(View.VISIBLE);');
});

it('keeps a statement that ends the waiting', () => {
  expect(alike({ onCreate: 'showLoading(false);' })).toContain('showLoading(false);');
});

const SETS_UP = 'Manager manager = new Manager();\nmanager.setVertical(true);\n';

it('drops a local that is set up and handed to nothing', () => {
  const handingTo = (list) => ({ onCreate: `${SETS_UP}${list}.use(manager);` });
  expect(compared(handingTo('users'), handingTo('goods'), handingTo('posts'))).not.toContain('manager');
});

it('keeps one that a habit uses', () => {
  expect(alike({ onCreate: `${SETS_UP}list.use(manager);` })).toContain(`${SETS_UP}list.use(manager);`);
});

it('drops the handler of an item whose menu went', () => {
  const withMenu = (menu) => ({
    members: `@Override boolean onCreateOptionsMenu(Menu menu) {\ninflater.inflate(R.menu.${menu}, menu);\nreturn true;\n}
@Override boolean onOptionsItemSelected(MenuItem item) {\nif (item.getItemId() == R.id.more) {\nfade();\n}\nreturn true;\n}`,
  });
  expect(compared(withMenu('user'), withMenu('goods'), withMenu('posts'))).not.toContain('R.id.more');
});

it('drops a dependency whose type a shared class holds for the sample', () => {
  const pieces = { imports: 'import com.x.Source;', presenter: '@Inject Source.$ source;' };
  const source = { [`${CODE}/Source.java`]: 'package com.x;\npublic interface Source { interface Login { } }' };
  expect(alike(pieces, source)).not.toContain('source;');
});

it('subscribes to nothing where the bus does not mind', () => {
  const withEvent = (event) => ({
    imports: 'import com.hwangjr.rxbus.annotation.Subscribe;',
    onCreate: 'bus.register(this);',
    members: `@Subscribe void on${event}(Object event) { }`,
  });
  expect(compared(withEvent('User'), withEvent('Goods'), withEvent('Post'))).not.toContain('@Subscribe');
});

it('prefers a sample whose wiring brings nothing along', () => {
  const heavy = { onCreate: 'graphs.profile(Keys.owner()).inject(this);' };
  const plain = { onCreate: 'app.inject(this);' };
  const other = (name) => ({ onCreate: `app.${name}().inject(this);` });
  expect(sampleAmong({ Ab: heavy, Cart: other('a'), Feed: other('b'), Helpdesk: plain })).toBe('Helpdesk');
});

it(
  'keeps the inflation of the layout into a base’s frame',
  has('inflate(R.layout.', onCreate('getLayoutInflater().inflate(R.layout.activity_login, frame);')),
);

it(
  'takes a name in `apply` for the factory’s parameter, before the member',
  has(
    'fun create(day: Long)',
    kotlinActivity(`var day by argument<Long>()
override fun onStart() { graph(day).inject(this) }
companion object { fun create(day: Long) = LoginActivity().apply { this.day = day } }`),
  ),
);

it('answers a base’s view as the sample does, where one other screen agrees', () => {
  const showing = (code) => ({
    imports: 'import com.x.Shows;',
    header: 'extends Activity implements Shows',
    members: `@Override public void warn(String text) {\n${code}\n}`,
  });
  const base = { [`${CODE}/Shows.java`]: 'package com.x;\npublic interface Shows { void warn(String text); }' };
  const others = ['snack(text);', 'log(text);', 'alert(text);'].map(showing);
  const learnBeside = (peer) => learned(group(showing('toast(text);'), showing(peer), ...others), base);
  expect(learnBeside('toast(text);')).toContain('toast(text);');
  expect(learnBeside('print(text);')).not.toContain('toast(text);');
});

it('drops an interface of the view that is for the sample’s data', () => {
  const showing = (item) => ({
    header: 'extends Activity implements $View',
    more: { '$View.java': `interface $View extends Busy, Shows<${item}> { }`, [`${item}.java`]: `class ${item} { }` },
  });
  const bases = { [`${CODE}/Activity.java`]: 'package com.x;\npublic class Activity { }' };
  const screens = ['User', 'Goods', 'Post'].map((item) => ({ ...showing(item), imports: 'import com.x.*;' }));
  const shows = { [`${CODE}/Shows.java`]: 'package com.x;\npublic interface Shows<T> { void show(T item); }' };
  expect(learned(group(...screens), bases, shows)).toContain('extends Busy {');
});

it('drops the base of an interface that other screens do without', () => {
  const built = (base) => ({
    presenterHeader: 'implements $Contract.Presenter',
    more: { '$Contract.java': `interface $Contract { interface Presenter ${base} { } }` },
    imports: 'import com.x.ListPresenter;',
  });
  const base = { [`${CODE}/ListPresenter.java`]: 'package com.x;\npublic interface ListPresenter { void fetch(); }' };
  expect(learned(group(built('extends ListPresenter'), built(''), built('')), base)).not.toContain('ListPresenter');
});

it('prefers a sample with the statement that nearly all screens have', () => {
  const themed = { onCreate: `Skins.put(this);\n${'a.b();'.repeat(3)}` };
  const shared = 'one();two();three();four();five();six();seven();eight();nine();ten();';
  const screens = Object.fromEntries(
    ['Cart', 'Feed', 'Help'].map((name) => [
      name,
      { onCreate: shared + themed.onCreate, members: `int ${name}${'x'.repeat(900)};` },
    ]),
  );
  expect(sampleAmong({ Ab: { onCreate: `${shared}a.b();` }, ...screens })).toBe('Cart');
});

it('keeps the body of a base’s method, whatever the sample passes to it', () => {
  const pieces = {
    imports: 'import com.x.Holds;',
    presenterHeader: 'implements Holds',
    presenter: '@Override public void hold(Job job) {\njobs.add(job);\n}\nvoid load() { hold(new $Job()); }',
    more: { '$Job.java': 'class $Job { }' },
  };
  const base = { [`${CODE}/Holds.java`]: 'package com.x;\npublic interface Holds { void hold(Job job); }' };
  expect(alike(pieces, base)).toContain('jobs.add(job);');
});

it('opens no other screen that only most screens lead to', () => {
  const leads = { imports: 'import com.x.MenuActivity;', onCreate: 'open(MenuActivity.class);' };
  expect(compared(leads, leads, leads, leads, {}, {})).not.toContain('MenuActivity');
  expect(alike(leads)).toContain('open(MenuActivity.class);');
});

it('leaves a format as it is', () => {
  const logs = (text) => ({ onCreate: `Log.note("${text} %s", state);` });
  expect(compared(logs('user'), logs('goods'), logs('post'))).toContain('"user %s"');
});

it('lists no other screen in the copy of a module', () => {
  const text = learned(java('@Module(injects = {LoginActivity.class, HintFragment.class}) class LoginModule { }'));
  expect(text).toMatch(/injects = .*Activity\.class/);
  expect(text).not.toContain('HintFragment');
});

it('drops an extra override that only a third of the screens have', () => {
  const hiding = { members: '@Override boolean dispatchTouchEvent(Event event) {\nKeys.hide(event);\nreturn true;\n}' };
  expect(compared(hiding, hiding, hiding, {}, {}, {}, {})).not.toContain('Keys.hide');
  expect(compared(hiding, hiding, hiding, {})).toContain('Keys.hide');
});

it('drops an errand for which the presenter takes the Activity', () => {
  const errand = { onCreate: 'presenter.fill(label, this);', presenter: 'void fill(View label, $Activity host) { }' };
  expect(compared(errand, {}, {})).not.toContain('fill');
});

it('drops an interface of the project that the only other screen does without', () => {
  const rows = { presenterHeader: 'implements Rows', more: { 'Rows.java': 'interface Rows { }' } };
  expect(compared(rows, {})).not.toContain('Rows');
});

it('follows a call that Kotlin negates', () => {
  const guarded = kotlinActivity('override fun onStart() {\nif (!presenter.isReady()) presenter.attach(this)\n}');
  expect(learned(guarded, presenter('boolean isReady() { return true; }'))).toContain('boolean isReady()');
});

it('drops a launcher that waits for a result', () => {
  const launcher = (call) => ({ members: `static void start(Activity from) {\nfrom.${call};\n}` });
  const intent = 'new Intent(from, $Activity.class)';
  expect(compared(launcher(`startActivityForResult(${intent}, 7)`), {}, {})).not.toContain('void start');
  expect(compared(launcher(`startActivity(${intent})`), {}, {})).toContain('void start');
});

it('drops the guard of a launcher', () => {
  expect(compared({ onCreate: 'if (!isTaskRoot()) return;\npresenter = new $Presenter();' }, {}, {})).not.toContain(
    'isTaskRoot',
  );
});

it('drops a subscriber where nothing registers the screen', () => {
  expect(alike({ members: '@Subscribe public void hear(Object event) { }' })).not.toContain('@Subscribe');
});

it('drops an API level that only the sample needs', () => {
  expect(compared({ annotations: '@RequiresApi(26)' }, {}, {})).not.toContain('RequiresApi');
});

it('drops a function type that the sample implements for its list', () => {
  expect(learned(kotlinActivity('override fun invoke(id: Int) { }', 'Activity(), (Int) -> Unit'))).not.toContain(
    'invoke',
  );
});

it('keeps a message that many screens share', () => {
  const says = (text) => ({ onCreate: `toast("${text}");` });
  expect(compared(...['Offline', 'Offline', 'Offline', 'A', 'B', 'C'].map(says))).toContain('toast("Offline");');
});

it.each(['pull.autoRefresh();', 'setLoadingIndicator(isFirstLoad);'])('starts no spinner by %s', (onCreate) => {
  expect(alike({ onCreate })).not.toContain(onCreate);
});

it('keeps the line of a launcher that starts the screen through a helper', () => {
  const members = 'static void start(Context from) {\ngoNext(from, $Activity.class);\n}';
  expect(compared({ members }, {}, {})).toContain('goNext(from, {{name}}Activity.class);');
});

it('keeps a call to super that wraps its argument', () => {
  const wrapping = (argument) => ({
    members: `@Override void attachBaseContext(Context base) {\nsuper.attachBaseContext(${argument});\n}`,
  });
  expect(alike(wrapping('Fonts.wrap(base)'))).toContain('Fonts.wrap(base)');
  expect(alike(wrapping('base'))).not.toContain('attachBaseContext');
});

it('drops a Back callback whose method would be empty', () => {
  const kotlin = (name) => ({
    [`app/src/main/java/com/x/${name}Activity.kt`]: `package com.x
class ${name}Activity : Activity() {
val presenter = ${name}Presenter()
override fun onStart() {
dispatcher.addCallback(this) { presenter.back() }
}
}
class ${name}Presenter {
fun back() { open${name}Parent(${name.length}) }
}
`,
    [`app/src/main/java/com/x/${name}Contract.kt`]: 'package com.x\n',
  });
  const none = { 'LoginActivity.java': null, 'LoginPresenter.java': null };
  const text = learned(none, ...['Login', 'Cart', 'Ads'].map(kotlin));
  expect(text).toContain('val presenter');
  expect(text).not.toContain('addCallback');
});

it('keeps the line that ends the waiting, however the sample spells it', () => {
  const waiting = (ending) => ({
    imports: 'import com.x.login.Busy;',
    header: 'extends Activity implements Busy',
    members: `Dialog wheel = new Dialog();
@Override void showLoading() {\nopen(wheel);\n}
@Override void dismissLoading() {\n${ending}(wheel);\n}`,
  });
  const busy = java('interface Busy { void showLoading(); void dismissLoading(); }');
  expect(learned(group(...['ext.shut', 'shut', 'shut'].map(waiting)), busy)).toContain('ext.shut(wheel);');
});

it('does not take an Activity’s finish() for something that an interface requires', () => {
  const trapped = activity('@Override public void finish() { }', 'extends Activity implements Closable');
  expect(learned(trapped, java('interface Closable { void finish(); }'))).not.toContain('finish');
});

it('shows a Fragment that the host holds as a plain one', () => {
  const host = onCreate('Fragment page = new LoginFragment();\nbegin().replace(R.id.content, page).commit();');
  expect(learned(host, FRAGMENT)).toContain('.replace(R.id.content, page)');
});

it('leaves its arguments to a call of a base’s overload', () => {
  const factory = 'static Intent open(Context from) {\nreturn open(from, LoginActivity.class, 1);\n}';
  expect(learned(activity(factory))).toContain('return open(from, {{name}}Activity.class, 1);');
});
