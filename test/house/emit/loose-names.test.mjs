import { it } from 'vitest';
import { activity, has } from '../support.mjs';

it(
  'renames a part’s field that shares a word with the sample',
  has('m{{name}}Presenter;', activity('LoginPresenter mLoginFormPresenter;')),
);
it('leaves one that shares none', has('mAuthPresenter;', activity('LoginPresenter mAuthPresenter;')));
it(
  'renames a factory',
  has(
    'get{{name}}Intent(',
    activity('static Intent getLoginIntent(Context context) { return new Intent(context, LoginActivity.class); }'),
  ),
);
