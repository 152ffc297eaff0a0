import { describe, expect, it } from 'vitest';
import { SET_UP_RULES } from '../../../../src/house/slice/rules/set-up';
import {
  activity,
  base,
  compared,
  drops,
  dropsStatement,
  has,
  keepsStatement,
  namesOf,
  onCreate,
  presenter,
  testRules,
} from '../../support.mjs';

const showError = (body) => [
  activity(`@Override void showError(String text) {\n${body}\n}`, 'extends Base'),
  base('abstract void showError(String text);'),
];

testRules(namesOf(SET_UP_RULES), {
  'inherited-presenter-call': [
    keepsStatement('presenter.start();'),
    dropsStatement('presenter.start(userId);'),
    dropsStatement('presenter.signIn();', presenter('void signIn() { }')),
  ],
  'stops-presenter': () => {
    const stops = { members: '@Override void onDestroy() {\npresenter.quit();\n}', presenter: 'void quit() { }' };
    expect(compared(stops, stops, stops, {}, {}, {}, {})).toContain('presenter.quit();');
    expect(compared(stops, stops, {}, {}, {}, {}, {})).not.toContain('presenter.quit();');
  },
  'set-up-hook': has(
    'setUp();',
    onCreate('setUp();', '@Override void setUp() { }', 'extends Base'),
    base('abstract void setUp();'),
  ),
  'presenter-hook': has(
    '\ntie();',
    onCreate('tie();', '@Override public void tie() { presenter.tie(this); }', 'extends Activity implements Tied'),
    { 'Tied.java': 'interface Tied { void tie(); }' },
  ),
  'retain-instance': [keepsStatement('setRetainInstance(true);'), dropsStatement('other.setRetainInstance(true);')],
  'shows-message': [
    has('toast(text);', ...showError('toast(text);')),
    drops('banner', ...showError('banner.show(text);')),
  ],
});

describe('a set-up call under a condition', () => {
  const startIf = (condition) => onCreate(`if (${condition}) {\npresenter.start();\n}`);

  it('stays when the condition is about a part', has('presenter.start();', startIf('presenter != null')));
  it('stays when the condition is about saved state', has('presenter.start();', startIf('savedState == null')));
  it('goes when the condition is the sample’s own', drops('presenter.start();', startIf('signedIn')));
  it('goes when half of the condition is', drops('presenter.start();', startIf('savedState == null && signedIn')));
});
