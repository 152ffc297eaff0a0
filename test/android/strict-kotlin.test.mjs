import { beforeAll, describe, expect, it } from 'vitest';
import { compileWithNewestKotlin } from './rig/kotlinc.mjs';
import { libraries } from './rig/libraries.mjs';
import { createProject } from './rig/project.mjs';

const STRICT = ['-Werror', '-Xreturn-value-checker=full'];
const EXPLICIT_API = '-Xexplicit-api=strict';

const androidX = createProject();
const platform = createProject({ androidX: false });

// Each has a namespace of its own, so that one run of the compiler can take several.
const addLibrary = (project, name, options) =>
  project.addModule(name, { kind: 'library', kotlin: true, namespace: `com.example.${name}`, ...options });

const explicit = [
  addLibrary(androidX, 'block', { ...libraries.appcompat, viewBinding: true, script: 'kotlin { explicitApi() }' }),
  addLibrary(androidX, 'argument', {
    ...libraries.fragment,
    script: `android { kotlinOptions { freeCompilerArgs += '${EXPLICIT_API}' } }`,
  }),
  addLibrary(platform, 'platform', { ...libraries.platform, script: "kotlin { explicitApi = 'Strict' }" }),
];
const usual = addLibrary(androidX, 'usual', libraries.appcompat);

beforeAll(async () => {
  for (const module of [...explicit, usual]) {
    await module.scaffold('mvp', 'Login', 'PaymentMethodSelectionScreen', '--language', 'kotlin');
  }
  const builds = [await androidX.compile(), await platform.compile()];
  const problems = builds.flatMap((build) => build.problems);
  expect(problems).toEqual([]);
});

describe.concurrent('with warnings as errors and the return value checker', () => {
  it('the code for explicit API mode compiles in that mode', async ({ expect }) => {
    expect(await compileWithNewestKotlin(explicit, [...STRICT, EXPLICIT_API])).toBe('');
  });

  it('the usual code compiles, and both checks can fail', async ({ expect }) => {
    expect(await compileWithNewestKotlin([usual], STRICT)).toBe('');

    usual.edit('MvpBaseFragment.kt', 'fetchedPresenter = fetchPresenter()', 'presenter');
    const output = await compileWithNewestKotlin([usual], ['-Xreturn-value-checker=full', '-Xexplicit-api=warning']);
    expect(output).toContain("unused return value of 'presenter'");
    expect(output).toContain('visibility must be specified in explicit API mode');
  });
});
