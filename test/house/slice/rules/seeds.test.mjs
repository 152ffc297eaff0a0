import { expect, it } from 'vitest';
import { SEED_RULES } from '../../../../src/house/slice/rules/seeds';
import { CODE } from '../../../support/apps.mjs';
import {
  activity,
  base,
  drops,
  group,
  has,
  kotlinActivity,
  learned,
  namesOf,
  presenter,
  testRules,
} from '../../support.mjs';

const hook = (signature, value) => [
  activity(`@Override ${signature} { return ${value}; }`, 'extends Base'),
  base(`${signature} { return DEFAULT; }`),
];
const SUBSCRIBER = activity('@Subscribe void onEvent(Event event) { }', 'extends Base');
const REGISTERS = 'void start() { bus.register(this); }';

testRules(namesOf(SEED_RULES), {
  'annotated-constructor': has('@Inject {{name}}Presenter()', presenter('@Inject LoginPresenter() { }')),
  'factory-method': has('{{name}}Presenter make();', presenter('interface Maker { LoginPresenter make(); }')),
  'secondary-constructor': has('constructor()', kotlinActivity('constructor() : super()', 'Activity')),
  'hook-switches-off': [
    has('usesBus', ...hook('boolean usesBus()', 'false')),
    drops('usesBus', ...hook('boolean usesBus()', 'true')),
  ],
  'base-throws': () => {
    const plain = { imports: 'import com.x.Core;', header: 'extends Core' };
    const scoped = { ...plain, members: '@Override int scope() { return Scopes.APP; }' };
    const learnOn = (code) =>
      learned(group(scoped, scoped, plain, plain, plain), {
        [`${CODE}/Core.java`]: `package com.x;\npublic class Core extends Activity { int scope() { ${code} } }`,
      });
    expect(learnOn('throw new Unscoped();')).toContain('return Scopes.APP;');
    expect(learnOn('return 0;')).not.toContain('scope()');
  },
  'hook-returns-part': [
    has('int layout()', ...hook('int layout()', 'R.layout.activity_login')),
    drops('int menu()', ...hook('int menu()', 'R.menu.login')),
  ],
});

it('keeps a subscriber when a base registers the screen', has('@Subscribe', SUBSCRIBER, base(REGISTERS)));
it('drops a subscriber that nothing registers', drops('onEvent', SUBSCRIBER, base('')));
it(
  'drops a subscriber when the base has its own',
  drops('onEvent', SUBSCRIBER, base(`${REGISTERS}\n@Subscribe void onAny(Any any) { }`)),
);

it(
  'does not take an event for set-up',
  drops('presenter.stop();', activity('@Override void onBackPressed() { super.onBackPressed(); presenter.stop(); }')),
);
it(
  'does not take a method of the sample’s own for a hook',
  drops('isBusy', activity('boolean isBusy() { return false; }')),
);

const SWITCHED = base('boolean usesBus() { return false; }\nvoid start() { if (usesBus()) bus.register(this); }');
it(
  'takes a receiver’s registration for no bus',
  drops('onEvent', SUBSCRIBER, base('void start() { Alarms.register(this, callback); }')),
);
it(
  'keeps a subscriber where the base registers with a priority',
  has('onEvent', SUBSCRIBER, base('void start() { bus.register(this, 1); }')),
);
it('drops a subscriber when the base registers only on request', drops('onEvent', SUBSCRIBER, SWITCHED));
it(
  'drops a factory that chooses between two ways to start',
  drops(
    'static void open',
    activity(`static void open(Context context) {
      Intent intent = new Intent(context, LoginActivity.class);
      if (isNew) context.startActivity(intent, fade); else context.startActivity(intent);
    }`),
  ),
);
