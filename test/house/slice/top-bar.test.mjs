import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { compared, kotlinActivity, learned, sampleAmong } from '../support.mjs';

const TITLED = { onCreate: 'setTitle(city.name);' };

it('gives a title that is written out the new name, as people read it', () => {
  expect(compared({ onCreate: 'bar.setTitle("Sign in");' }, TITLED, TITLED)).toContain('"{{titleCase name}}"');
});

it('installs the bar for a statement that reads it', () => {
  const peer = { onCreate: 'getSupportActionBar().hide();' };
  const login = { onCreate: 'setSupportActionBar(top);\ngetSupportActionBar().hide();' };
  expect(compared(login, peer, peer)).toContain(login.onCreate);
});

it('lets a Fragment hear of the arrow', () => {
  const text = learned({
    'LoginActivity.java': null,
    [`${CODE}/login/LoginFragment.java`]: `package com.x.login;
class LoginFragment extends Fragment {
LoginPresenter presenter;
@Override void onCreate(Bundle state) {\nsetHasOptionsMenu(true);\ninject(bar.setDisplayHomeAsUpEnabled(true));\n}
@Override boolean onOptionsItemSelected(MenuItem item) {
if (item.getItemId() == android.R.id.home) getActivity().onBackPressed();
return true;
}
}`,
  });
  expect(text).toContain('setHasOptionsMenu(true);');
});

it('prefers a sample that writes its title out', () => {
  const written = { onCreate: 'setTitle("Help");' };
  expect(sampleAmong({ Cart: TITLED, Feed: { onCreate: 'setTitle(feed.name);' }, Help: written })).toBe('Help');
});

it('keeps no cast to the host of a few screens', () => {
  const hosted = { imports: 'import com.x.RoomActivity;', onCreate: '((RoomActivity) host).setTitle("Room");' };
  expect(compared(hosted, hosted, hosted, TITLED, TITLED, TITLED, TITLED)).not.toContain('RoomActivity');
});

it.each(['= Texts.signIn', 'get() = Texts.signIn'])('writes the title out in place of the sample’s %s', (value) => {
  const text = learned(kotlinActivity(`override val pageTitle: String ${value}`, 'LibraryActivity()'));
  expect(text).toContain('= "{{titleCase name}}"');
  expect(text).not.toContain('Texts');
});

it('keeps the picture of an arrow that stays, though most bars have none', () => {
  const bar = (icon) => `<Toolbar android:id="@+id/bar" ${icon} />`;
  const login = { views: bar('app:navigationIcon="@drawable/ic_back"') };
  const onCreate = 'bar.setNavigationOnClickListener(v -> finish());';
  const peer = { views: bar('') };
  expect(compared({ ...login, onCreate }, peer, peer)).toContain('@drawable/ic_back');
  expect(compared(login, peer, peer)).not.toContain('@drawable/ic_back');
});

it('says nothing of an arrow’s picture that only the sample uses', () => {
  const arrow = (picture) => ({ onCreate: `bar.setNavigationIcon(R.drawable.${picture});` });
  const text = compared(arrow('ic_back_white'), arrow('ic_back'), arrow('ic_close'));
  expect(text).toContain('R.drawable.ic_back_white');
  expect(text).not.toContain('still uses');
});

it.each(['"Sign in"', '""'])('gives the new title to the call that installs the bar, in place of %s', (title) => {
  const peer = { onCreate: 'setSupportActionBar(top);\nsetTitle(city.name);' };
  const text = compared({ onCreate: `ToolbarUtils.setUp(this, ${title}, true);` }, peer, peer);
  expect(text).toContain('ToolbarUtils.setUp(this, "{{titleCase name}}", true);');
});
