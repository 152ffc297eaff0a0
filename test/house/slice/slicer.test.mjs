import { it } from 'vitest';
import { activity, base, drops, has, onCreate, presenter } from '../support.mjs';

it(
  'keeps a helper that holds wiring',
  has('prepare();', onCreate('prepare();', 'void prepare() { presenter.attach(this); }')),
);
it(
  'keeps the assignment of a field that stays',
  has('root = build();', onCreate('root = build();\nsetContentView(root);', 'View root;')),
);
it(
  'keeps the call to super of an override that stays',
  has('super.onCreate(', onCreate('super.onCreate(savedState);\ninject();')),
);
it(
  'drops an unused parameter, with its argument',
  drops('api', onCreate('presenter = new LoginPresenter(api);'), presenter('LoginPresenter(Api api) { }')),
);

it(
  'drops a factory’s extras when nothing reads them',
  drops(
    'putExtra',
    activity(`static Intent newIntent(Context context) {
Intent result = new Intent(context, LoginActivity.class);
result.putExtra(KEY, 1);
return result;
}`),
  ),
);

const callsOverride = (access) => [
  onCreate('setContentView(root);', `@Override ${access} void setContentView(View view) { }`, 'extends Base'),
  base(`${access} void setContentView(View view) { }`),
];

it('drops a called override when the base’s method serves', drops('void setContentView', ...callsOverride('public')));
it('keeps it when the base’s is protected', has('void setContentView', ...callsOverride('protected')));

const returning = (signature, value) => [
  activity(`@Override ${signature} { return ${value}; }`, 'extends Base'),
  base(`abstract ${signature};`),
];

it('keeps a constant result', has('return 3;', ...returning('int columns()', '3')));
it('keeps a result that spells the sample’s name', has('return "{{name}}";', ...returning('String key()', '"Login"')));
