import { expect, it } from 'vitest';
import { CODE, XMLNS } from '../../support/apps.mjs';
import { alike, compared, group, learned, sampleAmong } from '../support.mjs';

const bar = (name, inside = '', attributes = '') => ({
  views: `<com.x.${name} ${attributes}>${inside}</com.x.${name}>`,
});

it('keeps a bar where the others have one of another class, with a title and without its buttons', () => {
  const own = bar('WideToolbar', '', 'app:titleText="Sign in" app:centerTitle="true" app:rightIcon="@drawable/help"');
  const text = compared(own, bar('TitleBar'), bar('TitleBar'));
  expect(text).toContain('<com.x.WideToolbar app:titleText="{{titleCase name}}" />');
});

it('prefers a sample with the usual kind of bar', () => {
  expect(sampleAmong({ Ab: bar('WideToolbar'), Cart: bar('TitleBar'), Feed: bar('TitleBar') })).toBe('Cart');
});

it('keeps the text inside the bar, and the picture of the arrow', () => {
  const arrow = '<ImageView android:id="@+id/back" android:src="@drawable/arrow" />';
  const login = {
    ...bar('TitleBar', `${arrow}<TextView android:text="Sign in" />`),
    onCreate: 'findViewById(R.id.back).setOnClickListener(v -> finish());',
  };
  const peer = { ...bar('TitleBar'), onCreate: 'ivBack.setOnClickListener(v -> finish());' };
  const text = compared(login, peer, peer);
  expect(text).toContain('android:src="@drawable/arrow"');
  expect(text).toContain('<TextView android:text="{{titleCase name}}" />');
});

it('drops a backdrop that no other screen has', () => {
  const views = '<View android:id="@+id/line" />';
  const backed = (name, picture) => ({
    [`app/src/main/res/layout/activity_${name}.xml`]: `<FrameLayout ${XMLNS} android:background="${picture}">${views}</FrameLayout>`,
  });
  const backdrops = [backed('login', '@drawable/sky'), backed('cart', '@color/a'), backed('feed', '@color/b')];
  expect(learned(group({}, {}, {}), ...backdrops)).not.toContain('android:background');
});

it('takes the list out of a refresh layout that no code listens to', () => {
  const list = '<ListView android:id="@+id/rows" />';
  const text = alike({ views: `<a.SwipeRefreshLayout android:id="@+id/pull">${list}</a.SwipeRefreshLayout>` });
  expect(text).toContain(list);
  expect(text).not.toContain('RefreshLayout');
});

it('hides a loading panel as a whole', () => {
  const panel = '<FrameLayout android:id="@+id/loading"><ProgressBar android:id="@+id/wheel" /></FrameLayout>';
  expect(alike({ views: panel }).match(/"gone"/g)).toHaveLength(1);
});

it('leaves a loading layout that holds the content in sight', () => {
  const views = '<a.LoadingLayout android:id="@+id/state"><ListView android:id="@+id/rows" /></a.LoadingLayout>';
  expect(alike({ views })).not.toContain('"gone"');
});

const layoutFile = (name, text) => ({ [`app/src/main/res/layout/${name}.xml`]: text });

it('writes out a layout that only the sample includes, and empties it too', () => {
  const form = `<LinearLayout ${XMLNS}><View android:id="@+id/line" /><EditText android:id="@+id/mail" /></LinearLayout>`;
  const login = { views: '<include layout="@layout/content_login" />', onCreate: 'inject(R.id.line);' };
  const text = learned(group(login, {}, {}), layoutFile('content_login', form));
  expect(text).toContain('<View android:id="@+id/line" />');
  expect(text).not.toMatch(/content_login|EditText/);
});

it('drops the icon of a control that goes', () => {
  const icon = '<ImageView android:id="@+id/glass" />';
  const views = `${icon}<EditText android:id="@+id/search" android:layout_toRightOf="@id/glass" />`;
  expect(alike({ views: icon })).toContain('glass');
  expect(alike({ views })).not.toContain('glass');
});

it('does not tie a view to the bottom in place of a neighbour that went', () => {
  const ties = 'app:layout_constraintTop_toTopOf="@id/logo" app:layout_constraintBottom_toBottomOf="@id/logo"';
  const text = alike({ views: `<View android:id="@+id/line" ${ties} />` });
  expect(text).toContain('layout_constraintTop_toTopOf="parent"');
  expect(text).not.toContain('constraintBottom');
});

it('shows the content that the sample shows only once it has loaded', () => {
  expect(alike({ views: '<View android:id="@+id/content" android:visibility="gone" />' })).not.toContain('gone');
});

it('keeps the blank that stands in place of a bar’s title', () => {
  expect(alike(bar('TitleBar', '', 'app:title=" "'))).toContain('app:title=" "');
});

