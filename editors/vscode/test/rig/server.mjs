import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { toolDir } from '../../../support/npm-tools.mjs';
import { run } from '../../../../scripts/support/run.mjs';
import { VSIX } from '../../build.mjs';

const requireTool = createRequire(join(toolDir('code-server'), 'package.json'));

const SETTINGS = {
  'files.autoSave': 'off',
  'git.enabled': false,
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingComments': 'never',
  'editor.minimap.enabled': false,
  'explorer.autoReveal': false,
  'workbench.reduceMotion': 'on',
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

async function installExtension(home) {
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
  writeFileSync(join(home, 'config.yaml'), 'auth: none\n');
  const args = [
    requireTool.resolve('code-server'),
    ...['--config', join(home, 'config.yaml')],
    ...['--user-data-dir', join(home, 'data')],
    ...['--extensions-dir', join(home, 'extensions')],
  ];
  // No Node is on this PATH, and VSCODE_CLI keeps VS Code from asking a login shell for a fuller one.
  const env = { HOME: home, PATH: home, VSCODE_CLI: '1', EXTENSIONS_GALLERY: '{}', SOURCE_DATE_EPOCH: '1767312000' };
  await run(process.execPath, [...args, '--install-extension', VSIX], { env });
  return { args, env };
}

/** Gives the test file a VS Code on loopback with the .vsix installed, and a browser that can reach nothing else. */
export function useVsCode({ asksForTrust = false } = {}) {
  const vscode = {};
  let home;
  let server;
  let browser;

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'scaffold-vscode-'));
    const { args, env } = await installExtension(home);
    args.push('--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy');
    if (!asksForTrust) args.push('--disable-workspace-trust');
    // In a process group of its own, so that its extension hosts can be ended with it.
    server = spawn(process.execPath, args, { env, detached: true });
    let log = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
    const listening = /listening on (http:\/\/127\.0\.0\.1:\d+)/;
    await vi.waitFor(() => expect(log).toMatch(listening), { timeout: 120_000 });
    vscode.url = listening.exec(log)[1];
    browser = await requireTool('playwright-core').chromium.launch({
      executablePath: '/usr/bin/chromium',
      args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    // One context for all windows, so that the workbench is fetched and compiled once.
    vscode.context = await browser.newContext({ viewport: { width: 1200, height: 800 } });
  });

  afterAll(async () => {
    await browser?.close();
    if (server?.exitCode === null) {
      process.kill(-server.pid, 'SIGKILL');
      await once(server, 'exit');
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  return vscode;
}
