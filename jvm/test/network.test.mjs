import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { ARCHIVE, VERSION, certificate, listen, serveNode, serveProxy } from './rig/site.mjs';
import { User } from './rig/user.mjs';

// The JVM sends nothing on loopback through a proxy, unless this list is emptied.
const jvmProxy = (scheme, port) => [
  `-D${scheme}.proxyHost=127.0.0.1`,
  `-D${scheme}.proxyPort=${port}`,
  '-Dhttp.nonProxyHosts=',
];

const redirectTo = (site) => (response) =>
  response.writeHead(302, { Location: `${site.url}/v${VERSION}/${ARCHIVE}`, 'Content-Length': 0 }).end();

test.each([
  ["the caller's selector", 2, (port) => ({ proxyPort: port })],
  ["the JVM's properties", 2, (port) => ({ flags: jvmProxy('http', port) })],
  ['http_proxy', 2, (port) => ({ env: { http_proxy: `127.0.0.1:${port}`, NO_PROXY: '27.0.0.1' } })],
  ['NO_PROXY', 0, (port) => ({ env: { HTTP_PROXY: `http://127.0.0.1:${port}`, NO_PROXY: 'localhost, 127.0.0.1' } })],
])('with %s, %i requests go through the proxy', async (_, count, options) => {
  const site = await serveNode();
  const proxy = await serveProxy(site);
  expect(await new User(site).install(options(proxy.port))).toHaveProperty('node');
  expect(proxy.passed).toHaveLength(count);
});

test('a proxy gets its login, and a wrong one is reported without the password', async () => {
  const site = await serveNode();
  const proxy = await serveProxy(site, 'me:p@ss');
  const through = (login) => new User(site).install({ env: { HTTP_PROXY: `http://${login}@127.0.0.1:${proxy.port}` } });
  expect(await through('me:p%40ss')).toHaveProperty('node');
  const { reason } = await through('me:secret');
  expect(reason).toContain(`through the proxy 127.0.0.1:${proxy.port}: the proxy asks for a valid login`);
  expect(reason).not.toContain('secret');
});

test('a proxy variable that is no address is named', async () => {
  const site = await serveNode();
  expect(await new User(site).install({ env: { HTTP_PROXY: 'a b' } })).toMatchObject({ code: 'proxy-invalid' });
  expect(site.requests).toEqual([]);
});

test('HTTPS needs a trusted certificate, tunnels through a proxy, and is never redirected to HTTP', async () => {
  const { tls, flags } = certificate();
  const [site, plain] = [await serveNode({ tls }), await serveNode()];
  expect((await new User(site).install()).solution).toContain('trusts the certificate');

  const open = await serveProxy(site);
  const env = { HTTPS_PROXY: `http://127.0.0.1:${open.port}` };
  expect(await new User(site).install({ flags, env })).toHaveProperty('node');
  expect(open.passed).toContain(`127.0.0.1:${site.port}`);

  const guarded = await serveProxy(site, 'me:pass');
  const login = [...flags, ...jvmProxy('https', guarded.port), '-Dhttps.proxyUser=me', '-Dhttps.proxyPassword=pass'];
  const allowBasic = '-Djdk.http.auth.tunneling.disabledSchemes=';
  expect((await new User(site).install({ flags: login })).solution).toContain(allowBasic);
  expect(await new User(site).install({ flags: [...login, allowBasic] })).toHaveProperty('node');

  site.send = redirectTo(plain);
  expect((await new User(site).install({ flags })).reason).toContain('redirects to an address that is not HTTPS');
  expect(plain.requests).toEqual([]);
});

test("a mirror's login goes to the mirror, and neither to where it redirects nor into a message", async () => {
  const storage = await serveNode();
  const site = await serveNode({ bytes: storage.files[ARCHIVE] });
  site.send = redirectTo(storage);
  const mirror = `${site.url.replace('//', '//me:secret@')}/`;
  expect(await new User(storage).install({ mirror })).toHaveProperty('node');
  const logins = ({ requests }) => requests.map(({ headers }) => headers.authorization);
  expect(logins(site)).toEqual(Array(2).fill(`Basic ${btoa('me:secret')}`));
  expect(logins(storage)).toEqual([undefined]);

  site.files = {};
  const { reason } = await new User(storage).install({ mirror });
  expect(reason).toBe(`${site.url}/v${VERSION}/SHASUMS256.txt could not be downloaded: the server answered 404.`);
});

test('a server that hangs up is reported with its address', async () => {
  const port = await listen(createServer((request) => request.socket.destroy()));
  expect(await new User({ url: `http://127.0.0.1:${port}` }).install()).toMatchObject({
    code: 'node-download-failed',
    reason: expect.stringContaining(`127.0.0.1:${port}`),
    solution: expect.stringContaining('Check the connection'),
  });
});
