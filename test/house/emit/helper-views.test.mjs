import { expect, it } from 'vitest';
import { group, java, learned } from '../support.mjs';

const LOOKS_UP = 'screen.findViewById(R.id.crest);';

it.each([
  ['a class that it constructs', 'new Dresser(this).dress();', `Dresser(Activity screen) { ${LOOKS_UP} }`, true],
  ['a static method', 'Dresser.dress(this);', `static void dress(Activity screen) { ${LOOKS_UP} }`, true],
  ['another static method', 'Dresser.dress(this);', `static void crown(Activity screen) { ${LOOKS_UP} }`, false],
])('keeps a view that %s looks up in the screen', (_, onCreate, member, isKept) => {
  const dressed = { imports: 'import com.x.login.Dresser;', onCreate };
  const screens = group({ ...dressed, views: '<View android:id="@+id/crest" />' }, dressed, dressed);
  expect(learned(screens, java(`public class Dresser { ${member} }`)).includes('@+id/crest')).toBe(isKept);
});
