import { expect, it } from 'vitest';
import { base, compared, drops, has, onCreate } from '../support.mjs';

const SCREEN = onCreate('makePanel();\ngraph(showPanel()).inject(this);', '', 'extends Base');
const PANEL = 'Panel panel;\nvoid makePanel() { panel = new Panel(); }\n';
const SHOW = 'Panel showPanel() { return panel.show(); }\n';

it('keeps the call that fills what a base goes on to use', has('makePanel();', SCREEN, base(PANEL + SHOW)));
it(
  'drops it where the base makes that call itself',
  drops('makePanel();', SCREEN, base(`${PANEL + SHOW}void onStart() { makePanel(); }`)),
);
it(
  'drops it where the base does without the field',
  drops('makePanel();', SCREEN, base(`${PANEL}Panel showPanel() { return panel == null ? null : panel.show(); }`)),
);

it('keeps the override that hands a field to the base', () => {
  const observed = {
    members: 'Registry registry = new Registry(this);\n@Override Lifecycle getLifecycle() { return registry; }',
    onCreate: 'registry.addObserver(presenter);',
  };
  expect(compared(observed, observed, observed, {}, {}, {}, {})).toContain('getLifecycle() { return registry; }');
});
