import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, MANIFEST, app } from '../support/apps.mjs';
import { TestProject, actionsOf, codesOf, pathOf } from '../support/project.mjs';

const PRESENTER = `${CODE}/login/LoginPresenter.java`;
const LAYOUT = 'app/src/main/res/layout/fragment_login.xml';

describe('a run', () => {
  test('reports each file that it makes, and makes no other', () => {
    const project = app();
    const before = project.tree();
    const result = project.mvp('Login');
    expect(result).toMatchObject({ schemaVersion: 1, ok: true, dryRun: false, root: project.root, problems: [] });
    expect(result.changes.map(({ action, role, path }) => `${action} ${role} ${path}`)).toEqual([
      `create activity ${CODE}/login/LoginActivity.java`,
      `create fragment ${CODE}/login/LoginFragment.java`,
      `create contract ${CODE}/login/LoginContract.java`,
      `create presenter ${PRESENTER}`,
      `create base ${CODE}/base/BaseView.java`,
      `create base ${CODE}/base/BasePresenter.java`,
      `create base ${CODE}/base/MvpBaseActivity.java`,
      `create base ${CODE}/base/MvpBaseFragment.java`,
      'create layout app/src/main/res/layout/activity_login.xml',
      `create layout ${LAYOUT}`,
      `update manifest ${MANIFEST}`,
    ]);
    const changed = Object.entries(project.treeOfApp()).filter(
      ([path, now]) => now !== before[path] && /^100/.test(now),
    );
    expect(changed.map(([path]) => path).sort()).toEqual(result.changes.map(({ path }) => path).sort());
  });

  test('takes several names, and makes the bases once', () => {
    const project = app();
    const result = project.mvp('Login', 'login', 'Signup', '--module', 'Help');
    expect(actionsOf(result, 'activity')).toHaveLength(3);
    expect(actionsOf(result, 'base')).toHaveLength(4);
    expect(project.read(MANIFEST).match(/android:exported="false"/g)).toHaveLength(3);
  });

  test('changes nothing when a colleague repeats it a day later', () => {
    const project = app();
    project.mvp('Login', '--test', '--description', 'Signs in.');
    const before = project.tree();
    const result = project.mvp('Login', '--test', '--author', 'Other', '--date', '2026-01-03');
    expect([result.status, ...new Set(actionsOf(result))]).toEqual([0, 'identical']);
    expect(project.tree()).toEqual(before);
  });

  test.each(['--dry-run', '--diff'])('%s leaves no file, folder, lock or setting', (flag) => {
    const project = app();
    const before = project.tree();
    const preview = project.mvp('Login', flag);
    expect(project.tree()).toEqual(before);
    expect(fs.readdirSync(project.home)).toEqual([]);
    expect(preview).toMatchObject({ dryRun: true, changes: project.mvp('Login').changes });
  });

  test('--diff prints a patch that gives what the real run gives', () => {
    const [patched, real] = [app(), app()];
    const input = patched.mvp('Login', '--diff').changes.map(({ diff }) => diff);
    execFileSync('git', ['apply'], { cwd: patched.root, input: input.join('') });
    real.mvp('Login');
    expect(patched.tree()).toEqual(real.treeOfApp());
    expect(app().run(['mvp', 'Login', '--diff']).stdout).toContain('+            android:name=".login.LoginActivity"');
  });

  test('--no-activity leaves out the Activity, its layout and the manifest', () => {
    const { changes } = app().mvp('Login', '--no-activity');
    expect(changes.map(({ path }) => path).filter((path) => /activity|manifest/i.test(path))).toEqual([]);
    expect(pathOf({ changes }, 'fragment')).toBe(`${CODE}/login/LoginFragment.java`);
  });

  test('--no-manifest prints the entry instead', () => {
    const project = app();
    const before = project.read(MANIFEST);
    expect(project.run(['mvp', 'Login', '--no-manifest']).stderr).toContain('android:name=".login.LoginActivity"');
    expect(project.read(MANIFEST)).toBe(before);
  });
});