it('takes a name for a view only if the layout of an imported synthetic has it', () => {
  const base =
    'package com.x\nimport kotlinx.android.synthetic.main.frame.*\nopen class Core : Activity() { fun f() = title }';
  const login = { imports: 'import com.x.Core;', header: 'extends Core', views: '<View android:id="@+id/title" />' };
  expect(learned(group(login), { [`${CODE}/Core.kt`]: base })).not.toContain('id/title');
});

it('creates each id that it keeps', () => {
  expect(alike({ views: '<View android:id="@id/line" />' })).toContain('"@+id/line"');
});

it('gives a bar a title where the others have one in their layouts', () => {
  const titled = bar('TitleBar', '', 'app:title="Cart"');
  expect(compared(bar('TitleBar'), titled, titled)).toContain('app:title="{{titleCase name}}"');
});

it('takes no parameter for the synthetic view of its name', () => {
  const fragment = `package com.x.login
import kotlinx.android.synthetic.main.fragment_login.*
class LoginFragment : Fragment(R.layout.fragment_login) {
lateinit var presenter: LoginPresenter
override fun onViewCreated(view: View) { inject(view) }
}`;
  const layout = layoutFile('fragment_login', `<FrameLayout ${XMLNS}><View android:id="@+id/view" /></FrameLayout>`);
  const text = learned({ 'LoginActivity.java': null, [`${CODE}/login/LoginFragment.kt`]: fragment }, layout);
  expect(text).toContain('inject(view)');
  expect(text).not.toMatch(/id\/view|synthetic/);
});

it('drops a text that only a feature filled', () => {
  const views = '<TextView android:id="@+id/count" />';
  expect(alike({ views })).toContain('id/count');
  expect(alike({ views, members: 'void show(int n) { find(R.id.count).setText($Counter.of(n)); }' })).not.toContain(
    'id/count',
  );
});

it('leaves an included loading layout that hides its own views', () => {
  const loading = (state) => layoutFile('loading', `<FrameLayout ${XMLNS}><ProgressBar ${state} /></FrameLayout>`);
  const screens = { views: '<include layout="@layout/loading" />' };
  expect(alike(screens, loading('android:visibility="gone"'))).not.toContain('"gone"');
  expect(alike(screens, loading(''))).toContain('"gone"');
});

it('takes the content out of a drawer layout that has lost its drawer', () => {
  const views = '<a.DrawerLayout><View android:id="@+id/line" /><a.Menu android:id="@+id/drawer" /></a.DrawerLayout>';
  const text = compared({ views, onCreate: 'inject(R.id.line);' }, {}, {});
  expect(text).toContain('id/line');
  expect(text).not.toContain('DrawerLayout');
});

