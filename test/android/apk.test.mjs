import { expect, it } from 'vitest';
import { rigPath } from './rig/files.mjs';
import { activitiesInApk } from './rig/outputs.mjs';
import { copyProject } from './rig/project.mjs';
import { rebuildAfter } from './rig/rebuild.mjs';

it.each([
  { name: 'the example app', source: '../../examples/notes', namespace: 'com.example.notes' },
  { name: 'a Java-only AndroidX app', source: 'fixtures/java-only', namespace: 'org.acme.shop' },
])('`scaffold mvp Login` in $name ends in an APK that declares the Activity', async ({ source, namespace }) => {
  const project = copyProject(rigPath(source));
  const app = project.module(':app');

  const rebuild = await rebuildAfter(() => app.scaffold('mvp', 'Login'), project, [app]);

  expect(rebuild.problemsIn(app)).toEqual([]);
  expect(await activitiesInApk(app)).toEqual([`${namespace}.MainActivity`, `${namespace}.login.LoginActivity`]);
});
