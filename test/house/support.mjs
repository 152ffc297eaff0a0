// Learns from a small Login screen in this process, straight from the sources.
import { expect, it } from 'vitest';
import { findProject } from '../../src/android/find-project';
import { detectTarget } from '../../src/android/target';
import { Disk } from '../../src/base/files/disk';
import { findSample } from '../../src/house/find/sample';
import { groupScreens } from '../../src/house/find/groups';
import { findScreens } from '../../src/house/find/screens';
import { learnFromGroup, learnFromScreen } from '../../src/house/learn-set';
import { ClassIndex } from '../../src/source/class-index';
import { parse } from '../source/support.mjs';
import { CODE, XMLNS, app } from '../support/apps.mjs';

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

/** The files of one screen. `$` in a piece stands for its name. */
export function screen(name, pieces = {}) {
  const {
    imports = '',
    annotations = '',
    header = 'extends Activity',
    members = '',
    onCreate: statements = '',
  } = pieces;
  const { presenter: logic = '', presenterHeader = '', views = '', home = name.toLowerCase(), more = {} } = pieces;
  const source = (text) => `package com.x.${home};\n${imports}\n${text}\n`;
  const dir = `${CODE}/${home.replaceAll('.', '/')}`;
  const layout = `activity_${name.toLowerCase()}`;
  const files = {
    [`${dir}/$Activity.java`]: source(`${annotations} class $Activity ${header} {
$Presenter presenter;
${members}
@Override void onCreate(Bundle state) {
super.onCreate(state);
setContentView(R.layout.${layout});
${statements}
}
}`),
    [`${dir}/$Presenter.java`]: source(`class $Presenter ${presenterHeader} {\n${logic}\n}`),
    [`app/src/main/res/layout/${layout}.xml`]: `<FrameLayout ${XMLNS}>${views}</FrameLayout>`,
    ...Object.fromEntries(Object.entries(more).map(([file, text]) => [`${dir}/${file}`, source(text)])),
  };
  return Object.fromEntries(Object.entries(files).map((entry) => entry.map((text) => text.replaceAll('$', name))));
}

const WITHOUT_LOGIN = { 'LoginActivity.java': null, 'LoginPresenter.java': null };
const PEERS = ['Cart', 'Feed', 'Help', 'Maps', 'News', 'Shop'];

/** The files of Login and of the other screens, each from its pieces. */
export const group = (login, ...others) =>
  Object.assign({ ...WITHOUT_LOGIN }, screen('Login', login), ...others.map((each, at) => screen(PEERS[at], each)));

/** What is learned from Login beside these other screens. */
export const compared = (...screens) => learned(group(...screens));

/** The reasons to prefer another sample than Login. */
export function doubtsAmong(...screens) {
  const { target, index } = open([group(...screens)]);
  return learnFromScreen(target, index, 'Login').doubts;
}

/** What is learned where three screens have the same pieces. */
export const alike = (pieces, ...parts) => learned(group(pieces, pieces, pieces), ...parts);

export const screensIn = (...parts) => findScreens(open([WITHOUT_LOGIN, ...parts]).target);

/** The sample that the main group of these screens gets. */
export function sampleAmong(screens, ...parts) {
  const { target, index } = open([WITHOUT_LOGIN, ...Object.entries(screens).map((each) => screen(...each)), ...parts]);
  return learnFromGroup(target, index, groupScreens(findScreens(target))[0]).followed.sample;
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
