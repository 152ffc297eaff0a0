import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { readFile, writeFile } from './rig/files.mjs';
import { JUNIT_4, libraries } from './rig/libraries.mjs';
import { compiledClasses, declaredActivities } from './rig/outputs.mjs';
import { createProject } from './rig/project.mjs';

// Kotlin keywords, and the names of classes that the generated code uses.
const RISKY_NAMES = ['Object', 'In', 'Fun', 'View', 'Layout', 'Text', 'Bundle', 'R', 'String', 'Test', 'Fake'];
// With a suffix, these spell the name of a class that the generated code extends or imports.
const SHADOWING_NAMES = ['AppCompat', 'Fragment', 'Activity', 'Presenter', 'Android', 'Java', 'Kotlin', 'Databinding'];
const NAMES = ['HTTPLog', 'OAuth2Login', 'Step2', 'Top10List', ...RISKY_NAMES, ...SHADOWING_NAMES];
const UNFIT_FOR_A_PACKAGE = ['Switch', 'New', 'Package', 'Aux'];

const PACKAGES = {
  Outside: 'org.other.login',
  Lookalike: 'com.example.application',
  Deep: 'com.example.app.ui.auth.login',
  InNamespace: 'com.example.app',
  AmongBases: 'com.example.app.base',
};

const HEADER_TEXTS = [
  "O'Neil & Sons <a@b.c>",
  '张三',
  'CORP\\user',
  '\\u002a\\u002f class Escaped {}',
  'closes */ early',
  'opens /* and never closes',
  '/*/ **// ends in *',
  '/ starts with a slash',
  'a -- b --> c',
  'two\nlines\r\n/ and a third',
  '{{name}} ${name}',
  '@deprecated',
];

const activityOf = (name, namespace = 'com.example.app') => `${namespace}.${name.toLowerCase()}.${name}Activity`;

// Each kind of input generates its screens, and returns the activities that the app must then have.

async function awkwardNames({ generate }) {
  await generate('user-profile', ...NAMES);
  return ['UserProfile', ...NAMES].map((name) => activityOf(name));
}

async function unfitNamesInAChosenPackage({ generate }) {
  for (const name of UNFIT_FOR_A_PACKAGE) await generate(name, '--package', 'com.example.app.ui');
  return UNFIT_FOR_A_PACKAGE.map((name) => `com.example.app.ui.${name}Activity`);
}

async function suggestedNames({ generate }) {
  const refused = [...UNFIT_FOR_A_PACKAGE, 'Base'];
  for (const name of refused) await expect(generate(name)).rejects.toThrow(`${name}Screen`);
  await generate(...refused.map((name) => `${name}Screen`));
  return refused.map((name) => activityOf(`${name}Screen`));
}

async function chosenPackages({ generate }) {
  for (const [name, screenPackage] of Object.entries(PACKAGES)) await generate(name, '--package', screenPackage);
  return Object.entries(PACKAGES).map(([name, screenPackage]) => `${screenPackage}.${name}Activity`);
}

async function headerTexts({ generate, read }) {
  for (const [index, text] of HEADER_TEXTS.entries()) {
    await generate(`Text${index}`, `--author=${text}`, `--description=${text}`);
  }
  expect(read('Text0Activity')).toContain(HEADER_TEXTS[0]);
  expect(read('Text1Activity')).toContain(HEADER_TEXTS[1]);
  return HEADER_TEXTS.map((_, index) => activityOf(`Text${index}`));
}

async function basesInAPackageOfTheirOwn({ generate, read }) {
  await generate('Home', '--base-package', 'org.shared.in.mvp');
  await generate('Login');
  expect(read('LoginFragment')).toContain('import org.shared.');
  expect(read('LoginFragment')).toContain('AuthFragmentLoginBinding');
  return [activityOf('Home', 'in.example.app'), activityOf('Login', 'in.example.app')];
}

async function besideTheTeamsOwnBase({ generate, module }) {
  module.write(
    'src/main/java/in/example/app/base/BasePresenter.java',
    'package in.example.app.base;\n\npublic abstract class BasePresenter { abstract void bind(); }\n',
  );
  await generate('Login');
  return [activityOf('Login', 'in.example.app')];
}

/** An ejected set with each class in a package of its own, and free text in a string resource. */
async function aLayeredSet({ generate, module }) {
  await module.scaffold('templates', 'eject', '--name', 'layered');
  const set = join(module.root, '.scaffold/templates/layered');
  const descriptor = JSON.parse(readFile(join(set, 'set.json')));
  for (const file of descriptor.files.filter(({ role, class: name }) => name && role !== 'base'))
    file.class = file.class.replace('{{package}}', `{{namespace}}.layers.${file.role}`);
  descriptor.files.push({ role: 'other', template: 'text.hbs', resource: 'values/{{snakeCase name}}.xml' });
  writeFile(join(set, 'set.json'), JSON.stringify(descriptor));
  writeFile(join(set, 'text.hbs'), '<resources><string name="odd">{{androidString description}}</string></resources>');
  await generate('Layered', '--template', 'layered', '--description', '@Q&A\'s "5%s" <or> 6%s \\u');
  rmSync(set, { recursive: true });
  return ['com.example.app.layers.activity.LayeredActivity'];
}

const CASES = [
  { name: 'names-and-packages', inputs: [awkwardNames, unfitNamesInAChosenPackage, chosenPackages, aLayeredSet] },
  { name: 'names-and-headers-with-binding', viewBinding: true, inputs: [awkwardNames, suggestedNames, headerTexts] },
  { name: 'keyword-namespace', namespace: 'in.example.app', inputs: [besideTheTeamsOwnBase] },
  {
    name: 'keyword-namespace-with-prefixed-binding',
    namespace: 'in.example.app',
    viewBinding: true,
    script: "android { resourcePrefix 'auth_' }",
    inputs: [basesInAPackageOfTheirOwn],
  },
];

describe('under a path with spaces and Chinese', () => {
  const project = createProject({ folderName: 'src/java/我的 app' });
  const apps = ['java', 'kotlin'].flatMap((language) =>
    CASES.map(({ name, inputs, ...options }) => {
      const usual = { ...libraries.appcompat, kotlin: language === 'kotlin', testDependencies: [JUNIT_4] };
      const module = project.addModule(`${language}-${name}`, { ...usual, ...options });
      return { name: `${language}-${name}`, language, module, inputs, activities: [] };
    }),
  );
  let build;

  async function generateAll({ language, module, inputs, activities }) {
    const generate = (...args) => module.scaffold('mvp', ...args, '--language', language, '--test');
    const read = (className) => module.read(`${className}.${language === 'java' ? 'java' : 'kt'}`);
    for (const input of inputs) activities.push(...(await input({ generate, read, module })));
  }

  beforeAll(async () => {
    for (const app of apps) await generateAll(app);
    build = await project.compile();
  });

  it.each(apps)('$name compiles, with a class behind each manifest entry', ({ module, activities }) => {
    expect(build.problemsIn(module)).toEqual([]);
    expect(declaredActivities(module).toSorted()).toEqual(activities.toSorted());
    expect(compiledClasses(module)).toEqual(expect.arrayContaining(activities));
  });
});
