import fs from 'node:fs';
import { expect, test } from 'vitest';
import { MANIFEST, app } from '../support/apps.mjs';

/** The environment of a CLI in which this function of node:fs always fails. */
function failing(project, name, code) {
  const script = `require('node:fs').${name} = () => { throw Object.assign(new Error('no'), { code: '${code}' }); };`;
  project.write({ '../preload.cjs': script });
  return { NODE_OPTIONS: `--require ${JSON.stringify(project.path('../preload.cjs'))}` };
}

test.each(['EISDIR', 'UNKNOWN', 'ENOENT'])('a drive whose native realpath fails with %s works, links too', (code) => {
  const project = app();
  fs.renameSync(project.path(MANIFEST), project.path('shared.xml'));
  fs.symlinkSync('../../../shared.xml', project.path(MANIFEST));
  const before = project.read(MANIFEST);
  const env = failing(project, 'realpathSync.native', code);

  expect(project.json(['mvp', 'Login'], { env }).status).toBe(0);
  expect(project.read('shared.xml')).toContain('.login.LoginActivity');
  expect(project.json(['remove', 'Login'], { env }).status).toBe(0);
  expect(project.read('shared.xml')).toBe(before);
  expect(fs.lstatSync(project.path(MANIFEST)).isSymbolicLink()).toBe(true);
});

test.each([
  ['text', ['mvp', 'Login']],
  ['a long text', ['mvp', 'A', 'B', 'C', 'D', '--diff']],
  ['an error', ['mvp', '2fa']],
])('%s is printed as usual where fstat fails', (_, args) => {
  const [project, usual] = [app(), app()];
  const { status, stdout, stderr } = usual.run(args);
  const env = failing(project, 'fstatSync', 'EBADF');
  expect(project.run(args, { env })).toMatchObject({ status, stdout, stderr });
});
