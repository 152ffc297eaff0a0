import { it } from 'vitest';
import { drops, has, onCreate, presenter } from '../support.mjs';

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
