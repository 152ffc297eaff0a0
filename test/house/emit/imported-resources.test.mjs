import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { learned } from '../support.mjs';

const LAYOUT = { 'app/src/main/res/layout/activity_login.xml': `<FrameLayout ${XMLNS} />` };
const NEW_NAME = 'activity_{{snakeCase name}}';

const inJava = (imported, layout) => ({
  'LoginActivity.java': `import ${imported};
class LoginActivity extends Activity {
LoginPresenter presenter;
@Override void onCreate(Bundle state) { setContentView(${layout}); }
}`,
});

const inKotlin = (imported, layout) => ({
  'LoginActivity.java': null,
  'LoginActivity.kt': `import ${imported}
class LoginActivity : AppCompatActivity(${layout}) {
lateinit var presenter: LoginPresenter
}`,
});

it.each([
  ['Java', inJava('static com.x.R.layout.activity_login', 'activity_login'), `R.layout.${NEW_NAME};`],
  ['Kotlin', inKotlin('com.x.R.layout.activity_login', 'activity_login'), `R.layout.${NEW_NAME}\n`],
  ['Java', inJava('com.x.R.layout', 'layout.activity_login'), `(layout.${NEW_NAME})`],
  ['Kotlin', inKotlin('com.x.R.layout', 'layout.activity_login'), `(layout.${NEW_NAME})`],
])('a layout that %s names through an import gives way to the new one (%#)', (_, screen, expected) => {
  const text = learned(screen, LAYOUT);
  expect(text).toContain(expected);
  expect(text).toContain('<FrameLayout');
  expect(text).not.toContain('activity_login');
});

it('a layout of the platform stays', () => {
  const text = learned(inKotlin('android.R.layout.list_content', 'list_content'));
  expect(text).toContain('AppCompatActivity(list_content)');
});
