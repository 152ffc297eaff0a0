import { expect, it } from 'vitest';
import { activity, alike, base, compared, drops, group, has, java, learned, onCreate } from '../support.mjs';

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

it.each([
  ['getArguments().get(KEY);', true],
  ['if (getArguments() != null) getArguments().get(KEY);', false],
])('keeps what a factory packs only for a base that would throw: %s', (statement, isKept) => {
  const factory =
    'static Intent open(long id) {\nIntent it = new Intent(a, LoginActivity.class);\nit.putExtra(KEY, id);\nreturn it;\n}';
  expect(learned(activity(factory, 'extends Base'), base(`void read() { ${statement} }`)).includes('putExtra')).toBe(
    isKept,
  );
});

it('keeps an argument that the base reads, where most screens pass it', () => {
  const plain = { header: 'extends Base' };
  const passing = {
    ...plain,
    members:
      'static Intent open(long id) {\nIntent it = new Intent(a, $Activity.class);\nit.putExtra(KEY, id);\nreturn it;\n}',
  };
  const reader = base('void read() { if (getArguments() != null) getArguments().get(KEY); }');
  expect(learned(group(passing, passing, passing), reader)).toContain('putExtra');
  expect(learned(group(passing, plain, plain), reader)).not.toContain('putExtra');
});

const ON_BRAIN = { imports: 'import com.x.login.Brain;', presenterHeader: 'extends Brain' };

it('fills a field of the presenter’s base that every screen fills in its own words', () => {
  const filling = (value) => ({ ...ON_BRAIN, onCreate: `presenter.router = ${value};` });
  const screens = group(filling('host().router'), filling('parent().router()'), filling('Routers.MAIN'));
  expect(learned(screens, java('class Brain { Router router; }'))).toContain('presenter.router = host().router;');
  expect(
    learned(group(filling('host().router'), ON_BRAIN, ON_BRAIN), java('class Brain { Router router; }')),
  ).not.toContain('router');
});

it('hands the Intent to a method that the presenter’s base declares, and to no other', () => {
  const starting = { ...ON_BRAIN, onCreate: 'presenter.begin(getIntent());' };
  const text = alike(starting, java('class Brain { void begin(Intent intent) { } }'));
  expect(text).toContain('presenter.begin(getIntent());');
  expect(text).not.toContain('reads the arguments');
  expect(alike(starting, java('class Brain { void begin(Intent it) { it.getExtras().get(ID); } }'))).not.toContain(
    'begin',
  );
  expect(alike({ ...starting, presenter: 'void begin(Intent intent) { }' }, java('class Brain { }'))).not.toContain(
    'begin',
  );
});
