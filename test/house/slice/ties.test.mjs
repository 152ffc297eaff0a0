import { expect, it } from 'vitest';
import { CODE } from '../../support/apps.mjs';
import { kotlinActivity, learned } from '../support.mjs';

it.each([
  ['ActivityLoginBinding', true],
  ['ToolbarBinding', false],
])('warns of a function of another package that takes the binding as %s: %s', (type, isTied) => {
  const [[name, text]] = Object.entries(
    kotlinActivity(
      'lateinit var binding: ActivityLoginBinding\nlateinit var bar: ToolbarBinding\noverride fun onStart() { inject(pad(binding)) }',
    ),
  ).filter(([, code]) => code !== null);
  const files = {
    'LoginActivity.java': null,
    [name]: `import com.x.util.pad\n${text}`,
    [`${CODE}/util/Padding.kt`]: `package com.x.util\nfun pad(binding: ${type}) = 1\n`,
  };
  expect(learned(files).includes('uses pad, which is written for')).toBe(isTied);
});
