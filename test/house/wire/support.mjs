import { expect } from 'vitest';
import { CODE, KOTLIN, app } from '../../support/apps.mjs';
import { generate, remove } from '../../support/library.mjs';

const IMPORTS = 'import com.x.cart.*\nimport com.x.login.LoginFragment\nimport com.x.login.LoginPresenter\n';

function screen(name, { members = '', annotation = '', parameters = '', header = 'Fragment()' } = {}) {
  const folder = name.toLowerCase();
  return {
    [`${CODE}/${folder}/${name}Fragment.kt`]: `package com.x.${folder}\n\nimport com.x.*\n\n${annotation}\nclass ${name}Fragment : ${header} {\n    @Inject lateinit var presenter: ${name}Presenter\n${members}\n}\n`,
    [`${CODE}/${folder}/${name}Presenter.kt`]: `package com.x.${folder}\n\nclass ${name}Presenter(${parameters})\n`,
  };
}

export const SHARED = `${CODE}/Shared.kt`;
export const shared = (code) => ({ [SHARED]: `package com.x\n\n${IMPORTS}\n${code}\n` });

/** A Kotlin app with the screens Login and Cart. `login` shapes the first. */
export const house = (files, login) => app({ ...KOTLIN, ...screen('Login', login), ...screen('Cart'), ...files });
export const moreScreens = (...names) => Object.assign({}, ...names.map((name) => screen(name)));

export const likeLogin = (project, options) => generate(project, { names: ['GiftCard'], like: 'Login', ...options });

/** Generates, and checks that a second run changes nothing and that removal gives the bytes back. */
export async function wired(project, options) {
  const before = project.tree();
  const result = await likeLogin(project, options);
  const after = project.tree();
  const read = (path) => after[path].replace(/^\d+ /, '');
  await likeLogin(project, options);
  expect(project.tree()).toEqual(after);
  expect((await remove(project, { names: ['GiftCard'] })).problems).toEqual([]);
  expect(project.tree()).toEqual(before);
  const added = (path = SHARED) => {
    const old = before[path].replace(/^\d+ /, '').split('\n');
    return read(path)
      .split('\n')
      .filter((line) => !old.includes(line))
      .map((line) => line.trim());
  };
  return {
    ...result,
    read,
    added,
    edited: result.changes.filter(({ action }) => action === 'update').map(({ path }) => path),
  };
}
