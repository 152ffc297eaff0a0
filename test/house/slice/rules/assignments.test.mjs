import { ASSIGNMENT_RULES } from '../../../../src/house/slice/rules/assignments';
import { base, drops, dropsStatement, has, keepsStatement, namesOf, onCreate, testRules } from '../../support.mjs';

const FILLS_TOOLBAR = onCreate('toolbar = find();', '', 'extends Base');

testRules(namesOf(ASSIGNMENT_RULES), {
  'assigns-to-part': [keepsStatement('mPresenter = factory.create();'), dropsStatement('mAdapter = factory.create();')],
  'assigns-part': [keepsStatement('delegate = presenter;'), dropsStatement('adapter.delegate = presenter;')],
  'assigns-this': [keepsStatement('presenter.screen = this;'), dropsStatement('screen = this;')],
  'fills-base-field': [
    has('toolbar = find();', FILLS_TOOLBAR, base('Toolbar toolbar;\nvoid show() { toolbar.show(); }')),
    drops(
      'toolbar = find();',
      FILLS_TOOLBAR,
      base('Toolbar toolbar;\nvoid show() { if (toolbar != null) toolbar.show(); }'),
    ),
  ],
});
