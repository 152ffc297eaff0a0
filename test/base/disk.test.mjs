import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Disk } from '../../src/base/files/disk';

const folder = fs.mkdtempSync(join(tmpdir(), 'scaffold-disk-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const TEXT = 'class Café';

test.each([
  ['UTF-8', Buffer.from(TEXT), TEXT],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`), TEXT],
  ['UTF-8 that holds a replacement character', Buffer.from('é \ufffd'), 'é \ufffd'],
  ['a legacy code page', Buffer.from(TEXT, 'latin1'), TEXT],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), TEXT],
  ['little-endian UTF-16 without one', Buffer.from('class A', 'utf16le'), 'class A'],
  ['big-endian UTF-16 without one', Buffer.from('class A', 'utf16le').swap16(), 'class A'],
  ['binary data', Buffer.from([0, 0, 1, 2]), ''],
])('skimming reads %s', (name, bytes, text) => {
  const path = join(folder, name);
  fs.writeFileSync(path, bytes);
  expect(new Disk().skim(path)).toBe(text);
});

test('skimming a folder or a missing file gives no text', () => {
  expect(new Disk().skim(folder)).toBe('');
  expect(new Disk().skim(join(folder, 'missing'))).toBe('');
});

test('a glimpse of a folder is not remembered', () => {
  const [disk, path] = [new Disk(), join(folder, 'later')];
  expect(disk.glimpseDir(path)).toBe(false);
  fs.mkdirSync(path);
  expect([disk.glimpseDir(path), disk.isDir(path)]).toEqual([true, true]);
});
