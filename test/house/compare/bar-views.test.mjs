import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { alike, compared, group, learned, sampleAmong } from '../support.mjs';

const TITLE = 'android:text="{{titleCase name}}"';
const strip = (gravity) => ({
  views: `<LinearLayout android:layout_height="50dp"><TextView android:id="@+id/x$y" android:text="$"
    android:gravity="${gravity}" /></LinearLayout>`,
});

it('takes a low strip with a centred text for a bar, and not a row of a form', () => {
  expect(alike(strip('center'))).toContain(TITLE);
  expect(alike(strip('start'))).not.toContain('TextView');
});

it.each([
  ['its style', '<RelativeLayout style="@style/ShopBar"><Spinner /></RelativeLayout>', 'ShopBar'],
  ['its class', '<com.x.EasyBar android:layout_height="56dp" />', 'EasyBar'],
])('knows a bar without a text by %s, where the others draw theirs in other ways', (_, views, text) => {
  expect(compared({ views }, strip('center'), { views: '<Toolbar />' })).toContain(text);
  expect(compared({ views }, {}, {})).not.toContain(text);
});

it('keeps the bar where both of two screens have one', () => {
  expect(compared({ views: '<Toolbar />' }, { views: '<Toolbar />' })).toContain('<Toolbar');
});

it('sets the title of a bar that stays, though few of the others set one', () => {
  const bar = { views: '<Toolbar />' };
  expect(compared({ ...bar, onCreate: 'setTitle("Sign in");' }, bar, bar, bar)).toContain('setTitle("{{titleCase');
});

it('knows an arrow by its background', () => {
  const closes = {
    views: '<ImageButton android:id="@+id/x$y" android:background="@drawable/ic_close" />',
    onCreate: 'findViewById(R.id.x$y).setOnClickListener(v -> finish());',
  };
  expect(alike(closes)).toContain('finish()');
});

it('takes no Back button of a form for the arrow', () => {
  const handled = { onCreate: 'findViewById(R.id.back).setOnClickListener(v -> finish());' };
  const form = { ...handled, views: '<EditText /><Button android:id="@+id/back" android:text="Back" />' };
  const arrow = { views: '<ImageView android:src="@drawable/ic_back" />' };
  expect(compared(form, arrow, arrow)).not.toContain('<Button');
});

it('takes a bar out of its collapsing header without the room for the tabs', () => {
  const pinned = '<Toolbar android:layout_marginBottom="48dp" app:layout_collapseMode="pin" />';
  const tall = { views: `<CollapsingToolbarLayout>${pinned}</CollapsingToolbarLayout>` };
  expect(compared(tall, { views: '<Toolbar />' }, { views: '<Toolbar />' })).toContain('<Toolbar />');
});

it('finds that most screens draw a bar, and the new one none', () => {
  const bar = { views: '<Toolbar />' };
  expect(compared({}, bar, bar, bar)).toContain('has no top bar');
  expect(compared({}, bar, {}, {})).not.toContain('has no top bar');
});

it('finds the title of another screen in a shared bar', () => {
  const shared = (title) => ({ 'app/src/main/res/layout/top.xml': `<Toolbar ${XMLNS} app:title="${title}" />` });
  const including = { views: '<include layout="@layout/top" />' };
  const screens = group(including, including, including);
  expect(learned(screens, shared('@string/register'))).toContain('has no title');
  expect(learned(screens, shared('@string/app_name'))).not.toContain('has no title');
});

it('gives a Fragment no heading below the bar of its own Activity', () => {
  const more = {
    '$Fragment.java': `class $Fragment extends Fragment {
$Presenter presenter;
@Override View onCreateView() { return inflate(R.layout.part); }
}`,
  };
  const part = {
    'app/src/main/res/layout/part.xml': `<FrameLayout ${XMLNS}><TextView android:id="@+id/tags_header" android:text="Tags" /></FrameLayout>`,
  };
  const host = { onCreate: 'setTitle("$");\nshow(new $Fragment());', more };
  expect(learned(group({ ...host, views: '<Toolbar />' }), part)).not.toContain('tags_header');
  expect(learned(group(host), part)).toContain('tags_header');
});

it('prefers a sample with a bar, where many have one', () => {
  const bar = { views: '<Toolbar />' };
  expect(sampleAmong({ Ab: {}, Ba: {}, Bb: {}, Bc: {}, Cart: bar, Feed: bar, Help: bar })).toBe('Cart');
});

it('keeps the strip that makes room for the status bar, and the place of the bar below it', () => {
  const views = '<include layout="@layout/status_bar" /><Toolbar android:layout_below="@id/strip" />';
  const strip = { 'app/src/main/res/layout/status_bar.xml': `<View ${XMLNS} android:id="@+id/strip" />` };
  const text = learned(group({ views }, { views: '<Toolbar />' }, { views: '<Toolbar />' }), strip);
  expect(text).toContain('@layout/status_bar');
  expect(text).toContain('android:layout_below="@id/strip"');
});

it('finds the title beside the Toolbar in a low app bar, and beside a button in the Toolbar', () => {
  const title = '<TextView android:text="$" />';
  const beside = `<AppBarLayout android:layout_height="60dp">${title}<Toolbar /></AppBarLayout>`;
  const inside = `<Toolbar>${title}<LinearLayout><TextView android:text="Help" /></LinearLayout></Toolbar>`;
  for (const views of [beside, inside]) expect(compared({ views }, { views: '<Toolbar />' })).toContain(TITLE);
});

