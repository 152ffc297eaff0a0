import { it } from 'vitest';
import { activity, base, has, java, presenter } from '../support.mjs';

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
