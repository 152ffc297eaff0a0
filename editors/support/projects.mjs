// Android projects that the tests of both editors use.
import { rmSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { CODE, MANIFEST, XMLNS, app, buildScript, manifest } from '../../test/support/apps.mjs';

export const FRAGMENT = `${CODE}/login/LoginFragment.java`;
export const PRESENTER = `${CODE}/login/LoginPresenter.java`;
export const CONTRACT = `${CODE}/login/LoginContract.java`;
export const OWN_CODE = 'package com.x.login;\n\n// My own work\n';

/** Two applications, neither called app. */
export const twoApps = () =>
  app({
    'settings.gradle': "include ':phone', ':watch'\n",
    'app/build.gradle': null,
    [MANIFEST]: null,
    [`${CODE}/MainActivity.java`]: null,
    'phone/build.gradle': buildScript({ android: "namespace 'com.phone'" }),
    'phone/src/main/AndroidManifest.xml': manifest(),
    'watch/build.gradle': buildScript({ android: "namespace 'com.watch'" }),
    'watch/src/main/AndroidManifest.xml': manifest(),
  });

/** A template set that needs a value, and leaves a step to the user. */
export const TEAM_SET = {
  '.scaffold/templates/team/set.json': JSON.stringify({
    values: { ticket: { prompt: 'Ticket number' } },
    files: [{ role: 'presenter', template: 'Presenter.java.hbs', class: '{{package}}.{{name}}Presenter' }],
    notes: [{ message: '<html><b>Bind</b> it, see [the guide](command:help).', solution: 'Edit AppModule.' }],
  }),
  '.scaffold/templates/team/Presenter.java.hbs': 'package {{package}};\n\n// {{ticket}}\nclass {{name}}Presenter {}\n',
};

/** An app with a Home screen whose presenter, unlike the built-in one, is final. */
export function appWithScreen() {
  const project = app();
  project.mvp('Home');
  project.edit(`${CODE}/home/HomePresenter.java`, (text) => text.replace('public class', 'public final class'));
  return project;
}

/** Its namespace is computed when Gradle runs, and it has no sources to infer it from. */
export const appWithoutNamespace = () =>
  app({ 'app/build.gradle': buildScript({ android: 'namespace computeIt()' }), [`${CODE}/MainActivity.java`]: null });

export const CATALOG = 'gradle/libs.versions.toml';

/** An app in Java whose build has Compose, so that every choice is open to it. */
export const composeReadyApp = () =>
  app({
    'app/build.gradle': buildScript({
      android: "namespace 'com.x'\nbuildFeatures { compose true }",
      dependencies: ['androidx.appcompat:appcompat:1.6.1', 'androidx.compose.material3:material3:1.3.1'],
    }),
  });

/** What `composeReadyApp` holds once every choice has been changed on the command line. */
export function treeWithAllChoices() {
  const project = composeReadyApp();
  const flags = ['--language', 'kotlin', '--package', 'com.x.auth', '--no-activity', '--compose', '--test'];
  project.mvp('Login', '--house-style', ...flags);
  return project.tree();
}

export const graphPath = (name) => `app/src/main/res/navigation/${name}.xml`;

export function appWithTwoGraphs() {
  const destination = (name) => `<fragment android:id="@+id/${name}" android:name="com.x.${name}" />`;
  const graph = (name) => `<navigation ${XMLNS}>\n    ${destination(name)}\n</navigation>\n`;
  return app({ [graphPath('auth')]: graph('Welcome'), [graphPath('main')]: graph('Home') });
}

/** Makes a run that writes wait, as for a run on another machine, until the returned function is called. */
export function holdLock(project) {
  const path = project.path('.scaffold-run-elsewhere-1--a0.lock');
  const touch = () => writeFileSync(path, '');
  touch();
  const heartbeat = setInterval(touch, 1000);
  onTestFinished(() => clearInterval(heartbeat));
  return () => {
    clearInterval(heartbeat);
    rmSync(path);
  };
}