it('writes the title into a bar that got it from the sample’s data', () => {
  const views = '<Toolbar android:id="@+id/top" />';
  const login = { views, members: 'void show(User user) {\ntop.setTitle(user.name);\n}' };
  expect(compared(login, { views }, { views })).toContain('app:title="{{titleCase name}}"');
});

it('fills a title that the sample blanks', () => {
  const titled = { onCreate: 'setTitle("$");' };
  expect(compared({ onCreate: 'setTitle("");' }, titled, titled)).toContain('setTitle("{{titleCase name}}");');
});

it('reveals the arrow of a shared bar, however each screen calls it', () => {
  const revealing = (name) => ({ onCreate: `${name}.setVisibility(View.VISIBLE);` });
  expect(compared(...['viewBack', 'tvBack', 'ivBack'].map(revealing))).toContain('viewBack.setVisibility');
});

it('finds a bar’s icon whose listener could not stay', () => {
  const views = '<Toolbar android:id="@+id/top" app:navigationIcon="@drawable/up" />';
  const login = { views, members: 'void show(User user) {\ntop.setNavigationOnClickListener(v -> save(user));\n}' };
  expect(compared(login, { views }, { views })).toContain('shows a back arrow, and nothing handles it');
});

it('drops a picture on the right of a team’s own bar', () => {
  const bar = (more = '') => ({ views: `<com.x.TitleBar app:titleBarText="$" ${more} />` });
  expect(compared(bar('app:titleBarRightImage="@drawable/find"'), bar(), bar())).not.toContain('RightImage');
});

it.each(['ratingBackColor', 'ivFeedBack', 'feed_back'])('takes %s for no arrow', (id) => {
  const views = `<View android:id="@+id/${id}" />`;
  const arrow = { views: '<ImageView android:src="@drawable/ic_back" />' };
  const login = { views, onCreate: `findViewById(R.id.${id}).setOnClickListener(v -> rate());` };
  expect(compared(login, arrow, arrow)).not.toContain('finish()');
});

it('leaves out a bar that only the sample includes, with its controls', () => {
  const finder = { 'app/src/main/res/layout/finder.xml': `<Toolbar ${XMLNS}><EditText /></Toolbar>` };
  const bar = { views: '<Toolbar />' };
  expect(learned(group({ views: '<include layout="@layout/finder" />' }, bar, bar), finder)).not.toContain('finder');
});

it('finds the attribute in which a team’s bar has its title', () => {
  const bar = { views: '<com.x.TitleBar app:center_info="@string/of$" />' };
  const strings = {
    'app/src/main/res/values/strings.xml':
      '<resources><string name="ofLogin">In</string><string name="ofCart">Cart</string></resources>',
  };
  expect(learned(group(bar, bar, bar), strings)).toContain('app:center_info="@string/of{{name}}"');
  expect(learned(group({ views: '<com.x.TitleBar />' }, bar, bar), strings)).toContain('app:center_info=');
});

it('switches off a button of the bar that each screen gives another picture', () => {
  const bar = { views: '<com.x.TitleBar app:right_src="@drawable/of$" app:right_visible="true" />' };
  expect(alike(bar)).not.toContain('right_');
});

it('takes a camera button below a form for no arrow', () => {
  const views = '<EditText /><ImageView android:id="@+id/photo_back" android:src="@drawable/camera" />';
  const arrow = { views: '<ImageView android:src="@drawable/ic_back" />' };
  const login = { views, onCreate: 'findViewById(R.id.photo_back).setOnClickListener(v -> snap());' };
  expect(compared(login, arrow, arrow)).not.toContain('camera');
});

it.each([
  ['a rating bar', '<com.lib.StarRatingBar android:layout_height="48dp" />'],
  ['a search bar', '<FrameLayout android:id="@+id/search_bar"><TextView android:text="Find" /></FrameLayout>'],
  [
    'a tall group',
    '<FrameLayout android:layout_height="@dimen/poster"><TextView android:gravity="center" /></FrameLayout>',
  ],
])('takes %s for no top bar', (_, views) => {
  expect(compared({}, { views }, { views }, { views })).not.toContain('has no top bar');
});

it('keeps the call that hands a bar the way out', () => {
  const leaving = { onCreate: 'top.onBack(this::finish);' };
  expect(compared(leaving, leaving, leaving, {}, {}, {}, {})).toContain('top.onBack(this::finish);');
});

it('gives no title to a row below the bar', () => {
  const views = '<Toolbar /><com.x.Row android:id="@+id/city" />';
  const titled = { views: '<Toolbar />', onCreate: 'setTitle("$");' };
  expect(compared({ views, onCreate: 'city.setTitle("City");' }, titled, titled)).not.toContain('city');
});

it.each(['alignParentBottom', 'centerVertical'])('takes no strip for a bar that is placed by %s', (placement) => {
  const page = (attribute) => ({
    views: `<RelativeLayout android:layout_height="match_parent">${strip('center').views.replace('>', ` ${attribute}>`)}</RelativeLayout>`,
  });
  expect(alike(page(''))).toContain(TITLE);
  expect(alike(page(`android:layout_${placement}="true"`))).not.toContain('TextView');
});
