import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../../../scripts/support/run.mjs';
import { cachePath, fillOnce } from './cache.mjs';
import { readFile, rigPath, writeFile } from './files.mjs';
import { java } from './jvm.mjs';
import { jarsOf, pins } from './tools.mjs';

const API_LEVELS = [35, 25];
const BUILD_TOOLS = '34.0.0';
const PLATFORM_JARS = rigPath('stand-ins/PlatformJars.java');

// The plugin only checks that these exist. aapt2, D8 and the signer are Maven dependencies of its own.
const UNUSED_TOOLS = [
  ...['aapt', 'aapt2', 'aidl', 'dexdump', 'zipalign', 'split-select', 'llvm-rs-cc', 'bcc_compat', 'lld'],
  ...['arm-linux-androideabi-ld', 'aarch64-linux-android-ld', 'mipsel-linux-android-ld'],
  ...[
    'i686-linux-android-ld',
    'x86_64-linux-android-ld',
    'renderscript/include/none',
    'renderscript/clang-include/none',
  ],
];

/** The Android SDK's folder: ANDROID_HOME if it has all that the builds need, else a stand-in. */
export async function findSdk(installed = process.env.ANDROID_HOME) {
  const parts = [`build-tools/${BUILD_TOOLS}`, ...API_LEVELS.map((level) => `platforms/android-${level}`)];
  if (installed && parts.every((part) => existsSync(join(installed, part)))) return installed;

  const programs = [PLATFORM_JARS, fileURLToPath(import.meta.url)].map(readFile);
  const recipe = [programs, API_LEVELS.map((level) => pins[`api${level}`])];
  return fillOnce(cachePath('sdk-stand-in', recipe), async (sdk) => {
    for (const level of API_LEVELS) await layOutPlatform(level, join(sdk, `platforms/android-${level}`));
    await layOutBuildTools(join(sdk, 'build-tools', BUILD_TOOLS));
    writeFile(join(sdk, 'platform-tools/source.properties'), 'Pkg.Revision=35.0.0\n');
  });
}

async function layOutPlatform(level, dir) {
  mkdirSync(dir, { recursive: true });
  const [androidAll] = await jarsOf(`api${level}`);
  const asm = (await jarsOf('robolectric')).filter((jar) => /\/asm-[^/]*$/.test(jar));
  await java(['-cp', asm.join(delimiter), PLATFORM_JARS, androidAll, dir]);
  await run('jar', ['--extract', '--file', androidAll, 'build.prop'], { cwd: dir });
  writeFile(join(dir, 'framework.aidl'), '');
  const properties = ['Pkg.Revision=1', `AndroidVersion.ApiLevel=${level}`, 'Layoutlib.Api=15', 'Layoutlib.Revision=1'];
  writeFile(join(dir, 'source.properties'), properties.join('\n'));
}

async function layOutBuildTools(dir) {
  for (const tool of UNUSED_TOOLS) writeFile(join(dir, tool), '');
  writeFile(join(dir, 'source.properties'), `Pkg.Revision=${BUILD_TOOLS}\n`);
  // The JDK's classes in android.jar already have what lambdas need, so any jar will do.
  await run('jar', ['--create', '--file', 'core-lambda-stubs.jar', 'source.properties'], { cwd: dir });
}
