import { expect, it } from 'vitest';
import { learned } from '../support.mjs';

it('drops a secondary constructor that would repeat the primary one', () => {
  const text = learned({
    'LoginActivity.java': null,
    'LoginFragment.kt': `class LoginFragment(val id: String) : Fragment() {
lateinit var presenter: LoginPresenter
constructor(args: Bundle) : this(args.getString("id"))
}`,
  });
  expect(text).toContain('class {{name}}Fragment');
  expect(text).not.toContain('constructor(');
});
