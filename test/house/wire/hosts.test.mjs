import { expect, it } from 'vitest';
import { group, java, learned } from '../support.mjs';

const castTo = (host) =>
  learned(
    group({}, {}, {}),
    { 'app/src/main/java/com/x/login/LoginActivity.java': null },
    java(`class LoginFragment extends Fragment {
LoginPresenter presenter;
@Override void onStart() { ((${host}) getActivity()).graph().inject(this); }
}`),
  );

it('says which Activity a Fragment needs, where the app has several', () => {
  expect(castTo('CartActivity')).toContain('// only inside CartActivity');
  expect(castTo('BaseActivity')).not.toContain('only inside');
});
