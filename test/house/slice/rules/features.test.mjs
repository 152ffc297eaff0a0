import { expect, it } from 'vitest';
import { FEATURE_RULES, MACHINERY_RULES } from '../../../../src/house/slice/rules/features';
import { XMLNS } from '../../../support/apps.mjs';
import { alike, base, compared, group, java, learned, namesOf, testRules } from '../../support.mjs';

/** The text goes, although every screen has it. `twin` differs in what the rule looks at, and stays. */
const goes = (text, pieces, twin) => () => {
  expect(alike(pieces)).not.toContain(text);
  expect(alike({ ...pieces, ...twin })).toContain(twin.stays ?? text);
};

/** The text stays where four in five screens have it, and goes where three do. */
const wantsNearlyAll = (text, pieces) => () => {
  expect(compared(pieces, pieces, pieces, {}, {})).not.toContain(text);
  expect(compared(pieces, pieces, pieces, pieces, {})).toContain(text);
};

const filled = (value) => ({ members: 'Line line;', onCreate: `line = ${value};\nline.close();` });

testRules(namesOf(FEATURE_RULES, MACHINERY_RULES), {
  'starts-waiting': goes(
    'showLoading',
    { onCreate: 'showLoading();' },
    { onCreate: 'hideLoading();', stays: 'hideLoading' },
  ),
  'starts-own-load': () => {
    const loading = {
      imports: 'import com.x.login.Base;',
      header: 'extends Base',
      onCreate: 'fetch();',
      members: '@Override void fetch() {\nsuper.fetch();\npresenter.get$Rows(1, 2);\n}',
    };
    expect(alike(loading, base('void fetch() { showLoading(); }'))).not.toContain('fetch();');
    expect(alike(loading, base('void fetch() { count(); }'))).toContain('fetch();');
  },
  'leaves-at-once': () => {
    expect(alike({ onCreate: 'Log.e(TAG, tag);\nfinish();' })).not.toMatch(/finish|Log\.e/);
    expect(alike({ onCreate: 'Log.e(TAG, tag);\npaint();' })).toContain('Log.e');
  },
  unfinished: goes('TODO', { onCreate: 'TODO();' }, { onCreate: 'DONE();', stays: 'DONE' }),
  'listens-to-pull': goes(
    'Listener',
    { onCreate: 'pull.setOnRefreshListener(again);' },
    { onCreate: 'pull.setOnScrollListener(again);' },
  ),
  'serves-rare-refresher': () => {
    const told = java('interface Told { void done(); }');
    const plain = { imports: 'import com.x.login.Told;', header: 'extends Activity implements Told' };
    const other = { ...plain, members: '@Override void done() { }' };
    const pulled = {
      ...plain,
      views: '<SwipeRefreshLayout android:id="@+id/pull" />',
      members: '@Override void done() {\npull.setRefreshing(false);\n}',
    };
    expect(learned(group(pulled, pulled, other, other, other), told)).not.toContain('setRefreshing');
    expect(learned(group(pulled, pulled, pulled, other), told)).toContain('setRefreshing');
  },
  'changes-own-control': goes(
    'pay.setEnabled',
    { views: '<Button android:id="@+id/pay" />', onCreate: 'pay.setEnabled(false);' },
    { views: '<View android:id="@+id/pay" />' },
  ),
  'listens-to-own-view': goes(
    'setOnClickListener',
    { views: '<View android:id="@+id/card" />', onCreate: 'card.setOnClickListener(v -> flip());' },
    { views: '' },
  ),
  'own-message': () => {
    const says = (string) => ({
      imports: 'import com.x.login.Told;',
      header: 'extends Activity implements Told',
      members: `@Override void fail() {\ntoast(R.string.${string});\n}`,
    });
    const told = java('interface Told { void fail(); }');
    expect(alike(says('no$'), told)).not.toContain('toast');
    expect(alike(says('oops'), told)).toContain('toast(R.string.oops);');
  },
  'list-without-rows': goes(
    'setHasFixedSize',
    {
      onCreate: 'list.setHasFixedSize(true);\nlist.setAdapter(new $Rows());',
      more: { '$Rows.java': 'class $Rows { }' },
    },
    { onCreate: 'list.setHasFixedSize(true);' },
  ),
  'screen-as-listener': wantsNearlyAll('rules.setListener(this);', {
    header: 'extends Activity implements Rules.Listener',
    onCreate: 'rules.setListener(this);',
  }),
  'inflates-menu': wantsNearlyAll('R.menu.done', { onCreate: 'bar.inflateMenu(R.menu.done);' }),
  'gives-adapter': wantsNearlyAll('setAdapter', {
    views: '<View android:id="@+id/rows" />',
    onCreate: 'rows.setAdapter(new ArrayAdapter());',
  }),
  'starts-request': wantsNearlyAll('api.load(', {
    onCreate: 'presenter.start();',
    presenter: 'Api api = Apis.MAIN;\nvoid start() {\napi.load(it -> log(it));\n}',
  }),
  'needs-filled-field': [
    wantsNearlyAll('line.close();', filled('Lines.open(1)')),
    () => expect(compared(...Array(3).fill(filled('new Line()')), {}, {})).toContain('line.close();'),
  ],
});

it('sees the list inside a widget of the team’s', () => {
  const text = alike({
    onCreate: 'rows.setPaged(true);\nrows.getList().setAdapter(new $Rows());',
    more: { '$Rows.java': 'class $Rows { }' },
  });
  expect(text).not.toContain('setPaged');
});

it('keeps a button of the bar that nearly all screens set up alike', () => {
  const onCreate = 'menu.setOnClickListener(v -> drawer.open());';
  const button = '<ImageButton android:id="@+id/menu" />';
  expect(alike({ onCreate, views: `<Toolbar>${button}</Toolbar>` })).toContain(onCreate);
  expect(alike({ onCreate, views: `<Toolbar />${button}` })).not.toContain(onCreate);
});

it('does not call a helper of its own that starts a spinner', () => {
  const members = 'private void showProgress() {\nwheel.setVisibility(View.VISIBLE);\n}';
  expect(alike({ members, onCreate: 'showProgress();' })).not.toContain('showProgress');
  const hiding = members.replace('{', '{\nerror.setVisibility(View.GONE);');
  const shared = {
    'app/src/main/res/layout/states.xml': `<FrameLayout ${XMLNS}><View android:id="@+id/error" /></FrameLayout>`,
  };
  const pieces = { members: hiding, onCreate: 'showProgress();', views: '<include layout="@layout/states" />' };
  expect(alike(pieces, shared)).not.toContain('showProgress();');
});
