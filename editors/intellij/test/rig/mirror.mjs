import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { SHARED_SOURCE_DIR } from '../../../../jvm/build.mjs';
import { TestProject } from '../../../../test/support/project.mjs';
import { REAL_NODE, script } from './ide.mjs';

const [, VERSION] = /VERSION = "(.+)"/.exec(readFileSync(join(SHARED_SOURCE_DIR, 'NodeRelease.java'), 'utf8'));
export const RELEASE = `node-v${VERSION}-linux-${process.arch}`;
export const ARCHIVE_PATH = `/v${VERSION}/${RELEASE}.tar.gz`;

/** In the official layout. Its program hands over to the Node that runs the tests. */
function archive() {
  const scratch = new TestProject();
  script(scratch, `${RELEASE}/bin/node`, REAL_NODE);
  script(scratch, `${RELEASE}/LICENSE`, '');
  return execFileSync('tar', ['-czf', '-', '-C', scratch.home, RELEASE]);
}

/**
 * A Node mirror on loopback, which also answers as an HTTP proxy to itself.
 * Set its `fault` to 'stalls' or 'corrupt' to spoil the archive.
 */
export async function startMirror() {
  const bytes = archive();
  const checksums = `${createHash('sha256').update(bytes).digest('hex')}  ${basename(ARCHIVE_PATH)}\n`;
  const mirror = { requests: [] };
  const server = createServer(({ url }, response) => {
    mirror.requests.push(url);
    if (url.endsWith(`/v${VERSION}/SHASUMS256.txt`)) response.end(checksums);
    else if (!url.endsWith(ARCHIVE_PATH)) response.writeHead(404).end();
    else if (mirror.fault === 'stalls') response.writeHead(200, { 'content-length': 4e6 }).write(Buffer.alloc(1e6));
    else response.end(mirror.fault === 'corrupt' ? bytes.subarray(1) : bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  mirror.port = server.address().port;
  mirror.url = `http://127.0.0.1:${mirror.port}`;
  return mirror;
}
