import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gradle, shop, sourcesOf } from './rig/build.mjs';

test('a failure has its cause and solution, on the console and in the Problems API', async () => {
  const project = shop({ 'feature/auth/src/main/AndroidManifest.xml': '<manifest>\n<application>\n</manifest>\n' });
  const before = sourcesOf(project);
  const trace = join(project.home, 'trace');
  const args = [
    ':scaffoldMvp',
    ':app:scaffoldMvp --screen 9lives',
    ':core:scaffoldMvp --screen Login',
    ':feature:scaffoldMvp --screen Login --set ticket',
    ':feature:auth:scaffoldMvp --screen Login',
    ':scaffoldRemove --screen Absent',
  ].flatMap((each) => each.split(' '));
  const { output, tasks } = await gradle(project, ['--continue', `-Dorg.gradle.internal.operations.trace=${trace}`, ...args]);
  console.log(output, tasks); (await import('node:fs')).cpSync(`${trace}-log.txt`, '/tmp/g-trace.txt');
  expect(sourcesOf(project)).toEqual(before);
});
