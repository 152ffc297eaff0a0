import { readFileSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchDir } from '../../test/support/project.mjs';
import { ARCHIVE, RELEASE, SMALL_NODE, VERSION, archiveOf, serveNode } from './rig/site.mjs';
import { User } from './rig/user.mjs';

const INSTALLED = [`${RELEASE}/LICENSE`, `${RELEASE}/bin/node`];
const half = (body) => body.subarray(0, body.length / 2);

/** Makes the site stop in the middle of the archive. The result holds a function for each waiting download. */
function stall(site) {
  const waiting = [];
  site.send = (response, body) => {
    response.write(half(body));
    waiting.push(() => response.end(body.subarray(half(body).length)));
  };
  return waiting;
}

test('Node is installed once, with progress, and is then found, offline too', async () => {
  const site = await serveNode();
  const user = new User(site);
  const node = join(user.cache, RELEASE, 'bin/node');
  const size = site.files[ARCHIVE].length;
  expect(await user.search()).toMatchObject({ code: 'node-not-found' });

  expect(await user.install()).toEqual({ node, progress: `${size}/${size}` });

  expect(user.files()).toEqual(INSTALLED);
  expect(readFileSync(node, 'utf8')).toBe(SMALL_NODE);
  expect(await user.install({ offline: true })).toEqual({ node });
  const old = scratchDir();
  writeFileSync(join(old, 'node'), '#!/bin/sh\necho v22.2.0\n', { mode: 0o755 });
  expect(await user.search({ PATH: old })).toEqual({ node });
  expect(site.requests.map(({ url }) => url)).toEqual([
    `/dist/v${VERSION}/SHASUMS256.txt`,
    `/dist/v${VERSION}/${ARCHIVE}`,
  ]);
});

test.each([
  ['Mac OS X', 'aarch64', 'darwin-arm64.tar.gz', '', 'Library/Caches/scaffold-mvp/*-darwin-arm64/bin/node'],
  ['Windows 11', 'amd64', 'win-x64.zip', 'LocalAppData', 'named/scaffold-mvp/*-win-x64/node.exe'],
  ['Linux', 'aarch64', 'linux-arm64.tar.gz', 'XDG_CACHE_HOME', 'named/scaffold-mvp/*-linux-arm64/bin/node'],
  ['Linux', 'amd64', 'linux-x64.tar.gz', 'SCAFFOLD_CACHE_DIR', 'named/*-linux-x64/bin/node'],
])('%s on %s takes %s into its own cache folder', async (os, arch, archive, variable, path) => {
  const user = new User(await serveNode({ name: `node-v${VERSION}-${archive}` }));
  const outcome = await user.install({ os, arch, env: variable && { [variable]: join(user.home, 'named') } });
  expect(outcome.node, outcome.reason).toBe(join(user.home, path.replace('*', `node-v${VERSION}`)));
});

test.each([
  [{ offline: true }, 'node-offline', 'offline mode'],
  [{ os: 'FreeBSD', arch: 'amd64' }, 'node-unavailable', 'no official release for FreeBSD'],
  [{ mirror: 'not an address' }, 'node-mirror-invalid', 'not an HTTP or HTTPS address'],
])('%j fails without a request', async (options, code, reason) => {
  const site = await serveNode();
  const user = new User(site);
  expect(await user.install(options)).toMatchObject({ code, reason: expect.stringContaining(reason) });
  expect([site.requests, user.files()]).toEqual([[], []]);
});

test.each([
  ['cut short', 'cut short', (site) => (site.send = (out, body) => out.write(half(body), () => out.socket.end()))],
  ['corrupt', 'does not match its checksum', (site) => (site.files[ARCHIVE][1000] ^= 1)],
  ['absent', 'the server answered 404', (site) => delete site.files[ARCHIVE]],
  ['without a checksum', 'has no checksum for', (site) => (site.files['SHASUMS256.txt'] = '<html>Sign in</html>')],
])('a download that is %s leaves nothing', async (_, reason, spoil) => {
  const site = await serveNode();
  const user = new User(site);
  spoil(site);
  expect((await user.install()).reason).toContain(reason);
  expect(user.files()).toEqual([]);
});

test.each([
  ['is no gzip', 'is not a Node release', () => Buffer.from('text')],
  ['is no tar', 'is not a Node release', () => gzipSync('text'.repeat(500))],
  ['ends early', 'is not a Node release', () => half(archiveOf())],
  ['has no program', `It has no ${RELEASE}/bin/node`, () => archiveOf(ARCHIVE, null)],
  ['does not run here', 'does not run here', () => archiveOf(ARCHIVE, '#!/bin/sh\nexit 1\n')],
])('an archive that has the right checksum but %s leaves nothing', async (_, reason, bytes) => {
  const user = new User(await serveNode({ bytes: bytes() }));
  expect((await user.install()).reason).toContain(reason);
  expect(user.files()).toEqual([]);
});

test('a download that hangs can be cancelled, and leaves nothing', async () => {
  const site = await serveNode();
  const user = new User(site);
  stall(site);
  const run = user.start();
  await expect.poll(() => [site.requests.length, user.files().length]).toEqual([2, 1]);
  run.cancel();
  expect(await run.done).toMatchObject({ code: 'cancelled' });
  expect(readdirSync(user.cache)).toEqual([]);
});

test('two downloads at once both end with the one whole Node', async () => {
  const site = await serveNode();
  const user = new User(site);
  const waiting = stall(site);
  const runs = [user.install(), user.install()];
  await expect.poll(() => waiting.length).toBe(2);
  expect(await user.search()).toMatchObject({ code: 'node-not-found' });
  for (const finish of waiting) finish();
  const node = join(user.cache, RELEASE, 'bin/node');
  expect(await Promise.all(runs)).toMatchObject([{ node }, { node }]);
  expect(user.files()).toEqual(INSTALLED);
});

test('what a killed JVM left is never used, and a later install clears it', async () => {
  const site = await serveNode();
  const user = new User(site);
  const { send } = site;
  const waiting = stall(site);
  const run = user.start();
  await expect.poll(() => waiting.length).toBe(1);
  run.kill();
  await run.done;
  expect(await user.search()).toMatchObject({ code: 'node-not-found' });

  utimesSync(join(user.cache, readdirSync(user.cache)[0]), 1, 1);
  site.send = send;
  await user.install();
  expect(user.files()).toEqual(INSTALLED);
});

test('a damaged Node in the cache is replaced', async () => {
  const user = new User(await serveNode());
  const { node } = await user.install();
  writeFileSync(node, '');
  await user.install();
  expect(readFileSync(node, 'utf8')).toBe(SMALL_NODE);
});

test('a cache folder that cannot be made is named', async () => {
  const user = new User(await serveNode());
  writeFileSync(join(user.home, '.cache'), '');
  expect(await user.install()).toMatchObject({
    code: 'cache-not-writable',
    reason: expect.stringContaining(user.cache),
    solution: expect.stringContaining('SCAFFOLD_CACHE_DIR'),
  });
});
