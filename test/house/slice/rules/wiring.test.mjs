import { it } from 'vitest';
import { FRAGMENT, drops, has, onCreate } from '../../support.mjs';

it('keeps wiring under any condition', has('if (signedIn)', onCreate('if (signedIn) {\npresenter.attach(this);\n}')));

it(
  'drops a Fragment that is only put in a local',
  drops('page', onCreate('LoginFragment page = new LoginFragment();'), FRAGMENT),
);

it(
  'keeps that local when the Fragment is shown',
  has('page = new', onCreate('LoginFragment page = new LoginFragment();\nshow(page);'), FRAGMENT),
);
