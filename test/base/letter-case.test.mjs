import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { app, library } from '../support/apps.mjs';
import { REPO, codesOf, pathOf } from '../support/project.mjs';

const env = { NODE_OPTIONS: `--require ${JSON.stringify(join(REPO, 'test/support/ignoring-case.cjs'))}` };
const PLAN = ['mvp', 'Login', '--author', 'Tester', '--dry-run'];

const withLibrary = (inSettings, onDisk = inSettings) =>
  app({
    'settings.gradle': `include ':app', ':${inSettings}'\n`,
    [`${onDisk}/build.gradle`]: library('com.x.lib'),
    [`${onDisk}/src/main/java/com/x/lib/ui/A.java`]: 'package com.x.lib.ui;\n\nclass A {}\n',
  });

describe('on a disk that ignores letter case', () => {
  test.each([
    ['lib', 'lib', ['--project', 'LIB'], 'login'],
    ['lib', 'lib', ['--project', '../PROJECT/Lib/Build.Gradle'], 'login'],
    ['lib', 'lib', ['--gradle-module', 'LIB'], 'login'],
    ['lib', 'lib', ['--into', 'LIB/SRC/Main/java/COM/x/lib/UI'], 'ui/login'],
    ['lib', 'lib', ['--project', '../PROJECT', '--into', 'LIB/src/main/java/com/X/lib/fresh'], 'fresh/login'],
    ['caf\u00e9', 'cafe\u0301', ['--into', 'CAF\u00c9/src/main/java/com/x/lib/ui'], 'ui/login'],
  ])('the Gradle module :%s in the folder %s is selected by %j', (inSettings, onDisk, flags, folder) => {
    const project = withLibrary(inSettings, onDisk);
    const result = project.json([...PLAN, ...flags], { env });
    expect(pathOf(result, 'presenter')).toBe(`${inSettings}/src/main/java/com/x/lib/${folder}/LoginPresenter.java`);
    expect(result.root).toBe(project.root);
    expect(codesOf(result)).not.toContain('gradle-module-defaulted');
  });

  test.each([
    ['--project', 'lib'],
    ['--project', 'Lib'],
    ['--gradle-module', 'lib'],
    ['--into', 'LIB/src/main/java/com/x/lib/UI'],
  ])('%s %s selects a Gradle module that the settings spell otherwise than the disk', (...flags) => {
    expect(pathOf(withLibrary('Lib', 'lib').json([...PLAN, ...flags], { env }), 'presenter')).toMatch(/^Lib\//);
  });
});

describe.runIf(process.platform === 'linux')('on a disk that minds letter case', () => {
  test('a path in another case does not exist', () => {
    expect(codesOf(withLibrary('lib').json([...PLAN, '--project', 'LIB']))).toEqual(['project-not-found']);
  });

  test('a folder that differs only in case is no part of the Gradle module', () => {
    const project = withLibrary('lib');
    project.write({ 'LIB/notes.txt': '' });
    expect(pathOf(project.json([...PLAN, '--project', 'LIB']), 'presenter')).toMatch(/^app\//);
  });
});
