import { expect, it } from 'vitest';
import { activity, alike, base, drops, has, java, learned, onCreate, presenter } from '../support.mjs';

const PARTS = [
  activity('', 'extends Base'),
  java('@Module class LoginActivityModule {\n@Provides Api api() { return new Api(); }\n}'),
];

it('keeps the provider of what a base injects', has('Api api()', ...PARTS, base('@Inject Api api;')));
it('drops a provider that nothing asks for', drops('Api api()', ...PARTS, base('Api api;')));
it('keeps the provider of what is injected lazily', has('Api api()', ...PARTS, base('@Inject Lazy<Api> api;')));
it(
  'keeps the provider of what an injected class needs',
  has('Api api()', ...PARTS, base('@Inject Sync sync;'), java('public class Sync { @Inject Sync(Api api) { } }')),
);
it(
  'drops the binding of a listener that went',
  drops(
    'RowListener',
    presenter('', 'implements RowListener'),
    java('@Module abstract class LoginActivityModule {\n@Binds abstract RowListener rows(LoginPresenter given);\n}'),
  ),
);
it(
  'drops a named provider that only looks like a part’s',
  drops(
    'rows()',
    java('@Module class LoginActivityModule {\n@Provides @Named("a") RowPresenter rows() { return null; }\n}'),
  ),
);
it('drops a habit that is made from the sample’s own set', () => {
  const providers = `@Provides Rows rows(Set<Kind> kinds) { return new Rows(kinds); }
@Provides @IntoSet Kind kind() { return new $Kind(); }`;
  const more = { '$ActivityModule.java': `@Module class $ActivityModule {\n${providers}\n}` };
  expect(alike({ members: '@Inject Rows rows;', more })).not.toContain('Rows');
});

it('keeps an injected field, without which a scope could not make the presenter', () => {
  const asking = (statement) => learned(onCreate(`presenter = ${statement};`), presenter('@Inject Api api;'));
  expect(asking('scope.getInstance(LoginPresenter.class)')).toContain('@Inject Api api;');
  expect(asking('new LoginPresenter()')).not.toContain('Api');
});
