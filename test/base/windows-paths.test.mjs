import { dirname, join, win32 } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ancestors, isWithin, portablePath, resolveBelow } from '../../src/base/files/paths.ts';
import { CODE, app, library } from '../support/apps.mjs';
import { REPO } from '../support/project.mjs';

describe('with path.win32', () => {
  test.each([
    ['C:\\p', 'C:\\p\\app\\A.java', 'app/A.java'],
    ['C:\\p', 'c:\\P', '.'],
    ['C:\\', 'C:\\app', 'app'],
    ['C:\\p\\a', 'C:\\p\\lib\\A.java', '../lib/A.java'],
    ['\\\\server\\share\\p', '\\\\server\\share\\p\\app', 'app'],
  ])('from %s, %s is shown as %s', (root, file, shown) => {
    expect(portablePath(root, file, win32)).toBe(shown);
  });

  test.each([
    ['c:\\P\\app', true],
    ['C:\\p', true],
    ['C:\\p\\..hidden', true],
    ['C:\\p2', false],
    ['C:\\p\\..\\q', false],
    ['D:\\p\\app', false],
    ['\\\\server\\p\\app', false],
  ])('%s is within C:\\p: %s', (file, expected) => {
    expect(isWithin('C:\\p', file, win32)).toBe(expected);
  });

  test('the search upwards ends at a drive or a share', () => {
    expect(ancestors('C:\\p\\app', win32)).toEqual(['C:\\p\\app', 'C:\\p', 'C:\\']);
    expect(ancestors('\\\\server\\share\\p', win32)).toEqual(['\\\\server\\share\\p', '\\\\server\\share\\']);
  });

  test("a template's path gets backslashes", () => {
    expect(resolveBelow('C:\\p', './docs/console/a.md', win32)).toBe('C:\\p\\docs\\console\\a.md');
  });

  test.each(['../a', '..\\a', 'D:/a', 'D:a', '/a', 'a:stream', 'a./b', 'a /b', 'aux/a', 'NUL.txt', 'con .md', 'COM¹'])(
    "a template's path cannot be %s",
    (path) => {
      expect(resolveBelow('C:\\p', path, win32)).toBeUndefined();
    },
  );
});

describe.skipIf(process.platform === 'win32')('the whole CLI on Windows paths', () => {
  const FILES = {
    'settings.gradle': "include ':app', ':feature:auth'\n",
    'feature/auth/build.gradle': library('com.x.auth'),
  };

  /** Runs the commands on Windows paths and on POSIX paths, and expects the same results and the same files. */
  function expectAlike(commands, { files = {}, isAtDriveRoot = false, cwd } = {}) {
    const [windows, posix] = [0, 1].map(() => app({ ...FILES, ...files }, 'My Project'));
    const env = {
      NODE_OPTIONS: `--require ${JSON.stringify(join(REPO, 'test/support/as-windows.cjs'))}`,
      WINDOWS_DRIVE: isAtDriveRoot ? windows.root : dirname(windows.root),
    };
    for (const [status, ...args] of commands) {
      const expected = posix.json(args, { cwd });
      const typed = args.map((arg) => arg.replaceAll('/', '\\'));
      expect(expected.status).toBe(status);
      expect(windows.json(typed, { cwd, env })).toEqual({
        ...expected,
        root: isAtDriveRoot ? 'C:\\' : 'C:\\My Project',
      });
      expect(windows.tree()).toEqual(posix.tree());
    }
  }

  test.each([false, true])('generates and removes (at the root of the drive: %s)', (isAtDriveRoot) => {
    expectAlike(
      [
        [0, 'mvp', 'Login', '--test', '--author', 'Tester'],
        [3, 'mvp', 'LogIn', '--author', 'Tester'],
        [0, 'remove', 'Login'],
      ],
      { isAtDriveRoot },
    );
  });

  test('takes folders typed with backslashes', () => {
    expectAlike([
      [0, 'mvp', 'Login', '--into', `${CODE}/ui`, '--author', 'Tester'],
      [0, 'mvp', 'Signup', '--gradle-module', 'feature/auth', '--author', 'Tester'],
      [0, 'remove', 'Signup', '--project', 'feature/auth'],
    ]);
  });

  test('inspects, ejects and uses the ejected set from a subfolder', () => {
    expectAlike(
      [
        [0, 'inspect'],
        [0, 'templates', 'eject'],
        [0, 'mvp', 'Login', '--author', 'Tester'],
      ],
      { cwd: CODE },
    );
  });
});
