import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { attempt, run as runProgram } from '../../scripts/support/run.mjs';
import { CODE, appFiles } from '../support/apps.mjs';
import { REPO } from '../support/project.mjs';
import { NPM } from '../support/runtimes.mjs';
import { environmentWithNpm } from './npm.mjs';

const MAJORS = Object.keys(NPM);
const NEWEST = MAJORS.at(-1);
const SCREENS = ['MainActivity.java', 'base', 'cart', 'help', 'login'];

const shelf = fs.mkdtempSync(join(tmpdir(), 'scaffold-install-'));
const clone = join(shelf, 'clone');
const environments = {};

const run = (cwd, env, [program, ...args]) => runProgram(program, args, { cwd, env });

/** The README's own commands, with its two sample paths made real. */
const readme = fs.readFileSync(join(REPO, 'README.md'), 'utf8');
const commandWith = (sample, real) =>
  readme
    .split('\n')
    .find((line) => line.startsWith('npm install') && line.includes(sample))
    .split(' ')
    .map((word) => (word.includes(sample) ? real : word));
const COMMANDS = {
  'a tarball': commandWith('.tgz', join(shelf, 'packed.tgz')),
  'a git URL': commandWith('git+file:', `git+${pathToFileURL(clone)}`),
};

// These tests run side by side, so their folders go with the shelf and not with each test.
function newApp(files) {
  const root = fs.mkdtempSync(join(shelf, 'app-'));
  for (const [path, text] of Object.entries(appFiles(files))) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
  return root;
}

function withOwnGlobalFolder(env) {
  const prefix = fs.mkdtempSync(join(shelf, 'global-'));
  const PATH = join(prefix, 'bin') + delimiter + env.PATH;
  return { ...env, PATH, npm_config_prefix: prefix, NODE_PATH: join(prefix, 'lib/node_modules') };
}

async function cloneWorkingTree() {
  const git = (cwd, ...args) => run(cwd, process.env, ['git', ...args]);
  const files = (await git(REPO, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter((each) => each && fs.existsSync(join(REPO, each))))
    fs.cpSync(join(REPO, file), join(clone, file));
  await git(clone, 'init');
  await git(clone, 'add', '.');
  await git(clone, '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
}

// The newest npm blocks the most, so it is the one that builds the tarball.
beforeAll(async () => {
  for (const major of MAJORS) environments[major] = await environmentWithNpm(major, shelf);
  await cloneWorkingTree();
  await run(clone, environments[NEWEST], ['npm', 'ci']);
  await run(clone, environments[NEWEST], ['npm', 'pack']);
  const tarball = fs.readdirSync(clone).find((name) => name.endsWith('.tgz'));
  fs.renameSync(join(clone, tarball), join(shelf, 'packed.tgz'));
});

afterAll(() => fs.rmSync(shelf, { recursive: true, force: true }));

const cases = MAJORS.flatMap((major) => Object.keys(COMMANDS).map((source) => [major, source]));

describe.concurrent.each(cases)('npm %s installs from %s', (major, source) => {
  test('locally: npx, require and import work', async () => {
    const [root, env] = [newApp({ 'package.json': '{}' }), environments[major]];
    expect(await run(root, env, ['npm', '--version'])).toContain(NPM[major]);
    const command = COMMANDS[source].map((word) => word.replace('--global', '--save-dev'));
    await run(root, env, command);
    expect(fs.readdirSync(join(root, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['scaffold-mvp']);

    await run(root, env, ['npx', '--no', 'scaffold', 'mvp', 'Login']);
    await run(root, env, ['node', '-e', "require('scaffold-mvp').generateMvp({ module: 'Help' })"]);
    const imports = "import { generateMvp } from 'scaffold-mvp'; await generateMvp({ module: 'Cart', like: 'Login' })";
    await run(root, env, ['node', '--input-type=module', '-e', imports]);
    expect(fs.readdirSync(join(root, CODE))).toEqual(SCREENS);
    expect(fs.existsSync(join(root, 'node_modules/scaffold-mvp/dist/types/index.d.ts'))).toBe(true);
  });

  test('globally: scaffold, npx and require work', async () => {
    const [root, env] = [newApp(), withOwnGlobalFolder(environments[major])];
    await run(root, env, COMMANDS[source]);
    expect(fs.lstatSync(join(env.NODE_PATH, 'scaffold-mvp')).isDirectory()).toBe(true);

    await run(root, env, ['scaffold', 'mvp', 'Login']);
    await run(root, env, ['npx', '--no', 'scaffold', 'mvp', 'Cart']);
    await run(root, env, ['node', '-e', "require('scaffold-mvp').generateMvp({ module: 'Help' })"]);
    expect(fs.readdirSync(join(root, CODE))).toEqual(SCREENS);
  });
});

describe.concurrent(`with npm ${NEWEST}`, () => {
  test('the installed types check a caller', async () => {
    const env = environments[NEWEST];
    const root = newApp({
      'package.json': '{}',
      'use.mts': `import { generateMvp, type Action } from 'scaffold-mvp';
        export const action: Action | undefined = (await generateMvp({ names: ['A'] })).changes[0]?.action;
        // @ts-expect-error: the options are typed
        await generateMvp({ names: 1 });`,
    });
    await run(root, env, ['npm', 'install', join(shelf, 'packed.tgz')]);
    const tsc = [join(REPO, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext'];
    expect(await attempt('node', [...tsc, 'use.mts'], { cwd: root, env })).toEqual({ ok: true, output: '' });
  });

  test('a git install whose scripts are blocked leaves a launcher that says what to do', async () => {
    const [root, env] = [newApp(), withOwnGlobalFolder(environments[NEWEST])];
    await run(root, env, [...COMMANDS['a git URL'], '--ignore-scripts']);
    expect(await attempt('scaffold', ['mvp', 'Login'], { cwd: root, env })).toEqual({
      ok: false,
      output: expect.stringMatching(/^error: scaffold is not built.*\n.*npm run build.*\n$/),
    });
  });

  test('on a fresh clone, npm ci && npm run demo generates a screen and says where', async () => {
    const env = { ...environments[NEWEST], TMPDIR: shelf };
    const [, folder] = /^Look in (.+)$/m.exec(await run(clone, env, ['npm', 'run', 'demo']));
    expect(fs.existsSync(join(folder, 'app/src/main/java/com/example/notes/login/LoginActivity.kt'))).toBe(true);
    expect(await run(clone, env, ['git', 'status', '--porcelain'])).toBe('');
  });
});
