import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ARCHIVE, RELEASE, VERSION, archiveOf, serveNode, serveProxy } from '../../../jvm/test/rig/site.mjs';
import { app } from '../../../test/support/apps.mjs';
import { FRAGMENT } from '../../support/projects.mjs';
import { IDE_LOOK, REAL_NODE, script, startIde, useInstalledPlugin } from './rig/ide.mjs';

useInstalledPlugin();

const LOGIN = { 'Module name': 'Login' };

const ARCHIVE_PATH = `/v${VERSION}/${ARCHIVE}`;

/** Its program hands over to the Node that runs the tests. */
const startMirror = () => serveNode({ bytes: archiveOf(ARCHIVE, `#!/bin/sh\n${REAL_NODE}\n`) });

async function openDialog(project, env, javaOptions) {
  const ide = startIde(project, { env: { PATH: project.home, ...env }, javaOptions });
  await ide.invoke();
  return ide;
}

/** A Node of a good version that does something else when asked to run the engine. */
const faultyNode = (project, fault) => script(project, 'node', `[ "$1" = --version ] && ${REAL_NODE}\n${fault}`);

/** A Node that hangs. The result says whether it has started, and whether it still runs. */
function hangingNode(project) {
  const pidFile = join(project.home, 'pid');
  faultyNode(project, `echo $$ > '${pidFile}'\nexec /bin/sleep 600`);
  const pid = () => (existsSync(pidFile) ? readFileSync(pidFile, 'utf8').trim() : '');
  return { hasStarted: () => pid() !== '', isRunning: () => existsSync(`/proc/${pid()}`) };
}

test("Node is found on the login shell's PATH, past an old one on the IDE's", async () => {
  const project = app();
  script(project, 'node', 'echo v18.20.4');
  const folder = dirname(script(project, 'my node/node', REAL_NODE));
  writeFileSync(join(project.home, '.bash_profile'), `echo Welcome\nexport PATH='${folder}'\n`);
  const ide = await openDialog(project, { SHELL: '/bin/bash' });
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
});

test('with too old a Node it asks for the location, checks it and remembers it', async () => {
  const project = app();
  script(project, 'node', 'echo v20.9.0');
  const ide = await openDialog(project);
  await ide.sees('is Node 20.9.0, which is too old.\nInstall a current LTS release of Node');
  await ide.submit({ 'Node location': join(project.home, 'absent') });
  await ide.sees('There is no file at');
  await ide.submit({ 'Node location': script(project, 'other', 'echo Hello') });
  await ide.sees('did not answer --version the way Node does');
  await ide.submit({ 'Node location': script(project, 'tools/node', REAL_NODE) });
  await ide.settled();
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
  await ide.quit();

  const restarted = await openDialog(project);
  expect((await restarted.settled()).fields).toMatchObject({ 'Gradle module': ':app' });
});

test('a crash shows the exit code and the output', async () => {
  const project = app();
  faultyNode(project, `echo '{"ok": tr'\necho 'out of memory' >&2\nexit 134`);
  const { message } = await (await openDialog(project)).sees('crashed with exit code 134');
  expect(message).toContain('out of memory');
});

test('a run that hangs times out, and is ended', async () => {
  const project = app();
  const node = hangingNode(project);
  const ide = await openDialog(project, {}, ['-Dscaffold.mvp.timeoutSeconds=2']);
  await ide.sees('did not finish in 2 seconds');
  await expect.poll(() => [node.hasStarted(), node.isRunning()]).toEqual([true, false]);
});

test('the dialog responds while the engine runs, and Esc ends the run', async () => {
  const project = app();
  const node = hangingNode(project);
  const ide = await openDialog(project);
  await expect.poll(node.hasStarted).toBe(true);
  await ide.fill(LOGIN);
  expect(await ide.dialog()).toMatchObject({ fields: LOGIN, work: { text: 'Reading the project…' } });
  await ide.press('ESCAPE');
  await ide.closes();
  await expect.poll(node.isRunning).toBe(false);
});

test('Node is downloaded only when asked for, with progress, and a stopped or corrupt download leaves nothing', async () => {
  const [project, mirror] = [app(), await startMirror()];
  const cache = join(project.home, '.cache/scaffold-mvp');
  const ide = await openDialog(project, {}, [IDE_LOOK]);
  await ide.sees('Node was not found');
  await ide.fill({ Mirror: mirror.url });
  await ide.sees(`From: ${mirror.url}${ARCHIVE_PATH}\nInto: ${cache}/${RELEASE}`);
  await ide.photograph('intellij-node-offer');
  await ide.press('ENTER');
  await ide.settled();
  expect(mirror.requests).toEqual([]);

  mirror.send = (response) => response.setHeader('Content-Length', 4e6).write(Buffer.alloc(1e6));
  for (const stop of [() => ide.click('Stop Download'), () => ide.press('ESCAPE')]) {
    await ide.click('Download Node');
    await expect
      .poll(async () => (await ide.dialog()).work)
      .toEqual({ text: 'Downloading Node… 1 of 4 MB', percent: 25 });
    await ide.photograph('intellij-node');
    await stop();
    await expect.poll(() => readdirSync(cache)).toEqual([]);
  }

  mirror.send = (response, body) => response.end(Buffer.alloc(body.length));
  await ide.invoke();
  expect((await ide.sees('Node was not found')).fields.Mirror).toBe(mirror.url);
  await ide.click('Download Node');
  await ide.sees('does not match its checksum');
  expect(readdirSync(cache)).toEqual([]);

  mirror.send = (response, body) => response.end(body);
  await ide.click('Download Node');
  expect((await ide.settled()).fields).toMatchObject({ 'Gradle module': ':app', Activity: true });
  await expect.poll(async () => (await ide.dialog()).focus).toBe('Module name');
  await ide.press('ESCAPE');
  await ide.closes();

  const requestCount = mirror.requests.length;
  await ide.invoke();
  await ide.submit(LOGIN);
  await ide.opens(FRAGMENT);
  expect(mirror.requests).toHaveLength(requestCount);
});

test("the download goes through the IDE's proxy, to the mirror of SCAFFOLD_NODE_MIRROR", async () => {
  const [project, mirror] = [app(), await startMirror()];
  const proxy = await serveProxy(mirror);
  const ide = await openDialog(project, { SCAFFOLD_NODE_MIRROR: mirror.url });
  await ide.send('proxy', proxy.port);
  await ide.sees(mirror.url);
  await ide.click('Download Node');
  expect((await ide.settled()).fields['Gradle module']).toBe(':app');
  expect(proxy.passed).toContain(`${mirror.url}${ARCHIVE_PATH}`);
});
