import { expect, test } from 'vitest';
import { APP, AUTH, gradle, shop, sourcesOf } from './rig/build.mjs';

const AUTHOR = 'Zoë "Z" $(id) 张 %s {}';
const words = (text) => text.split(' ');

const TEAM_SET = {
  'sets/team/set.json': JSON.stringify({
    values: { ticket: { prompt: 'Ticket' }, team: { prompt: 'Team' } },
    files: [{ role: 'presenter', template: 'Presenter.java.hbs', class: '{{package}}.{{name}}Presenter' }],
  }),
  'sets/team/Presenter.java.hbs': 'package {{package}};\n\n// {{ticket}} {{team}}\nclass {{name}}Presenter {}\n',
};

const NAV_GRAPH = `<navigation xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/main">
</navigation>
`;

test('from the root it makes one screen, with the bytes of the CLI, and scaffoldRemove takes it out', async () => {
  const files = { '.scaffold/config.json': '{ "test": true }' };
  const [project, twin] = [shop(files), shop(files)];

  const made = await gradle(project, ['scaffoldMvp', '--screen', 'Login', '--author', AUTHOR, '--warning-mode=fail']);
  const cli = twin.run(['mvp', 'Login', '--author', AUTHOR]);

  expect(made.tasks, made.output).toEqual({ ':scaffoldMvp': 'SUCCESS' });
  expect(made.output).toContain(`> Task :scaffoldMvp\n${cli.stdout}`);
  expect(made.output).toContain('BUILD SUCCESSFUL');
  expect(project.read(`${APP}/login/LoginPresenter.java`)).toContain(AUTHOR);
  expect(project.has('app/src/test/java/com/shop/login/LoginPresenterTest.java')).toBe(true);
  expect(sourcesOf(project)).toEqual(sourcesOf(twin));

  const removed = await gradle(project, words('scaffoldRemove --screen Login'));
  twin.run(words('remove Login'));

  expect(removed.tasks, removed.output).toEqual({ ':scaffoldRemove': 'SUCCESS' });
  expect(project.has(`${APP}/login`)).toBe(false);
  expect(sourcesOf(project)).toEqual(sourcesOf(twin));
});

test('each option means what its flag means', async () => {
  const files = {
    ...TEAM_SET,
    '.scaffold/config.json': '{ "test": true }',
    'app/src/main/res/navigation/main.xml': NAV_GRAPH,
    [`${APP}/ui/Keep.java`]: 'package com.shop.ui;\n\nclass Keep {}\n',
  };
  const [project, twin] = [shop(files), shop(files)];
  // A task runs once in a build. Each of these has its own folder as the CLI's.
  const builds = [
    {
      ':': '--screen A --screen B --description=Text --date 2020-02-03 --no-test --no-manifest',
      ':app': '--screen C --into src/main/java/com/shop/ui --template ../sets/team --set ticket=a=b --set team=x',
      ':feature:auth': '--screen D --package com.shop.auth.own --language kotlin --no-activity --no-gradle',
    },
    {
      ':': '--screen E --gradle-module :feature:auth --like D --no-wiring',
      ':app': '--screen F --namespace com.shop.r --no-house-style --nav-graph main --no-compose',
      ':core':
        '--screen G --gradle-module app --base-package com.shop.mvp --house-style --nav-graph none --activity --test',
    },
  ];
  for (const build of builds) {
    const runs = Object.entries(build);
    const args = runs.flatMap(([path, options]) => [`${path.replace(/:$/, '')}:scaffoldMvp`, ...words(options)]);
    const { tasks, output } = await gradle(project, ['--no-parallel', ...args]);
    expect(Object.values(tasks), output).toEqual(['SUCCESS', 'SUCCESS', 'SUCCESS']);
    expect(output).not.toContain('Opposite option');
    for (const [path, options] of runs) {
      const flags = words(options.replaceAll('--screen', '--module').replace('--nav-graph none', '--no-nav-graph'));
      expect(twin.json(['mvp', ...flags], { cwd: `.${path.replaceAll(':', '/')}` }).status, options).toBe(0);
    }
  }
  expect(project.read(`${APP}/ui/c/CPresenter.java`)).toContain('// a=b x');
  expect(sourcesOf(project)).toEqual(sourcesOf(twin));
});

test("the namespace is the Android plugin's, where only Gradle can compute it", async () => {
  const project = shop();
  for (const dir of ['app', 'feature/auth']) {
    project.edit(`${dir}/build.gradle`, (text) =>
      text.replace(/namespace .*/, "namespace 'pohs.moc'.reverse() + '.' + project.name"),
    );
  }
  expect(project.mvp('Login').problems).toMatchObject([{ code: 'namespace-not-found' }]);

  const fromRoot = await gradle(project, words('scaffoldMvp --screen Login --configuration-cache'));
  const fromFolder = await gradle(project, words('scaffoldMvp --screen Signup'), { dir: 'feature/auth' });

  expect(project.has(`${APP}/app/login/LoginFragment.java`), fromRoot.output).toBe(true);
  expect(fromFolder.tasks, fromFolder.output).toEqual({ ':feature:auth:scaffoldMvp': 'SUCCESS' });
  expect(project.has(`${AUTH}/signup/SignupFragment.java`)).toBe(true);
});

test('--preview and --diff write nothing', async () => {
  const project = shop();
  project.mvp('Old');
  const before = sourcesOf(project);
  const { output } = await gradle(project, [
    ...words('--quiet :scaffoldMvp --screen Login --preview'),
    ...words(':feature:auth:scaffoldMvp --screen Signup --diff'),
    ...words(':scaffoldRemove --screen Old --preview'),
  ]);
  expect(output).toContain(`create  ${APP}/login/LoginFragment.java`);
  expect(output).toContain('+public class SignupPresenter');
  expect(output).toContain(`remove  ${APP}/old/OldFragment.java`);
  expect(output.match(/Preview: nothing was written/g)).toHaveLength(3);
  expect(sourcesOf(project)).toEqual(before);
});

test('a conflict fails the build and writes nothing, until --skip-existing or --force settles it', async () => {
  const project = shop();
  const [mine, kept, edited] = [`${APP}/a/APresenter.java`, `${AUTH}/b/BPresenter.java`, `${APP}/c/CPresenter.java`];
  project.write({ [mine]: '// Mine\n', [kept]: '// Mine\n' });
  project.mvp('C');
  project.edit(edited, (text) => `${text}// Mine\n`);
  const before = sourcesOf(project);

  const refused = await gradle(project, words('--continue scaffoldMvp --screen A scaffoldRemove --screen C'));
  expect(refused.tasks).toEqual({ ':scaffoldMvp': 'FAILED', ':scaffoldRemove': 'FAILED' });
  expect(refused.output).toContain(`conflict  ${mine}`);
  expect(refused.output).toContain('--force to overwrite or --skip-existing');
  expect(sourcesOf(project)).toEqual(before);

  const { output } = await gradle(project, [
    ...words(':scaffoldMvp --screen A --force :feature:auth:scaffoldMvp --screen B --skip-existing'),
    ...words(':scaffoldRemove --screen C --force --no-activity'),
  ]);
  expect(project.read(mine), output).toContain('class APresenter');
  expect(project.read(kept)).toBe('// Mine\n');
  expect([project.has(edited), project.has(`${APP}/c/CActivity.java`)]).toEqual([false, true]);
});
