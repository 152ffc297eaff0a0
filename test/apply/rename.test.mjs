import fs from 'fs-extra';
import { afterEach, expect, test, vi } from 'vitest';
import { renamePatiently } from '../../src/apply/rename.ts';
import { TestProject } from '../support/project.mjs';

afterEach(() => vi.restoreAllMocks());

function heldTwice(platform) {
  const project = new TestProject({ draft: 'new' });
  const held = () => {
    throw Object.assign(new Error('held'), { code: 'EPERM' });
  };
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  vi.spyOn(fs, 'renameSync').mockImplementationOnce(held).mockImplementationOnce(held);
  return { project, rename: (check = () => {}) => renamePatiently(project.path('draft'), project.path('file'), check) };
}

test('on Windows, a rename that another program blocks is tried again, after a fresh check', () => {
  const { project, rename } = heldTwice('win32');
  const check = vi.fn();
  rename(check);
  expect([project.read('file'), check.mock.calls.length]).toEqual(['new', 3]);
});

test('elsewhere, the failure stands', () => {
  expect(heldTwice('linux').rename).toThrow('held');
});
