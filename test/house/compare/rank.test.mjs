import { expect, it } from 'vitest';
import { CODE, XMLNS } from '../../support/apps.mjs';
import { sampleAmong } from '../support.mjs';

/** By their names, the first is the sample. */
const SCREENS = { Aa: {}, Ba: {}, Ca: {}, Da: {} };
const OTHERS = ['Ba', 'Ca', 'Da'];

it('prefers a screen of the main navigation graph', () => {
  const entries = OTHERS.map((name) => `<fragment android:name="com.x.${name}Activity" />`).join('');
  const graph = { 'app/src/main/res/navigation/main.xml': `<navigation ${XMLNS}>${entries}</navigation>` };
  expect(sampleAmong(SCREENS, graph)).toBe('Ba');
});

it('prefers a screen of the Dagger module that lists the most', () => {
  const module = (name, screens) => ({
    [`${CODE}/${name}.java`]: `class ${name} { ${screens.map((each) => `@ContributesAndroidInjector abstract ${each}Activity a();`).join('')} }`,
  });
  expect(sampleAmong(SCREENS, module('TabModule', ['Aa']), module('AllModule', OTHERS))).toBe('Ba');
});

it('passes over the launcher', () => {
  const filter = '<intent-filter><category android:name="android.intent.category.LAUNCHER" /></intent-filter>';
  const entry = `<activity android:name="com.x.aa.AaActivity">${filter}</activity>`;
  const manifest = `<manifest ${XMLNS}><application>${entry}</application></manifest>`;
  expect(sampleAmong(SCREENS, { 'app/src/main/AndroidManifest.xml': manifest })).toBe('Ba');
});
