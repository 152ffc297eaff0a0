import { expect, it } from 'vitest';
import { activity, base, has, java, learned, presenter } from '../support.mjs';

const daggerModule = (members) => java(`@Module abstract class LoginActivityModule {\n${members}\n}`);

it(
  'finds a binding to an interface that went',
  has(
    'provides RowListener from a class that no longer implements it',
    activity('', 'extends Base'),
    base('@Inject RowListener rows;'),
    presenter('', 'implements RowListener'),
    daggerModule('@Binds abstract RowListener rows(LoginPresenter presenter);'),
  ),
);

it('does not take the nested interface of another contract for the one that is bound', () => {
  const text = learned(
    java('interface LoginContract { interface Model {} }'),
    java('interface CartContract { interface Model {} }'),
    java('class LoginModel implements LoginContract.Model, CartContract.Model { @Inject LoginModel() {} }'),
    presenter('@Inject LoginPresenter(LoginContract.Model model) {}'),
    daggerModule('@Binds abstract LoginContract.Model model(LoginModel model);'),
  );
  expect(text).toContain('@Binds');
  expect(text).not.toContain('CartContract');
  expect(text).not.toContain('no longer implements');
});

it(
  'finds a set that nothing contributes to',
  has(
    'asks for kinds, and nothing contributes to it',
    activity('', 'extends Base'),
    base('@Inject Rows rows;'),
    daggerModule(`@Provides static Rows rows(Set<Kind> kinds) { return new Rows(kinds); }
@Provides @IntoSet static Kind user() { return new UserKind(); }`),
  ),
);
