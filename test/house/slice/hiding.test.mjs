import { expect, it } from 'vitest';
import { XMLNS } from '../../support/apps.mjs';
import { group, java, learned } from '../support.mjs';

const BAR = {
  'app/src/main/res/layout/bar.xml': `<FrameLayout ${XMLNS}>
<View android:id="@+id/back" /><Button android:id="@+id/done" />
</FrameLayout>`,
};
const withBar = (onCreate = '') => ({
  views: '<include layout="@layout/bar" /><Button android:id="@+id/pay" />',
  members: '@BindView(R.id.done) View ready;\n@BindView(R.id.back) View up;\n@BindView(R.id.pay) View pay;',
  onCreate,
});
const after = (statement) => learned(group(withBar(statement), withBar(), withBar()), BAR);

it('keeps the hiding of a view that comes with a shared bar, though no other screen hides it', () => {
  expect(after('ready.setVisibility(View.GONE);')).toContain('ready.setVisibility(View.GONE);');
});

it.each(['ready.setVisibility(View.VISIBLE);', 'up.setVisibility(View.GONE);', 'pay.setVisibility(View.GONE);'])(
  'drops %s',
  (statement) => expect(after(statement)).not.toContain('setVisibility'),
);

it('hides the spinner that it shows, however the others hide theirs', () => {
  const screen = (hidden) => ({
    imports: 'import com.x.login.Waits;',
    header: 'extends Activity implements Waits',
    members: `@BindView(R.id.progress) View progress;
@Override void showLoader() {\nprogress.setVisibility(VISIBLE);\n}
@Override void hideLoader() {\nprogress.setVisibility(${hidden});\n}`,
  });
  const waits = java('interface Waits { void showLoader(); void hideLoader(); }');
  expect(learned(group(screen('INVISIBLE'), screen('GONE'), screen('GONE')), waits)).toContain('(INVISIBLE)');
});
