import { expect, it } from 'vitest';
import { FRAGMENT, has, java, learned, onCreate } from '../support.mjs';

it(
  'names what is left of the sample',
  has('still uses R.string.login_title', onCreate('inject(R.string.login_title);')),
);
it(
  'says when the Activity does not show its Fragment',
  has('does not show', java('class LoginActivity extends Activity { }'), FRAGMENT),
);
it('has nothing to say of a plain screen', () => expect(learned()).not.toContain('"solution"'));
it(
  'says when a Fragment names the Activity that --no-activity leaves out',
  has(
    'which was not generated',
    onCreate('show(new LoginFragment());'),
    java(
      'class LoginFragment extends Fragment {\nLoginPresenter presenter = new LoginPresenter((LoginActivity) host);\n}',
    ),
  ),
);
