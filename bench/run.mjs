// Times whole processes, in turn, and reports medians. Usage: npm run bench [-- --rounds 11] [-- --project <an app> --mvp-project <an MVP app>]
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { makeMvpApp } from './mvp-app.mjs';
import { install, peerModules, setUpHygen, setUpPlop } from './peers.mjs';
import { makeProject } from './projects.mjs';

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '21' },
    project: { type: 'string', multiple: true, default: [] },
    'mvp-project': { type: 'string', multiple: true, default: [] },
  },
});
const REPO = fileURLToPath(new URL('..', import.meta.url));
const scratch = fs.mkdtempSync(join(tmpdir(), 'scaffold-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

// Extra certificates slow the start of every Node process, which would hide the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function node(args, cwd) {
  const run = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 26 });
  assert.equal(run.status, 0, run.stdout + run.stderr);
  return run;
}

const mvp = (...names) => [join(REPO, 'bin/scaffold.js'), 'mvp', ...names, '--author', 'Bench'];

/** What a run writes in `root`, and a function that takes it back, so that every timed run is a first one. */
function rehearse(root, args) {
  const { changes } = JSON.parse(node([...args, '--dry-run', '--json'], root).stdout);
  const pathsOf = (action) => changes.filter((each) => each.action === action).map(({ path }) => join(root, path));
  const originals = pathsOf('update').map((path) => [path, fs.readFileSync(path)]);
  const topmostNew = (path) => (fs.existsSync(dirname(path)) ? path : topmostNew(dirname(path)));
  const record = join(root, '.scaffold/generated');
  const made = new Set([...pathsOf('create'), record].map(topmostNew));
  const reset = () => {
    for (const path of made) fs.rmSync(path, { recursive: true, force: true });
    for (const [path, bytes] of originals) fs.writeFileSync(path, bytes);
  };
  return { root, args, changes, reset };
}

const ours = (name, modules, ...names) => rehearse(makeProject(join(scratch, name), modules), mvp(...names));

/** Checks that the peer leaves the same bytes as we do. */
function peer(name, setUp) {
  const work = ours(name, 1, 'Login');
  const read = () => work.changes.map(({ path }) => ({ path, text: fs.readFileSync(join(work.root, path), 'utf8') }));
  node(work.args, work.root);
  const written = read();
  work.reset();
  const { path: manifest, text } = written.at(-1);
  const [entry] = / *<activity\s+android:name="\.login[^>]*>/.exec(text);
  const args = setUp(work.root, { files: written.slice(0, -1), manifest, entry });
  node(args, work.root);
  assert.deepEqual(read(), written);
  work.reset();
  return { ...work, args };
}

/** As on a Node version other than the one that built the package. */
function withoutBytecode(work) {
  const copy = join(scratch, 'engine');
  for (const dir of ['bin', 'dist', 'package.json'])
    fs.cpSync(join(REPO, dir), join(copy, dir), { recursive: true, filter: (path) => !path.endsWith('.cache') });
  return { ...work, args: work.args.with(0, join(copy, 'bin/scaffold.js')) };
}

const learned = (name, screens, ...style) => rehearse(makeMvpApp(join(scratch, name), screens), mvp('Zebra', ...style));

function realProject(path, ...style) {
  const root = fs.mkdtempSync(join(scratch, 'real-'));
  fs.cpSync(resolve(path), root, { recursive: true, verbatimSymlinks: true });
  return [[basename(resolve(path)), ...style].join(' '), rehearse(root, mvp('Zebra', ...style))];
}

function peakMegabytes({ root, args, reset }) {
  const probe = join(scratch, 'peak.cjs');
  fs.writeFileSync(probe, "process.on('exit', () => console.error(`\\n${process.resourceUsage().maxRSS}`));");
  const { stderr } = node(['--require', probe, ...args], root);
  reset();
  return Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024);
}

function installedSize(modules) {
  const { packages } = JSON.parse(fs.readFileSync(join(modules, '.package-lock.json'), 'utf8'));
  const files = fs.readdirSync(modules, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const bytes = files.reduce((sum, { parentPath, name }) => sum + fs.statSync(join(parentPath, name)).size, 0);
  return { MB: Number((bytes / 1e6).toFixed(1)), packages: Object.keys(packages).length };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

const [BARE, ONE, HYGEN] = ['node -e 0', 'one screen', 'hygen'];
const cases = {
  [BARE]: { root: scratch, args: ['-e', '0'], reset: () => undefined },
  [ONE]: ours('small', 1, 'Login'),
  'one screen, no stored bytecode': withoutBytecode(ours('plain', 1, 'Login')),
  [HYGEN]: peer('hygen', setUpHygen),
  plop: peer('plop', setUpPlop),
  '200 Gradle modules, 20,000 files': ours('large', 200, 'Login'),
  '100 screens': ours('many', 1, ...Array.from({ length: 100 }, (_, at) => `Page${at}`)),
  '--house-style, 60 screens': learned('house', 60, '--house-style'),
  '--like, 60 screens': learned('like', 60, '--like', 'OrderList'),
  '--house-style, 600 screens': learned('town', 600, '--house-style'),
  ...Object.fromEntries(flags.project.map((path) => realProject(path))),
  ...Object.fromEntries(flags['mvp-project'].map((path) => realProject(path, '--house-style'))),
};
// Or the first timed runs would wait for those files to reach the disk.
spawnSync('sync');

const rounds = Array.from({ length: Number(flags.rounds) }, () => {
  const times = Object.entries(cases).map(([name, { root, args, reset }]) => {
    const start = performance.now();
    node(args, root);
    const time = performance.now() - start;
    reset();
    return [name, time];
  });
  return Object.fromEntries(times);
});

const ratio = (name, to) => Number(median(rounds.map((times) => times[name] / times[to])).toFixed(2));
const rowOf = (name) => ({
  ms: Math.round(median(rounds.map((times) => times[name]))),
  'x Node': ratio(name, BARE),
  'x hygen': ratio(name, HYGEN),
  'x one screen': ratio(name, ONE),
  'peak MB': peakMegabytes(cases[name]),
});
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}, medians of ${rounds.length} rounds`);
console.table(Object.fromEntries(Object.keys(cases).map((name) => [name, rowOf(name)])));

execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { cwd: REPO });
const tarball = join(
  scratch,
  fs.readdirSync(scratch).find((name) => name.endsWith('.tgz')),
);
console.table({
  'scaffold-mvp': installedSize(install(join(scratch, 'installed'), tarball)),
  hygen: installedSize(peerModules('hygen')),
  plop: installedSize(peerModules('plop')),
});