it('gives a refresh layout that stays a child', () => {
  const views = '<a.SwipeRefreshLayout android:id="@+id/pull"><ListView /></a.SwipeRefreshLayout>';
  expect(compared({ views, onCreate: 'inject(R.id.pull);' }, {}, {})).toMatch(/id\/pull"[^>]*>\s+<FrameLayout/);
});

it('keeps the positions in a flipper, which shows its first child', () => {
  const text = alike({ views: '<ViewFlipper><a.$Form /><ProgressBar android:id="@+id/wheel" /></ViewFlipper>' });
  expect(text).toMatch(/<ViewFlipper>\s+<FrameLayout[^>]+>\s+<ProgressBar android:id="@\+id\/wheel" \/>/);
});

it('gives the root the usual backdrop, and the whole height', () => {
  const root = (name, attributes) => layoutFile(`activity_${name}`, `<FrameLayout ${XMLNS} ${attributes} />`);
  const white = 'android:background="@color/white"';
  const roots = [root('login', 'android:layout_height="wrap_content"'), root('cart', white), root('feed', white)];
  expect(learned(group({}, {}, {}), ...roots)).toMatch(
    /layout_height="match_parent"\s+android:background="@color\/white"/,
  );
});

it('keeps a title that is laid over the bar', () => {
  const over = (text) =>
    `<TextView android:id="@+id/${text}" android:text="${text}" app:layout_constraintTop_toTopOf="@id/top" />`;
  const titled = (text) => ({ views: `<com.x.TitleBar android:id="@+id/top" />${over(text)}` });
  expect(compared(titled('user'), titled('goods'), titled('post'))).toContain('android:text="{{titleCase name}}"');
});

it('leaves out what only the sample switches on in the team’s bar', () => {
  const usual = bar('TitleBar', '', 'app:shadow="true"');
  const text = compared(bar('TitleBar', '', 'app:shadow="true" app:saveShown="true"'), usual, usual);
  expect(text).toContain('app:shadow');
  expect(text).not.toContain('saveShown');
});

it('keeps the bar of a tall header, without the room for its picture', () => {
  const views = `<android.x.AppBarLayout android:layout_height="250dp">
<android.x.CollapsingToolbarLayout><ImageView /><Toolbar /></android.x.CollapsingToolbarLayout>
</android.x.AppBarLayout>`;
  const text = compared({ views }, { views: '<Toolbar />' }, { views: '<Toolbar />' });
  expect(text).toMatch(/AppBarLayout android:layout_height="wrap_content">\s+<Toolbar/);
});

it('keeps a guideline only for a view that stays', () => {
  const guide = '<a.Guideline android:id="@+id/line" />';
  expect(alike({ views: guide })).not.toContain('Guideline');
  expect(alike({ views: `${guide}<Toolbar app:layout_constraintBottom_toTopOf="@id/line" />` })).toContain('Guideline');
});

it('switches the pull of a refresh layout off', () => {
  const views = '<a.SwipeRefreshLayout android:id="@+id/pull"><ListView /></a.SwipeRefreshLayout>';
  expect(alike({ views, onCreate: 'inject(R.id.pull);' })).toContain('android:enabled="false"');
});

it('prefers a sample that includes the usual layout', () => {
  const usual = { views: '<include layout="@layout/top" />' };
  expect(sampleAmong({ Ab: {}, Cart: usual, Feed: usual })).toBe('Cart');
});

it('leaves out a list that the sample’s code fills, and keeps one that a base may look for', () => {
  const list = (id) => ({ views: `<ListView android:id="@+id/${id}" />`, onCreate: `fill$(R.id.${id}, R.menu.m$);` });
  expect(alike(list('rows'))).not.toContain('ListView');
  expect(alike(list('contentView'))).toContain('ListView');
});

it('keeps no second label and no rule in a card, though every form has them', () => {
  const views = `<TextView style="@style/Big" android:text="$" />
<LinearLayout><TextView style="@style/Label" android:text="$ name" /><View style="@style/Rule" /></LinearLayout>`;
  const text = alike({ views });
  expect(text).toContain('@style/Big');
  expect(text).not.toMatch(/Label|Rule/);
});

it('takes the views that went out of a group of constraints', () => {
  const views = `<Group android:id="@+id/all" app:constraint_referenced_ids="rule, x$y" />
    <View android:id="@+id/rule" /><Button android:id="@+id/x$y" />`;
  expect(alike({ views })).toContain('app:constraint_referenced_ids="rule"');
});

it('keeps no repeated include for an id inside it', () => {
  const login = { views: '<include layout="@layout/part" />'.repeat(2), onCreate: 'inject(R.id.wheel);' };
  const part = { 'app/src/main/res/layout/part.xml': `<View ${XMLNS} android:id="@+id/wheel" />` };
  expect(learned(group(login, {}, {}), part)).not.toContain('@layout/part');
});

const asLayout = (root) => ({ 'app/src/main/res/layout/activity_login.xml': root });

it('gives a size to a root that had it from its style', () => {
  const text = learned(group({}, {}), asLayout('<RelativeLayout style="@style/Full" />'));
  expect(text).toMatch(/<RelativeLayout xmlns:android[^>]*android:layout_width="match_parent"/);
});

it('makes no include the root', () => {
  const views = '<include layout="@layout/frame" />';
  const drawer = asLayout(`<DrawerLayout ${XMLNS}>${views}<NavigationView /></DrawerLayout>`);
  expect(learned(group({}, { views }, { views }), drawer)).toMatch(/<FrameLayout[^>]*>\s+<include/);
});

it('leaves a child in a widget that wraps the content', () => {
  const views = '<com.x.StateLayout android:id="@+id/states"><TextView android:id="@+id/x$y" /></com.x.StateLayout>';
  expect(alike({ views })).toMatch(/<com.x.StateLayout[^>]*>\s+<FrameLayout/);
});

it('drops a picture behind the sample that the only other screen lacks', () => {
  const backed = asLayout(`<FrameLayout ${XMLNS} android:background="@drawable/sky"><Toolbar /></FrameLayout>`);
  expect(learned(group({}, { views: '<Toolbar />' }), backed)).not.toContain('sky');
});

it('fills the screen where the sample is a narrow panel', () => {
  const panel = asLayout(`<FrameLayout ${XMLNS} android:layout_width="@dimen/panel"><Toolbar /></FrameLayout>`);
  expect(learned(group({}, { views: '<Toolbar />' }), panel)).not.toContain('@dimen/panel');
});

it('leaves its colour to a bar that has the title in it', () => {
  const bar = (colour) => ({
    views: `<Toolbar android:background="@color/${colour}"><TextView android:text="$" /></Toolbar>`,
  });
  expect(compared(bar('dark'), bar('light'), bar('light'))).toContain('@color/dark');
});

it('leaves the colour behind a title as it is', () => {
  const headed = (name, colour) => ({
    [`app/src/main/res/layout/activity_${name}.xml`]: `<FrameLayout ${XMLNS} android:background="@color/${colour}"><TextView android:id="@+id/title" android:text="A${name}" /></FrameLayout>`,
  });
  expect(learned(group({}, {}, {}), headed('login', 'pale'), headed('cart', 'dark'), headed('feed', 'dark'))).toContain(
    '@color/pale',
  );
});
