import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { alike, group, learned } from '../support.mjs';

it('says nothing of a theme that most screens have, whatever it is called', () => {
  const entries = ['Login', 'Cart', 'Feed'].map(
    (name) => `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" android:theme="@style/Splash" />`,
  );
  const manifest = `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`;
  const text = alike({}, { 'app/src/main/AndroidManifest.xml': manifest });
  expect(text).toContain('@style/Splash');
  expect(text).not.toContain('has the theme');
});

it('keeps the sample’s theme against the majority where its code leans on the action bar', () => {
  const entries = ['Login', 'Cart', 'Feed'].map((name, at) => {
    const theme = at === 0 ? 'android:theme="@style/NoBar"' : '';
    return `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" ${theme} />`;
  });
  const manifest = `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`;
  const learnWith = (onCreate) => alike({ onCreate }, { 'app/src/main/AndroidManifest.xml': manifest });
  expect(learnWith('setSupportActionBar(bar);')).toContain('@style/NoBar');
  expect(learnWith('')).not.toContain('@style/NoBar');
});

it('gives the commonest parent where most screens have one', () => {
  const entries = Object.entries({ Login: 'A', Cart: 'B', Feed: 'B', Help: 'C' }).map(
    ([name, parent]) =>
      `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" android:parentActivityName=".${parent}" />`,
  );
  const manifest = `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`;
  expect(learned(group({}, {}, {}, {}), { 'app/src/main/AndroidManifest.xml': manifest })).toContain(
    '"parentActivityName": ".B"',
  );
});

it('leaves the app’s theme, with its bar, to a screen that draws none', () => {
  const entries = ['Login', 'Cart', 'Feed', 'Help'].map((name, at) => {
    const theme = at === 0 ? '' : 'android:theme="@style/NoBar"';
    return `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" ${theme} />`;
  });
  const manifest = {
    'app/src/main/AndroidManifest.xml': `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`,
  };
  const bar = { views: '<Toolbar />' };
  expect(learned(group({}, bar, bar, bar), manifest)).not.toContain('@style/NoBar');
  expect(learned(group({}, {}, {}, {}), manifest)).toContain('@style/NoBar');
});

it('keeps the sample’s parent where its Up arrow has no other handler', () => {
  const entry = '<activity android:name="com.x.login.LoginActivity" android:parentActivityName=".Home" />';
  const manifest = {
    'app/src/main/AndroidManifest.xml': `<manifest ${XMLNS}><application>${entry}</application></manifest>`,
  };
  expect(alike({ onCreate: 'bar.setDisplayHomeAsUpEnabled(true);' }, manifest)).toContain(
    '"parentActivityName": ".Home"',
  );
  expect(alike({}, manifest)).not.toContain('parentActivityName');
});

it('reads a parent that is given as meta-data', () => {
  const parent = '<meta-data android:name="android.support.PARENT_ACTIVITY" android:value=".Home" />';
  const entry = `<activity android:name="com.x.login.LoginActivity">${parent}</activity>`;
  const manifest = {
    'app/src/main/AndroidManifest.xml': `<manifest ${XMLNS}><application>${entry}</application></manifest>`,
  };
  expect(alike({ onCreate: 'bar.setDisplayHomeAsUpEnabled(true);' }, manifest)).toContain(
    '"parentActivityName": ".Home"',
  );
});

it('gives a label where most screens with the sample’s theme have one', () => {
  const entries = ['Login', 'Cart', 'Feed', 'Help', 'Maps', 'News', 'Shop'].map((name, at) => {
    const attribute = at < 3 ? `android:label="${name}"` : `android:theme="@style/Bare${at}"`;
    return `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" ${attribute} />`;
  });
  const manifest = `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`;
  const text = learned(group(...entries.map(() => ({}))), { 'app/src/main/AndroidManifest.xml': manifest });
  expect(text).toContain('"label": "{{titleCase name}}"');
});
