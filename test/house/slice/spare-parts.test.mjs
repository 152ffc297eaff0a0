import { expect, it } from 'vitest';
import { compared } from '../support.mjs';

it('drops the view interface of a row, with the list that used it', () => {
  const login = {
    header: 'extends Activity implements LoginView',
    presenter: 'LoginView view;\nvoid bind(LoginRowView row, int at) { }',
    more: { 'LoginView.java': 'interface LoginView { }', 'LoginRowView.java': 'interface LoginRowView { }' },
  };
  const text = compared(login, {}, {});
  expect(text).toContain('interface {{name}}View');
  expect(text).not.toContain('RowView');
});

it('drops a model that nothing uses, unless most screens have one', () => {
  const modelled = {
    presenter: 'void show(int at) { paint(new $Model()); }',
    more: { '$Model.java': 'class $Model extends Bean { }' },
  };
  expect(compared(modelled, {}, {})).not.toContain('Model');
  expect(compared(modelled, modelled, modelled)).toContain('class {{name}}Model');
});
