import { expect, it } from 'vitest';
import { FRAGMENT, activity, has, java, learned, onCreate } from '../support.mjs';

it(
  'names the overrides that a library may require',
  has('minimal bodies: refresh', activity('@Override void refresh() { }', 'extends LibraryActivity')),
);
it(
  'names what is left of the sample',
  has('still uses R.string.login_title', onCreate('inject(R.string.login_title);')),
);
it(
  'says when the Activity does not show its Fragment',
  has('does not show', java('class LoginActivity extends Activity { }'), FRAGMENT),
);
it('has nothing to say of a plain screen', () => expect(learned()).not.toContain('"solution"'));
