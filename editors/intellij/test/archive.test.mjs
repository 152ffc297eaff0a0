import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { app } from '../../../test/support/apps.mjs';
import { scratchDir } from '../../../test/support/project.mjs';
import { version } from '../../support/engine.mjs';
import { EDITORS } from '../../support/paths.mjs';
import { PLUGIN_ZIP } from '../build.mjs';
import { PLATFORM_JARS, platformJars } from '../platform.mjs';
import { MAVEN_JARS } from './rig/install.mjs';

const readXml = (path) =>
  new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(readFileSync(path), true);

function unpack() {
  const [zip, jar] = [scratchDir(), scratchDir()];
  execFileSync('unzip', ['-q', PLUGIN_ZIP, '-d', zip]);
  execFileSync('unzip', ['-q', join(zip, 'scaffold-mvp/lib/scaffold-mvp.jar'), '-d', jar]);
  return { zip, jar, plugin: readXml(join(jar, 'META-INF/plugin.xml'))['idea-plugin'] };
}

test('the zip holds one plugin folder, with the engine inside', () => {
  const { zip } = unpack();
  expect(readdirSync(zip)).toEqual(['scaffold-mvp']);
  const launcher = join(zip, 'scaffold-mvp/engine/bin/scaffold.js');
  expect(execFileSync(process.execPath, [launcher, '--version'], { encoding: 'utf8' }).trim()).toBe(version);
});

test('a run that is cancelled by closing stdin writes all or nothing', () => {
  const [project, finished] = [app(), app()];
  const before = project.tree();
  finished.mvp('Login');
  const options = { project: project.root, module: 'Login', author: 'Tester' };
  const { status } = spawnSync(process.execPath, [join(unpack().zip, 'scaffold-mvp/bridge.cjs')], {
    input: `${JSON.stringify({ command: 'generate', options })}\n`,
    env: project.env,
  });
  expect([0, 130]).toContain(status);
  expect(project.tree()).toEqual(status === 0 ? finished.tree() : before);
});

test('plugin.xml depends only on the platform, and places the actions', () => {
  const { plugin } = unpack();
  expect(plugin).toMatchObject({ id: 'scaffoldmvp', version, depends: 'com.intellij.modules.platform' });
  expect(plugin['idea-version']).toEqual({ 'since-build': '203' });
  const [create, remove] = plugin.actions.action;
  expect(remove).toMatchObject({ text: 'Remove MVP Screen…', 'add-to-group': { 'relative-to-action': create.id } });
  expect(create).toMatchObject({
    text: 'MVP Screen…',
    'add-to-group': [{ 'group-id': 'CodeMenu', anchor: 'first' }, { 'group-id': 'NewGroup' }],
    'keyboard-shortcut': { keymap: '$default', 'first-keystroke': 'alt T' },
    synonym: expect.arrayContaining([{ text: 'Model View Presenter' }]),
  });
});

test("JetBrains' structure check finds no fault in the archive, and does in a spoilt one", () => {
  const { jar } = unpack();
  const descriptor = join(jar, 'META-INF/plugin.xml');
  writeFileSync(descriptor, readFileSync(descriptor, 'utf8').replace('since-build="203"', 'since-build="soon"'));
  const check = [
    '-XX:TieredStopAtLevel=1',
    '-cp',
    join(MAVEN_JARS, '*'),
    join(EDITORS, 'intellij/test/structure/CheckStructure.java'),
  ];
  const verdicts = execFileSync('java', [...check, scratchDir(), PLUGIN_ZIP, jar], { encoding: 'utf8', stdio: 'pipe' });
  expect(verdicts.trim().split('\n')).toEqual(['valid [] []', expect.stringMatching(/^invalid .*soon/)]);
});

test('every class and icon that plugin.xml names is in the jar', () => {
  const { jar, plugin } = unpack();
  const actions = [plugin.actions.action].flat();
  expect(actions).not.toEqual([]);
  for (const { class: className, icon } of actions) {
    expect(existsSync(join(jar, `${className.replaceAll('.', '/')}.class`)), className).toBe(true);
    for (const file of [icon, icon.replace('.svg', '_dark.svg')]) {
      expect(readXml(join(jar, file)).svg).toMatchObject({ width: '16', height: '16' });
    }
  }
  expect(readXml(join(jar, 'META-INF/pluginIcon.svg')).svg).toMatchObject({ width: '40', height: '40' });
});

// A member that compiles against the 2018 libraries may be gone from a current IDE. Check a new one, then list it.
test('the plugin uses only the platform members in platform-api.txt', () => {
  const classes = join(unpack().jar, 'scaffoldmvp');
  const names = readdirSync(classes).filter((name) => name.endsWith('.class'));
  const listing = execFileSync('javap', ['-v', ...names], { cwd: classes, encoding: 'utf8', maxBuffer: 1e8 });
  const used = [...listing.matchAll(/= (?:Field|Method|InterfaceMethod)ref .*\/\/ (com\/intellij\S+)/g)];
  const members = [...new Set(used.map(([, member]) => member))].sort();
  expect(members).toEqual(readFileSync(join(EDITORS, 'intellij/test/platform-api.txt'), 'utf8').trim().split('\n'));
});

test('INTELLIJ_HOME names the jars to compile against', async () => {
  const home = scratchDir();
  await expect(platformJars(home)).rejects.toThrow('has no lib folder');
  mkdirSync(join(home, 'Contents/lib'), { recursive: true });
  for (const jar of PLATFORM_JARS) symlinkSync(jar, join(home, 'Contents/lib', basename(jar)));
  const jars = PLATFORM_JARS.map((jar) => join(home, 'Contents/lib', basename(jar)));
  expect((await platformJars(home)).sort()).toEqual(jars.sort());
});
