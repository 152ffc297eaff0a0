// A download site on loopback, laid out like Node's own, and a proxy in front of it.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { scratchDir } from '../../../test/support/project.mjs';
import { SHARED_SOURCE_DIR } from '../../build.mjs';

export const [, VERSION] = /VERSION = "(.*)"/.exec(readFileSync(join(SHARED_SOURCE_DIR, 'NodeRelease.java'), 'utf8'));
export const RELEASE = `node-v${VERSION}-${process.platform}-${process.arch}`;
export const ARCHIVE = `${RELEASE}.tar.gz`;
export const SMALL_NODE = `#!/bin/sh\necho v${VERSION}\n`;

/** The bytes of a release. Like the real one it has links, and names too long for a tar header. */
export function archiveOf(name = ARCHIVE, program = SMALL_NODE) {
  const [dir, top, isZip] = [scratchDir(), name.replace(/\.(zip|tar\.gz)$/, ''), name.endsWith('.zip')];
  const files = {
    LICENSE: 'The licence',
    [`a/${'node_modules/long/'.repeat(8)}index.js`]: randomBytes(200_001),
    ...(program !== null && { [isZip ? 'node.exe' : 'bin/node']: program }),
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, top, path)), { recursive: true });
    writeFileSync(join(dir, top, path), content);
  }
  if (isZip) return execFileSync('jar', ['--create', '--no-manifest', top], { cwd: dir });
  symlinkSync('../LICENSE', join(dir, top, 'a/npm'));
  return gzipSync(execFileSync('tar', ['--sort=name', '-cf', '-', top], { cwd: dir, maxBuffer: Infinity }), {
    level: 1,
  });
}

const checksumLine = (name, bytes) => `${createHash('sha256').update(bytes).digest('hex')}  ${name}\n`;

export async function listen(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}

/** `site.files` and `site.send` may be changed, to make it faulty. `tls` makes it HTTPS. */
export async function serveNode({ name = ARCHIVE, bytes = archiveOf(name), tls } = {}) {
  const site = {
    files: { [name]: bytes, 'SHASUMS256.txt': checksumLine(`other-${name}`, 'other') + checksumLine(name, bytes) },
    requests: [],
    send: (response, body) => response.end(body),
  };
  function answer(request, response) {
    site.requests.push(request);
    const file = request.url.replace(`/dist/v${VERSION}/`, '');
    const body = site.files[file];
    if (body === undefined) return response.writeHead(404).end();
    response.setHeader('Content-Length', body.length);
    return file === name ? site.send(response, body) : response.end(body);
  }
  site.port = await listen(tls ? https.createServer(tls, answer) : http.createServer(answer));
  site.url = `${tls ? 'https' : 'http'}://127.0.0.1:${site.port}/dist`;
  return site;
}

/** It reaches that one site, whatever it is asked for. `login` is the user and password that it demands. */
export async function serveProxy(site, login) {
  const proxy = { passed: [] };
  const isAllowed = ({ headers }) => !login || headers['proxy-authorization'] === `Basic ${btoa(login)}`;
  const server = http.createServer((request, response) => {
    if (!isAllowed(request)) return response.writeHead(407, { 'Proxy-Authenticate': 'Basic realm="x"' }).end();
    proxy.passed.push(request.url);
    const path = new URL(request.url).pathname;
    http.get({ host: '127.0.0.1', port: site.port, path }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
  });
  server.on('connect', (request, client) => {
    client.on('error', () => undefined);
    if (!isAllowed(request)) return client.end('HTTP/1.1 407 Login\r\nProxy-Authenticate: Basic realm="x"\r\n\r\n');
    proxy.passed.push(request.url);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(connect(site.port, '127.0.0.1').on('error', () => client.destroy())).pipe(client);
  });
  proxy.port = await listen(server);
  return proxy;
}

/** A certificate for 127.0.0.1: the server's options, and the flags of a JVM that trusts it. */
export function certificate() {
  const [store, passphrase] = [join(scratchDir(), 'store.p12'), 'password'];
  const subject = ['-dname', 'CN=test', '-ext', 'san=ip:127.0.0.1'];
  execFileSync('keytool', ['-genkeypair', '-keyalg', 'EC', '-keystore', store, '-storepass', passphrase, ...subject], {
    stdio: 'pipe',
  });
  const flags = [`-Djavax.net.ssl.trustStore=${store}`, `-Djavax.net.ssl.trustStorePassword=${passphrase}`];
  return { tls: { pfx: readFileSync(store), passphrase }, flags };
}
