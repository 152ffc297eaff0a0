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
