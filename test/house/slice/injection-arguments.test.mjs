import { expect, it } from 'vitest';
import { learned } from '../support.mjs';

const injected = (delegate, parameters, header = '') =>
  learned({
    'LoginActivity.java': null,
    'LoginPresenter.java': null,
    'LoginPresenter.kt': `class LoginPresenter(${parameters})${header}`,
    'LoginActivity.kt': `class LoginActivity : Activity() {
      val presenter: LoginPresenter by ${delegate}
      companion object {
        private const val EXTRA_CITY = "city"
        fun intent(context: Context, city: String) = Intent(context, LoginActivity::class.java).putExtra(EXTRA_CITY, city)
      }
    }`,
  });
const CITY = 'intent.getStringExtra(EXTRA_CITY)';

it.each([
  [`inject { parametersOf(${CITY}) }`, 'by inject()\n'],
  [`inject(named("a")) { parametersOf(${CITY}) }`, 'by inject(named("a"))\n'],
  [`moxyPresenter { get { parametersOf(${CITY}) } }`, '{ get() }'],
  [`inject { parametersOf(this, ${CITY}) }`, 'by inject { parametersOf(this) }'],
])('%s loses the input that the presenter no longer takes', (delegate, expected) => {
  const text = injected(delegate, 'val city: String');
  expect(text).toContain(expected);
  expect(text).not.toMatch(/city/i);
});

it('keeps the input that the presenter hands to its base', () => {
  const text = injected(`inject { parametersOf(${CITY}) }`, 'city: String, val api: Api', ' : Core(city)');
  expect(text).toContain(`parametersOf(${CITY})`);
  expect(text).toContain('putExtra(EXTRA_CITY, city)');
});

it('keeps the position of a later argument', () => {
  expect(injected(`inject { parametersOf(${CITY}, this) }`, 'val city: String')).toContain(`(${CITY}, this)`);
});