describe('conflicts', () => {
  const mine = { [PRESENTER]: '// mine\n', [LAYOUT]: '<Mine />\n' };

  test('are all listed, and nothing is written', () => {
    const project = app(mine);
    const before = project.tree();
    const { status, stdout } = project.run(['mvp', 'Login']);
    expect(status).toBe(3);
    expect(stdout).toBe(`  conflict  ${PRESENTER}\n  conflict  ${LAYOUT}\n\nNothing was written.\n`);
    expect(project.tree()).toEqual(before);
  });

  test.each([
    ['--force', 'overwrite', 'class LoginPresenter'],
    ['--skip-existing', 'skip', '// mine'],
  ])('%s settles them', (flag, action, content) => {
    const project = app(mine);
    const result = project.mvp('Login', flag);
    expect([result.status, ...actionsOf(result, 'presenter')]).toEqual([0, action]);
    expect(project.read(PRESENTER)).toContain(content);
    expect(project.read(MANIFEST)).toContain('.login.LoginActivity');
  });

  test("exclude an editor's changes to white space", () => {
    const project = app();
    project.mvp('Login');
    project.edit(PRESENTER, (text) => text.trimEnd().replaceAll('    ', '\t').replaceAll('\n', ' \r\n'));
    expect(actionsOf(project.mvp('Login'), 'presenter')).toEqual(['identical']);
  });

  test('include text that was added to a header', () => {
    const project = app();
    project.mvp('Login');
    project.edit(PRESENTER, (text) => text.replace(' */', ' * Mind the token cache.\n */'));
    expect(project.mvp('Login').status).toBe(3);
  });
});

describe('the author', () => {
  const authorOf = (project) => {
    project.run(['mvp', 'Login']);
    return /@author (.*)/.exec(project.read(PRESENTER))[1];
  };
  const withHome = (files) => {
    const project = app();
    for (const [file, text] of Object.entries(files)) project.write({ [join('../home', file)]: text });
    return project;
  };
  const git = { '.gitconfig': '[user]\nname = From Git\n' };
  const settings = '.config/scaffold-mvp/settings.json';

  test("is the remembered one, then git's, then the OS user", () => {
    expect(authorOf(withHome({ ...git, [settings]: '{"formatVersion":1,"author":"Typed"}' }))).toBe('Typed');
    expect(authorOf(withHome(git))).toBe('From Git');
    expect(authorOf(app())).toBe(userInfo().username);
  });

  test.each([
    ['with a comment', '// mine\n{"author": "Zoë",}', 'Zoë'],
    ['that are cut off', '{"author":', 'From Git'],
    ['in an unknown code page', Buffer.from('{"author": "Zoë"}', 'latin1'), 'From Git'],
  ])('is never garbled by settings %s', (_, content, author) => {
    expect(authorOf(withHome({ ...git, [settings]: content }))).toBe(author);
  });
});

describe('output', () => {
  test('is one aligned line a file without colour, then how to open the screen', () => {
    const { stdout, stderr } = app().run(['mvp', 'Login']);
    expect(stdout).toMatch(/^( {4}(create|update) {2}[\w/.]+\n){11}\nOpen it with:\n {2}startActivity\(.*\n$/);
    expect(stderr).toBe('');
  });

  test('--help shows examples, and --version the version', () => {
    const project = new TestProject();
    expect(project.run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
    expect(project.run(['mvp', '--help']).stdout).toContain('Examples:');
    const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
    expect(project.run(['--version']).stdout).toBe(`${version}\n`);
  });

  test.each([
    [['mvp'], 2, 'name-missing'],
    [['remove'], 2, 'name-missing'],
    [['mpv'], 2, 'usage'],
    [['mvp', 'A', '--forse'], 2, 'usage'],
    [['mvp', 'A', '--author', '--dry-run'], 2, 'usage'],
    [['mvp', 'A', '--force', '--skip-existing'], 2, 'usage'],
    [['mvp', 'A', '--project', 'nowhere'], 1, 'project-not-found'],
    [['inspect', '--project', '../home'], 1, 'project-not-found'],
  ])('%j fails with a cause and a way out, as text and as JSON', (args, status, code) => {
    const project = app();
    const result = project.json(args);
    expect(result).toMatchObject({ schemaVersion: 1, ok: false, status });
    expect(codesOf(result)).toEqual([code]);
    const text = project.run(args);
    expect([text.status, text.stdout]).toEqual([status, '']);
    expect(text.stderr).toMatch(/(^|\n)error: \S.*\n {2}\S.*\n$/);
  });
});
