import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { alike } from '../support.mjs';

it('says nothing of a theme that most screens have, whatever it is called', () => {
  const entries = ['Login', 'Cart', 'Feed'].map(
    (name) => `<activity android:name="com.x.${name.toLowerCase()}.${name}Activity" android:theme="@style/Splash" />`,
  );
  const manifest = `<manifest ${XMLNS}><application>${entries.join('')}</application></manifest>`;
  const text = alike({}, { 'app/src/main/AndroidManifest.xml': manifest });
  expect(text).toContain('@style/Splash');
  expect(text).not.toContain('has the theme');
});
