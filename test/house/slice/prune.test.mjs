import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { alike, base, learned } from '../support.mjs';

it('drops a secondary constructor that would repeat the primary one', () => {
  const text = learned({
    'LoginActivity.java': null,
    'LoginFragment.kt': `class LoginFragment(val id: String) : Fragment() {
lateinit var presenter: LoginPresenter
constructor(args: Bundle) : this(args.getString("id"))
}`,
  });
  expect(text).toContain('class {{name}}Fragment');
  expect(text).not.toContain('constructor(');
});

it('makes an override of a Kotlin method that loses its last extra parameter', () => {
  const withPresenter = (name, method) => ({
    [`${CODE}/${name.toLowerCase()}/${name}Presenter.java`]: null,
    [`${CODE}/${name.toLowerCase()}/${name}Presenter.kt`]: `package com.x.${name.toLowerCase()}
import com.x.Core
class ${name}Presenter : Core<${name}Activity>() {\n${method} {\nsuper.attach(view)\nlog.note()\n}\n}`,
  });
  const text = alike(
    { onCreate: 'presenter.attach(this);' },
    { [`${CODE}/Core.kt`]: 'package com.x\nopen class Core<V> {\nopen fun attach(view: V) {\n}\n}' },
    withPresenter('Login', 'fun attach(view: LoginActivity, day: Long)'),
    withPresenter('Cart', 'override fun attach(view: CartActivity)'),
    withPresenter('Feed', 'override fun attach(view: FeedActivity)'),
  );
  expect(text).toContain('override fun attach(view: {{name}}Activity) {');
});

it('drops an override that is left with half of what the base does', () => {
  const dressing = (statement) => ({
    imports: 'import com.x.login.Base;',
    header: 'extends Base',
    members: `@Override void dress() {\nbars = Bars.with(this);\n${statement}\n}`,
  });
  const bases = base('Bars bars;\nvoid dress() {\nbars = Bars.with(this);\nbars.init();\n}');
  expect(alike(dressing('bars.x$y().init();'), bases)).not.toContain('dress()');
  expect(alike(dressing('bars.dark().init();'), bases)).toContain('bars.dark().init();');
});

it.each([
  ['opens a protected method', 'protected void dress() {\nbars = Bars.with(this);\nbars.init();\n}', 'public', ''],
  ['fills a field of its own', 'void dress() {\nbars = Bars.with(this);\nbars.init();\n}', '', 'Bars bars;'],
])('keeps such an override where it %s', (_, inBase, modifier, field) => {
  const dressing = {
    imports: 'import com.x.login.Base;',
    header: 'extends Base',
    members: `${field}\n@Override ${modifier} void dress() {\nbars = Bars.with(this);\nbars.x$y();\n}`,
  };
  expect(alike(dressing, base(`Bars bars;\n${inBase}`))).toContain('bars = Bars.with(this);');
});
