import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { checkName, generateMvp, inspectProject } from '../../dist/index.js';
import { MANIFEST, XMLNS, app, buildScript } from '../support/apps.mjs';

const SEED = 20261221;
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

test('an edited manifest parses, gains one entry, and is otherwise the same', async () => {
  const space = fc.constantFrom('', ' ', '\n', '\r\n', '\n\t', '\n\n    ');
  const comment = fc.constantFrom(
    '',
    '<!-- </application> -->',
    '<!-- 登录 <activity android:name=".a.AActivity"/> -->',
  );
  const filler = joined(fc.oneof(space, comment), 3);
  const child = fc.constantFrom(
    '<activity android:name=".B"/>',
    "<activity android:name='com.x.C'><intent-filter/></activity >",
    '<meta-data android:value="/> &amp; &#169;" />',
    '<![CDATA[</application>]]>',
    '<?note </application> ?>',
  );
  const manifests = fc
    .tuple(
      fc.constantFrom('', '\ufeff', '<?xml version="1.0"?>'),
      filler,
      joined(fc.oneof(filler, child), 6),
      space,
      filler,
    )
    .map(
      ([start, above, children, gap, below]) =>
        `${start}${above}<manifest ${XMLNS}>${above}<application${gap}>${children}</application${gap}>${below}</manifest>${below}`,
    );
  const parser = new XMLParser({ isArray: (name) => name === 'activity' });
  const count = (text) => parser.parse(text).manifest.application.activity?.length ?? 0;
  const project = app();

  await fc.assert(
    fc.asyncProperty(manifests, async (before) => {
      project.write({ [MANIFEST]: before });
      expect((await generateMvp({ project: project.root, module: 'A', author: 'T' })).ok).toBe(true);
      const after = project.read(MANIFEST);
      expect(XMLValidator.validate(after)).toBe(true);
      expect(count(after)).toBe(count(before) + 1);
      const entry = /[\r\n]{1,2}[ \t]*<activity\s+android:name="[\w.]+AActivity"\s+android:exported="false" \/>/;
      expect(after.replace(entry, '')).toBe(before);
    }),
    { seed: SEED, numRuns: 150 },
  );
});

test('any name gives valid identifiers or a refusal', async () => {
  const piece = fc.constantFrom('a', 'B', 'HTTP', '2', '_', '-', ' ', 'new', 'Activity', 'base', 'Com', '1', 'é', '.');
  const project = app();
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.oneof(joined(piece, 4), joined(piece, 2), fc.string({ unit: 'binary' })), async (module) => {
      const { ok, problems, changes } = await generateMvp({ project: project.root, module, author: 'T', dryRun: true });
      outcomes.add(ok);
      expect(problems.map(({ code }) => code)).toEqual(ok ? [] : ['name-invalid']);
      expect(checkName(module).problem === undefined).toBe(ok);
      for (const { path } of changes.filter(({ role }) => role !== 'manifest')) {
        expect(path).toMatch(/\/com\/x\/[a-z][a-z\d]*\/[A-Z][A-Za-z\d]*\.java$|\/layout\/[a-z]+(_[a-z\d]+)+\.xml$/);
        expect(path).not.toMatch(/\/(new|com\d)\//);
      }
    }),
    { seed: SEED, numRuns: 300 },
  );
  expect(outcomes.size).toBe(2);
});

const GRADLE_PIECES = [
  ...'{ } ( ) [ ] " \' """ \'\'\' ${ $a /* */ // / \\ = + . , : ? ?: ; -> if else def val a a.b ext android'.split(' '),
  ...['namespace ', 'dependencies', 'implementation ', 'include ', 'apply from: ', 'project(":app")', '\n', ' ', '1'],
  ...['sourceSets.main.java.srcDirs ', "'build.gradle'", 'plugins', 'id ', 'libs.', 'file', '"\0"', 'setRoot'],
  ...[
    'resourcePrefix ',
    'path',
    '.split(":")',
    '.toRegex()',
    '.drop(',
    '.join(',
    'fun ',
    'a()',
    'includeBuild ',
    '[:]',
  ],
];

test.each(['app/build.gradle', 'app/build.gradle.kts', 'build.gradle', 'settings.gradle'])(
  'the Gradle reader takes any text in %s',
  async (path) => {
    const start = path === 'settings.gradle' ? "include ':app'\n" : '';
    const project = app(path.endsWith('.kts') ? { 'app/build.gradle': null } : {});
    await fc.assert(
      fc.asyncProperty(joined(fc.constantFrom(...GRADLE_PIECES), 60), async (text) => {
        project.write({ [path]: `${start}\n\n\n\n${text}` });
        const { problems } = await generateMvp({ project: project.root, module: 'A', author: 'T', dryRun: true });
        expect(problems.filter(({ code }) => code === 'internal-error')).toEqual([]);
      }),
      { seed: SEED, numRuns: 150 },
    );
  },
);

test.each([
  ['brackets', '{(['.repeat(30_000)],
  ['interpolations', '"${'.repeat(30_000)],
  ['conditions', `${'if (a) {} else '.repeat(3000)}{}`],
  ['operators', `def a = ${'!'.repeat(50_000)}b`],
  ['doubling variables', Array.from({ length: 60 }, (_, n) => `def v${n + 1} = v${n} + v${n}\n`).join('')],
  ['scripts that apply themselves', "apply from: 'build.gradle'"],
])('the Gradle reader ends on runaway %s', async (_, text) => {
  const project = app({ 'app/build.gradle': `def v0 = 'x'\n${buildScript()}resourcePrefix v60\n${text}` });
  expect((await inspectProject({ project: project.root })).target.namespace).toBe('com.x');
});
