import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { portablePath } from '../../src/base/files/paths.ts';

test('the short way to a relative path gives what Node gives', () => {
  const path = fc
    .array(fc.constantFrom('a', '.b', '...', '.', '..', ''), { maxLength: 4 })
    .map((steps) => steps.join('/'));
  const holds = (top, rest) => {
    const [dir, file] = [`/${top}`, `/${top}/${rest}`];
    expect(portablePath(dir, file, posix)).toBe(posix.relative(dir, file) || '.');
  };
  fc.assert(fc.property(path, path, holds), { numRuns: 2000 });
});
