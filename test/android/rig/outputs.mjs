// What a build left in a Gradle module's build folder.
import { chmodSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { run } from '../../../scripts/support/run.mjs';
import { filesUnder, readFile, scratchDir } from './files.mjs';
import { jarsOf } from './tools.mjs';

const LISTS = ['issue', 'location', 'activity', 'testcase'];
const xml = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', isArray: (tag) => LISTS.includes(tag) });

function outputFile(module, folder, suffix) {
  const [file] = filesUnder(join(module.dir, 'build', folder), suffix);
  if (!file) throw new Error(`The build of ${module.path} made no ${suffix} in ${folder}`);
  return file;
}

export const testClasspathOf = (module) => readFile(join(module.dir, 'build/test-classpath.txt')).split(delimiter);

/** For each unit test that Gradle ran, `passed`, `skipped` or the message of its failure. */
export function unitTestOutcomes(module) {
  return filesUnder(join(module.dir, 'build/test-results'), '.xml')
    .flatMap((file) => xml.parse(readFile(file)).testsuite.testcase)
    .map((test) => test.failure?.message ?? ('skipped' in test ? 'skipped' : 'passed'));
}

export function compiledClasses(module) {
  const files = ['intermediates/javac', 'tmp/kotlin-classes'].flatMap((folder) =>
    filesUnder(join(module.dir, 'build', folder), '.class'),
  );
  return files.map((file) => /.*\/(?:classes|kotlin-classes\/\w+)\/(.*)\.class$/.exec(file)[1].replaceAll('/', '.'));
}

/** The class names of the activities in an app's merged manifest. */
export function declaredActivities(module) {
  const { manifest } = xml.parse(readFile(outputFile(module, 'intermediates/merged_manifest', 'AndroidManifest.xml')));
  return (manifest.application.activity ?? []).map((activity) => activity['android:name']);
}

/** Android Lint's findings, without line numbers, so that they compare equal across an edit. */
export function lintFindings(module) {
  const { issues } = xml.parse(readFile(outputFile(module, 'reports', '.xml')));
  return (issues.issue ?? []).map(
    ({ id, message, location }) => `${id} in ${relative(module.dir, location[0].file)}: ${message}`,
  );
}

/** The activities that the APK's own manifest declares, and whose classes its dex files name. */
export async function activitiesInApk(module) {
  const apk = outputFile(module, 'outputs/apk', '.apk');
  const dir = scratchDir('apk');
  await run('jar', ['--extract', '--file', ...(await jarsOf('aapt2')), 'aapt2'], { cwd: dir });
  chmodSync(join(dir, 'aapt2'), 0o755);
  const tree = await run(join(dir, 'aapt2'), ['dump', 'xmltree', '--file', 'AndroidManifest.xml', apk]);
  const declared = [...tree.matchAll(/E: activity [^]*?:name\(\w+\)="(.*?)"/g)].map(([, name]) => name);

  await run('jar', ['--extract', '--file', apk], { cwd: dir });
  const dex = filesUnder(dir, '.dex').map(readFile).join('');
  return declared.filter((name) => dex.includes(`L${name.replaceAll('.', '/')};`));
}
