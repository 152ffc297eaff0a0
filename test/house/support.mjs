// Learns from a small Login screen in this process, straight from the sources.
import { expect, it } from 'vitest';
import { findProject } from '../../src/android/project';
import { detectTarget } from '../../src/android/target';
import { Disk } from '../../src/base/files/disk';
import { findSample } from '../../src/house/find/sample';
import { learnFromScreen } from '../../src/house/learn-set';
import { ClassIndex } from '../../src/source/class-index';
import { parse } from '../source/support.mjs';
import { CODE, app } from '../support/apps.mjs';

/** A Java file, by its name and text. */
export const java = (text) => ({ [`${/(?:class|interface) (\w+)/.exec(text)[1]}.java`]: text });

export const activity = (members, header = 'extends Activity') =>
  java(`class LoginActivity ${header} {\nLoginPresenter presenter;\n${members}\n}`);

export const onCreate = (statements, members = '', header) =>
  activity(`${members}\n@Override void onCreate(Bundle savedState) {\n${statements}\n}`, header);

export const kotlinActivity = (members, header = 'Activity()') => ({
  'LoginActivity.java': null,
  'LoginActivity.kt': `class LoginActivity : ${header} {\nlateinit var presenter: LoginPresenter\n${members}\n}`,
});

export const presenter = (members, header = '') => java(`class LoginPresenter ${header} {\n${members}\n}`);

export const base = (members) => java(`abstract class Base extends Activity {\n${members}\n}`);

export const FRAGMENT = java('class LoginFragment extends Fragment {\nLoginPresenter presenter;\n}');

/** Files go in the package com.x.login, unless their path starts with `app/`. */
function open(parts) {
  const files = Object.assign({}, activity(''), presenter(''), ...parts);
  const placed = Object.entries(files).map(([name, text]) => {
    if (name.startsWith('app/') || text === null) return [name, text];
    return [`${CODE}/login/${name}`, `package com.x.login;\n\n${text}\n`];
  });
  const project = findProject(new Disk(), app(Object.fromEntries(placed)).root);
  const module = project.modules.find(({ path }) => path === ':app');
  const target = detectTarget(project, module, {});
  return { target, index: new ClassIndex(project.disk, parse, [module.sources()], []) };
}

/** The role of each of the sample's types, by name. */
export function rolesOf(...parts) {
  const { target, index } = open(parts);
  const { roles } = findSample(target, index, 'Login');
  return Object.fromEntries([...roles].map(([type, role]) => [type.name, role]));
}

/** All files of the learned set, as one text. */
export function learned(...parts) {
  const { target, index } = open(parts);
  return [...learnFromScreen(target, index, 'Login').files.values()].join('\n');
}

/** A case in which the learned set holds the text. */
export const has =
  (text, ...parts) =>
  () =>
    expect(learned(...parts)).toContain(text);

/** A case in which the sample holds the text, and the learned set does not. */
export const drops =
  (text, ...parts) =>
  () => {
    expect(parts.flatMap(Object.values).join('\n')).toContain(text);
    expect(learned(...parts)).not.toContain(text);
  };

/** A case in which a statement of `onCreate` stays. */
export const keepsStatement = (statement, ...parts) => has(statement, onCreate(statement), ...parts);

export const dropsStatement = (statement, ...parts) => drops(statement, onCreate(statement), ...parts);

/** Runs the cases of each rule, and fails when a rule has none. */
export function testRules(names, cases) {
  it('has a case for every rule', () => expect(Object.keys(cases).sort()).toEqual(names.toSorted()));
  for (const [name, checks] of Object.entries(cases))
    for (const [at, check] of [checks].flat().entries()) it(`${name}, case ${at + 1}`, check);
}

export const namesOf = (...tables) => tables.flat().map(({ name }) => name);
