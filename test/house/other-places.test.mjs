// Screens whose parts are not all in the main source set of one Gradle module.
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { CODE, app, buildScript, library } from '../support/apps.mjs';
import { pathOf } from '../support/project.mjs';

const activity = (dir, imports = '') => ({
  [`${dir}/login/LoginActivity.java`]: `package com.x.login;\n${imports}
public class LoginActivity extends Activity {\n    LoginPresenter presenter = new LoginPresenter();\n}\n`,
});

it('puts the presenter in the Gradle module that has the others, and removes it from there', () => {
  const project = app({
    'settings.gradle': "include ':app', ':logic'\n",
    'app/build.gradle': buildScript({ dependencies: [':logic'] }),
    'logic/build.gradle': library('com.x.logic'),
    'logic/src/main/java/com/x/logic/login/LoginPresenter.java':
      'package com.x.logic.login;\npublic class LoginPresenter { }\n',
    ...activity(CODE, 'import com.x.logic.login.LoginPresenter;'),
  });
  const before = project.tree();
  const path = 'logic/src/main/java/com/x/logic/giftcard/GiftCardPresenter.java';
  expect(pathOf(project.mvp('GiftCard', '--house-style'), 'presenter')).toBe(path);
  expect(project.read(path)).toContain('package com.x.logic.giftcard;');
  project.write({
    [`${CODE}/User.java`]: 'package com.x;\nclass User { com.x.logic.giftcard.GiftCardPresenter it; }\n',
  });
  expect(project.json(['remove', 'GiftCard']).status).toBe(3);
  fs.rmSync(project.path(`${CODE}/User.java`));
  expect(project.json(['remove', 'GiftCard']).status).toBe(0);
  expect(project.tree()).toEqual(before);
  project.write({ [path.replace('.java', '.kt')]: 'package com.x.logic.giftcard\nclass GiftCardPresenter\n' });
  expect(project.mvp('GiftCard', '--house-style').status).toBe(3);
});

it('says how to follow screens that are all in a flavour', () => {
  const flavour = 'app/src/shop/java/com/x';
  const project = app({
    'app/build.gradle': buildScript({ android: "namespace 'com.x'\nproductFlavors { shop { } }" }),
    [`${flavour}/login/LoginPresenter.java`]: 'package com.x.login;\npublic class LoginPresenter { }\n',
    ...activity(flavour),
  });
  const { problems } = project.mvp('GiftCard', '--house-style', '--dry-run');
  expect(problems.map(({ solution }) => solution).join()).toContain(`--into ${flavour}.`);
  const followed = project.mvp('GiftCard', '--house-style', '--into', flavour);
  expect(pathOf(followed, 'presenter')).toBe(`${flavour}/giftcard/GiftCardPresenter.java`);
});
