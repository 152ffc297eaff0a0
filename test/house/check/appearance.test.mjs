import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { alike, compared, group, java, learned } from '../support.mjs';

const BAR = {
  'app/src/main/res/layout/bar.xml': `<FrameLayout ${XMLNS}><View android:id="@+id/back" /></FrameLayout>`,
};
const withBar = (onCreate) => ({ views: '<include layout="@layout/bar" />', onCreate });
const CLOSES = withBar('findViewById(R.id.back).setOnClickListener(v -> finish());');

it('finds an arrow that most screens handle, and the new one does not', () => {
  expect(learned(group(withBar(''), CLOSES, CLOSES), BAR)).toContain('shows a back arrow, and nothing handles it');
});

it('says nothing where it is handled', () => {
  expect(learned(group(CLOSES, CLOSES, CLOSES), BAR)).not.toContain('back arrow');
});

it('says nothing where no screen has to', () => {
  expect(learned(group(withBar(''), withBar(''), withBar('')), BAR)).not.toContain('back arrow');
});

const DONE = {
  'app/src/main/res/layout/bar.xml': `<FrameLayout ${XMLNS}><Button android:id="@+id/done" /></FrameLayout>`,
};
const saves = (action) => withBar(`findViewById(R.id.done).setOnClickListener(v -> ${action}());`);

it('finds a shared control that the others all put to use', () => {
  expect(learned(group(...['enter', 'pay', 'post'].map(saves)), DONE)).toContain(
    'shows done, which other screens hide or set up',
  );
  expect(learned(group(withBar(''), withBar(''), withBar('')), DONE)).not.toContain('shows done');
});

it('finds that most screens have a title, and the new one none', () => {
  const titled = { onCreate: 'setTitle("$");' };
  expect(compared({}, titled, titled, titled)).toContain('has no title');
  expect(compared({}, titled, titled, {}, {})).not.toContain('has no title');
  expect(alike(titled)).not.toContain('has no title');
});

it('finds that most screens have a back arrow, and the new one none', () => {
  const drawn = { views: '<ImageView android:id="@+id/x$" android:src="@drawable/ic_back" />' };
  expect(compared({}, drawn, drawn, drawn)).toContain('has no back arrow');
  expect(compared({}, drawn, {}, {})).not.toContain('has no back arrow');
});

it('finds an Up arrow with no handler and no parent', () => {
  const up = { onCreate: 'bar.setDisplayHomeAsUpEnabled(true);' };
  const members = '@Override boolean onSupportNavigateUp() {\nfinish();\nreturn true;\n}';
  expect(compared(up, { ...up, members }, { ...up, members })).toContain('shows the Up arrow');
  expect(alike(up)).not.toContain('shows the Up arrow');
  expect(alike({ ...up, members })).not.toContain('shows the Up arrow');
});

it('finds a refresh layout that an include brings, and that nothing answers', () => {
  const list = { 'app/src/main/res/layout/bar.xml': `<a.SwipeRefreshLayout ${XMLNS} />` };
  expect(alike(withBar(''), list)).toContain('can be pulled to refresh');
  const base = java('class Base extends Activity { void pull() { refresh.setOnRefreshListener(again); } }');
  const onBase = { ...withBar(''), header: 'extends Base', imports: 'import com.x.login.Base;' };
  expect(alike(onBase, list, base)).not.toContain('can be pulled');
});

it('finds a presenter that the screen does without', () => {
  const screen = java(
    'class LoginActivity extends Activity {\n@Override Object createPresenter() { return null; }\nvoid f(LoginPresenter p) { }\n}',
  );
  const withBase = { 'LoginActivity.java': screen['LoginActivity.java'].replace('Activity {', 'Library {') };
  expect(learned(withBase)).toContain('does not use its presenter');
});

it('finds a Back handler whose presenter method was emptied', () => {
  const leaves = (call) => ({
    imports: 'import com.x.login.Leaves;',
    header: 'extends Activity implements Leaves',
    members: '@Override void onBack() {\npresenter.back();\n}',
    presenter: `void back() {\n${call}\n}`,
  });
  const contract = java('interface Leaves { void onBack(); }');
  expect(alike(leaves('open$(R.menu.m$);'), contract)).toContain('Back does not leave it');
  expect(alike(leaves('router.exit();'), contract)).not.toContain('Back does not leave it');
});
