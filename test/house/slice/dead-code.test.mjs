import { expect, it } from 'vitest';
import { alike, base, compared, group, java, kotlinActivity, learned, onCreate, presenter } from '../support.mjs';

it('drops the locals that only made a dropped argument', () => {
  const lazy = 'val own by lazy {\nval api = Api()\nval store = Store(api)\nLoginPresenter(store)\n}';
  const text = learned(kotlinActivity(lazy), presenter('LoginPresenter(Store store) { }'));
  expect(text).toContain('by lazy {\n{{name}}Presenter()\n}');
});

it('keeps only the names that are used of a declaration with several', () => {
  const text = learned(onCreate('photo = find(1);\nframe = find(2);\nsetContentView(frame);', 'View photo, frame;'));
  expect(text).toContain('View frame;');
  expect(text).not.toContain('photo');
});

it('drops a helper that would only log', () => {
  const text = alike({
    onCreate: 'fill();\nLog.d(TAG, "up");',
    members: 'private void fill() {\nLog.d(TAG, "up");\n}',
  });
  expect(text).toContain('Log.d(');
  expect(text).not.toContain('fill');
});

it('drops an adapter, however many screens share it', () => {
  const shared = { imports: 'import com.x.login.FilmAdapter;', onCreate: 'show(new FilmAdapter());' };
  expect(alike(shared, java('class FilmAdapter { }'))).not.toContain('FilmAdapter');
});

it('drops a switch whose partner goes', () => {
  const plain = { imports: 'import com.x.login.Base;', header: 'extends Base' };
  const switched = (more) => ({ ...plain, members: `@Override boolean hasButton() {\nreturn true;\n}\n${more}` });
  const withBase = (screen) =>
    learned(
      group(screen, screen, screen, plain, plain),
      base('boolean hasButton() { return false; }\nvoid press() { }'),
    );
  expect(withBase(switched('@Override void press() {\nopen$(R.menu.m$);\n}'))).not.toContain('hasButton');
  expect(withBase(switched(''))).toContain('hasButton');
});

it('empties a hook that a base declares as `= Unit`', () => {
  const hook = 'override fun listen() = with(views) {\npresenter.attach(this@LoginActivity)\npay.press()\n}';
  const text = learned(kotlinActivity(hook, 'Base()'), {
    'Base.kt': 'open class Base : Activity() {\nopen fun listen() = Unit\n}',
  });
  expect(text).toContain('presenter.attach');
  expect(text).not.toContain('pay');
});

it('does not provide another screen’s presenter', () => {
  const module = (more) => ({
    more: {
      '$Module.java': `@Module class $Module {\n@Provides $Presenter own($Activity a) { return null; }\n${more}\n}`,
    },
  });
  const text = compared(module('@Provides TabPresenter tab() { return null; }'), module(''), module(''));
  expect(text).toContain('own(');
  expect(text).not.toContain('TabPresenter');
});

it('drops a callback of the app’s data though most screens have it', () => {
  const meals = { imports: 'import com.x.login.*;', header: 'extends Activity implements MealListener' };
  const withListener = (parameter) =>
    learned(
      group(meals, meals, meals, {}, {}),
      java('class Meal { }'),
      java(`interface MealListener { void on(${parameter}); }`),
    );
  expect(withListener('Meal meal')).not.toContain('MealListener');
  expect(withListener('')).toContain('MealListener');
});

it('drops such locals in a class that stays whole', () => {
  const maker = 'static class Maker {\nObject make() {\nStore store = open();\nreturn new LoginPresenter(store);\n}\n}';
  const text = learned(onCreate('presenter = use(new Maker());', maker), presenter('LoginPresenter(Store store) { }'));
  expect(text).toContain('return new {{name}}Presenter();');
  expect(text).not.toContain('open()');
});

it('drops the filling of a map that nothing reads', () => {
  expect(alike({ onCreate: 'Map map = new HashMap();\nmap.put(HOST, 1);\nsend$(R.menu.m$, map);' })).not.toContain(
    'put',
  );
});

it('drops an Activity’s dialogs', () => {
  expect(learned(onCreate('', '@Override Dialog onCreateDialog(int id) {\nreturn pick();\n}'))).not.toContain('Dialog');
});

it('keeps the listener that a library’s class declares, while it is handed to that class', () => {
  const header = 'extends Activity implements Picker.OnPickListener';
  expect(learned(onCreate('inject(new Picker(this));', '', header))).toContain(header);
});

it('keeps a name that its neighbour in the declaration reads', () => {
  const declaration = 'View bar = find(1), frame = bar.find(2);';
  expect(learned(onCreate(`${declaration}\nsetContentView(frame);`))).toContain(declaration);
});
