import fs from 'fs-extra';
import { afterEach, expect, test, vi } from 'vitest';
import { renamePatiently } from '../../src/apply/patience.ts';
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

test('a file that stays held is given up on', () => {
  const { rename } = heldTwice('win32');
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  fs.renameSync.mockImplementation(() => {
    throw Object.assign(new Error('still held'), { code: 'EBUSY' });
  });
  expect(rename).toThrow('still held');
});
