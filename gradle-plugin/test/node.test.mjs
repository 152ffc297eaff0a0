import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ARCHIVE, RELEASE, archiveOf, serveNode, serveProxy } from '../../jvm/test/rig/site.mjs';
import { openModule } from '../../test/android/rig/module.mjs';
import { activitiesInApk } from '../../test/android/rig/outputs.mjs';
import { APP, gradle, shop, sourcesOf } from './rig/build.mjs';

const LOGIN = ['scaffoldMvp', '--screen', 'Login'];
const withoutNode = (project, site) => ({ site, env: { PATH: project.home } });

test('with no Node on PATH, scaffoldMvp gets one, and assembleDebug then builds the screen into an APK', async () => {
  const project = shop();
  const site = await serveNode({ bytes: archiveOf(ARCHIVE, readFileSync(process.execPath)) });
  const options = withoutNode(project, site);
  const cached = [...LOGIN, '--configuration-cache'];

  const offline = await gradle(project, [...cached, '--offline'], options);
  expect(offline.output).toContain('none can be downloaded in offline mode');
  const forbidden = await gradle(project, [...LOGIN, '-Pscaffold.nodeDownload=false'], options);
  expect(forbidden.output).toContain(
    'Install a current LTS release of Node, or name its location with -Pscaffold.node',
  );
  expect(site.requests).toEqual([]);

  const first = await gradle(project, cached, options);
  expect(first.tasks, first.output).toEqual({ ':scaffoldMvp': 'SUCCESS' });
  expect(first.output).toMatch(new RegExp(`Downloading ${site.url}/.*\n +10 of \\d+ MB`));
  expect(existsSync(join(project.home, 'cache', RELEASE, 'bin/node'))).toBe(true);

  const second = await gradle(project, ['scaffoldMvp', '--screen', 'Cart', '--offline'], options);
  expect(second.tasks, second.output).toEqual({ ':scaffoldMvp': 'SUCCESS' });
  expect(site.requests).toHaveLength(2);

  const { tasks, output } = await gradle(project, ['assembleDebug'], options);
  expect(tasks[':app:assembleDebug'], output).toBe('SUCCESS');
  expect(await activitiesInApk(openModule(project.root, ':app'))).toEqual([
    'com.shop.login.LoginActivity',
    'com.shop.cart.CartActivity',
  ]);
});

test('gradle.properties names the mirror and the proxy, and a corrupt download fails the task', async () => {
  const [site, other] = [await serveNode(), await serveNode()];
  const proxy = await serveProxy(site);
  site.files[ARCHIVE][1000] ^= 1;
  const project = shop();
  // This fills Gradle's caches, so that the build behind the test's proxy needs no download of its own.
  await gradle(project, ['help']);
  const settings = { proxyHost: '127.0.0.1', proxyPort: proxy.port, nonProxyHosts: '' };
  const lines = Object.entries(settings).map(([key, value]) => `systemProp.http.${key}=${value}\n`);
  project.edit('gradle.properties', (text) => `${text}scaffold.nodeMirror=${site.url}\n${lines.join('')}`);

  const { output } = await gradle(project, LOGIN, withoutNode(project, other));

  expect(output).toContain('does not match its checksum');
  expect([proxy.passed.length, other.requests.length]).toEqual([2, 0]);
  expect(readdirSync(join(project.home, 'cache'))).toEqual([]);
});

test('scaffold.node names the Node to use, and a wrong one is an error and no download', async () => {
  const project = shop();
  const site = await serveNode();
  const run = (node) => gradle(project, [...LOGIN, `-Pscaffold.node=${node}`], withoutNode(project, site));
  expect((await run('tools/node')).output).toContain(`There is no file at ${project.path('tools/node')}.`);
  await run(process.execPath);
  expect(project.has(`${APP}/login/LoginFragment.java`)).toBe(true);
  expect(site.requests).toEqual([]);
});

test('a task that Gradle stops asks the engine to end, and does not kill it at once', async () => {
  const project = shop();
  const node = join(project.home, 'node');
  const script = [
    '#!/bin/sh',
    '[ "$1" = --version ] && echo v24.0.0 && exit',
    'echo > "$0.started"',
    'while read -r line; do :; done',
    // It stands for a write that is under way.
    '/bin/sleep 0.1',
    'echo > "$0.ended"',
  ];
  writeFileSync(node, script.join('\n'), { mode: 0o755 });
  // TestKit cannot cancel a build, so the build does what Gradle would: it interrupts the task's thread.
  const interrupt = `tasks.named('scaffoldMvp') {
    doFirst {
      def worker = Thread.currentThread()
      Thread.startDaemon { while (!new File('${node}.started').exists()) sleep(20); worker.interrupt() }
    }
  }`;
  project.edit('build.gradle', (text) => text + interrupt);
  const before = sourcesOf(project);

  const { tasks, output } = await gradle(project, LOGIN, withoutNode(project));

  expect(tasks, output).toEqual({ ':scaffoldMvp': 'FAILED' });
  expect(existsSync(`${node}.ended`), output).toBe(true);
  expect(sourcesOf(project)).toEqual(before);
});
