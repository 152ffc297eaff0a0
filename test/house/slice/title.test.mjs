import { expect, it } from 'vitest';
import { alike, compared, group, java, learned } from '../support.mjs';

const TITLED = { onCreate: 'setTitle(city.name);' };
const OWN = '"{{titleCase name}}"';
const beside = (login) => compared(login, TITLED, TITLED);
const row = (text) =>
  `<LinearLayout><ImageView android:src="@drawable/ic_back" /><TextView android:id="@+id/mid" ${text} /></LinearLayout>`;

it('writes the title out where the sample works it out', () => {
  const text = beside({ onCreate: 'bar.setTitle(user.name);' });
  expect(text).toContain(`bar.setTitle(${OWN});`);
  expect(text).not.toContain('user');
});

it('gives no text to a setter that may want a resource', () => {
  expect(beside({ onCreate: 'setPageTitle(user.heading);' })).not.toContain('setPageTitle');
});

it('takes the title out of the sample’s conditions', () => {
  const text = beside({ onCreate: 'if (isNew) {\nsetTitle("Add");\n} else {\nsetTitle("Edit");\n}' });
  expect(text).toContain(`setTitle(${OWN});`);
  expect(text).not.toMatch(/isNew|else \{|Edit/);
});

it('knows the title by its place beside the arrow, whatever it is called', () => {
  const members = '@BindView(R.id.mid) TextView centre;';
  expect(beside({ members, views: row(''), onCreate: 'centre.setText(user.name);' })).toContain(
    `centre.setText(${OWN});`,
  );
});

it('keeps a title that only the layout has, where the others set theirs in code', () => {
  expect(beside({ views: row('android:text="Sign in"') })).toContain(`android:text=${OWN}`);
  expect(compared({ views: row('android:text="Sign in"') }, {}, {})).not.toContain('android:text');
});

it('takes a first text for the title if its style says so', () => {
  expect(beside({ views: '<TextView style="@style/Title" android:text="Sign in" />' })).toContain(`text=${OWN}`);
  expect(beside({ views: '<TextView style="@style/Hint" android:text="Sign in" />' })).not.toContain('TextView');
});

it('puts the title on an arrow that carries it', () => {
  const views = '<Button android:id="@+id/top" android:text="Sign in" app:icon="@drawable/ic_back" />';
  expect(alike({ views })).toContain(`android:text=${OWN}`);
});

it('takes a blank title for none', () => {
  const blank = { onCreate: 'setTitle("");' };
  expect(compared({}, blank, blank, blank)).not.toContain('has no title');
});

it('keeps the interface through which the host asks for the title', () => {
  const asked = {
    imports: 'import com.x.login.BarOwner;',
    header: 'extends Activity implements BarOwner',
    members: '@Override void dress(Bar bar) {\nbar.setTitle("$ page");\n}',
  };
  const screens = group(asked, asked, asked, {}, {}, {}, {});
  expect(learned(screens, java('interface BarOwner { void dress(Bar bar); }'))).toContain('bar.setTitle(');
});

it('keeps the line of a method that only passes the bar’s set-up on', () => {
  const relay = (name) => ({
    onCreate: 'initToolbar(1);',
    members: `@Override void initToolbar(int a) {\n${name}.init(a);\n}`,
  });
  const contract = {
    header: 'extends Activity implements $View',
    more: { '$View.java': 'interface $View { void initToolbar(int a); }' },
  };
  const screens = ['top', 'up', 'roof'].map((name) => ({ ...relay(name), ...contract }));
  expect(compared(...screens)).toContain('top.init(a);');
});

it('gives a title in capitals no underscores', () => {
  expect(beside({ onCreate: 'setTitle("LOGIN");' })).toContain(`setTitle(${OWN});`);
});

it('sets its own title in place of the one that a shared bar has', () => {
  const bar = { 'app/src/main/res/layout/bar.xml': '<Toolbar app:title="Register" />' };
  const login = { views: '<include layout="@layout/bar" />', onCreate: 'bar.setTitle(user.name);' };
  expect(learned(group(login, TITLED, TITLED), bar)).toContain(`bar.setTitle(${OWN});`);
});

it.each([
  'if (user != null) {\nBar bar = top();\nbar.setTitle(user.name);\n}',
  'if (bar != null && isNew) {\nif (isOwn) bar.setTitle(user.name);\n}',
])('does not take a title away from what it needs: %s', (onCreate) => {
  expect(beside({ onCreate })).not.toMatch(/\);\nbar\.setTitle/);
});

it('leaves the condition in place once something else under it is needed', () => {
  const onCreate = 'if (isNew) {\nframe = find();\nsetTitle("Add");\n}\ninject(frame);';
  expect(beside({ onCreate, members: 'View frame;' })).toMatch(/frame = find\(\);\s+setTitle/);
});

it('writes no title into a Java field that is called so', () => {
  const titled = { onCreate: 'setTitle("$");' };
  const login = { members: 'TextView title;', onCreate: 'title = makeLabel();' };
  expect(compared(login, titled, titled)).not.toContain('title = "');
});

it('fills the title view that the sample blanks', () => {
  const views = '<Toolbar><TextView android:id="@+id/heading" /></Toolbar>';
  const screens = ['""', '"Cart"', '"Feed"'].map((text) => ({ views, onCreate: `heading.setText(${text});` }));
  expect(compared(...screens)).toContain('heading.setText("{{titleCase name}}");');
});

it('keeps the app’s name from standing beside a drawn title', () => {
  const views = '<Toolbar android:id="@+id/top"><TextView android:text="$" /></Toolbar>';
  const installs = { views, onCreate: 'setSupportActionBar(top);' };
  expect(compared({ views, onCreate: 'setTitle("");\nsetSupportActionBar(top);' }, installs, installs)).toContain(
    'setTitle("");',
  );
});

it.each(['setTitleTxt', 'showLeftAndTitle'])('knows %s for a title', (setter) => {
  const titled = { onCreate: `${setter}("$");` };
  expect(compared({}, titled, titled, titled)).toContain('has no title');
});

it('gives no text to a setter that is handed an object', () => {
  const titled = (type) => beside({ members: `${type} heading;`, onCreate: 'bar.setTitle(heading);' });
  expect(titled('Heading')).not.toContain(`setTitle(${OWN})`);
  expect(titled('String')).toContain(`setTitle(${OWN})`);
});
