import { describe, expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { activity, base, drops, has, java, learned, presenter } from '../support.mjs';

describe('a wildcard import', () => {
  const importing = (header) =>
    java(`import android.app.*;\nclass LoginActivity ${header} { LoginPresenter presenter; }`);

  it('stays when a name may come from it', has('import android.app.*;', importing('extends Activity')));
  it('goes when none can', drops('android.app', importing('extends Base'), base('')));
});

describe('a base in the sample’s package', () => {
  it('is always imported when each screen has its own package', () => {
    const text = learned(activity('', 'extends Base'), base(''));
    expect(text).toContain('import com.x.login.Base;');
    expect(text).not.toContain('#unless (eq filePackage');
  });

  it(
    'is imported only on a move when screens share the package',
    has('#unless (eq filePackage "com.x.ui")', {
      'LoginActivity.java': null,
      'LoginPresenter.java': null,
      [`${CODE}/ui/LoginActivity.java`]:
        'package com.x.ui;\nclass LoginActivity extends Base { LoginPresenter presenter; }',
      [`${CODE}/ui/LoginPresenter.java`]: 'package com.x.ui;\nclass LoginPresenter { }',
      [`${CODE}/ui/Base.java`]: 'package com.x.ui;\nabstract class Base extends Activity { }',
    }),
  );
});

it('drops a wildcard import from a nested type that went', () => {
  const source =
    'import com.x.login.LoginPresenter.Request.*\nclass LoginActivity : Activity() {\nval presenter = LoginPresenter(unknown())\n}';
  const text = learned({ 'LoginActivity.java': null, 'LoginActivity.kt': source }, presenter('enum Request { A }'));
  expect(text).not.toContain('Request');
});
