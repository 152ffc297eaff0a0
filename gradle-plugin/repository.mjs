import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../editors/support/engine.mjs';
import { REPO } from '../editors/support/paths.mjs';
import { JAVAC_FLAGS, SHARED_SOURCE_DIR, copyEngineAndBridge, sourcesIn } from '../jvm/build.mjs';
import { run } from '../scripts/support/run.mjs';
import { gradleJars } from './gradle-jars.mjs';

/** The plugin's id, and the Maven group of both artifacts. */
const ID = 'scaffold-mvp';
const ARTIFACT = 'scaffold-mvp-gradle';
const MARKER = `${ID}.gradle.plugin`;

const coordinates = (name) => `<groupId>${ID}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;

const pom = (name, rest) => `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  ${coordinates(name)}
  ${rest}
</project>
`;

// A URL holds no character that Groovy would read as code, once its quotes are encoded too.
const initScript = (jar) => `// Adds scaffoldMvp and scaffoldRemove to a build without a change to its scripts.
initscript {
    dependencies {
        classpath files(new URI('${pathToFileURL(jar).href.replaceAll("'", '%27')}'))
    }
}

apply plugin: scaffoldmvp.ScaffoldPlugin
`;

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function buildJar(workDir, jar) {
  const [classes, engine] = [join(workDir, 'classes'), join(workDir, 'engine')];
  const sources = sourcesIn(SHARED_SOURCE_DIR, join(REPO, 'gradle-plugin/src/scaffoldmvp'));
  await run('javac', [...JAVAC_FLAGS, '-cp', (await gradleJars()).join(delimiter), '-d', classes, ...sources]);
  write(join(classes, `META-INF/gradle-plugins/${ID}.properties`), 'implementation-class=scaffoldmvp.ScaffoldPlugin\n');
  cpSync(join(REPO, 'LICENSE'), join(classes, 'META-INF/LICENSE'));

  copyEngineAndBridge(engine);
  const zip = join(classes, 'scaffoldmvp/engine.zip');
  await run('jar', ['--create', '--no-manifest', '--file', zip, ...readdirSync(engine)], { cwd: engine });
  await run('jar', ['--create', '--file', jar, '-C', classes, '.']);
}

/** Adds the plugin, its marker and an init script to a Maven repository. What else is in the folder stays. */
export async function buildRepository(folder) {
  const pathOf = (name, extension) => join(folder, ID, name, version, `${name}-${version}.${extension}`);
  const workDir = mkdtempSync(join(tmpdir(), 'scaffold-gradle-'));
  try {
    await buildJar(workDir, join(workDir, 'plugin.jar'));
    cpSync(join(workDir, 'plugin.jar'), pathOf(ARTIFACT, 'jar'));
  } finally {
    rmSync(workDir, { recursive: true, force: true });
  }
  const dependency = `<dependencies><dependency>${coordinates(ARTIFACT)}</dependency></dependencies>`;
  write(pathOf(ARTIFACT, 'pom'), pom(ARTIFACT, '<packaging>jar</packaging>'));
  write(pathOf(MARKER, 'pom'), pom(MARKER, `<packaging>pom</packaging>\n  ${dependency}`));
  const script = join(folder, `${ID}.init.gradle`);
  write(script, initScript(pathOf(ARTIFACT, 'jar')));
  return { jar: pathOf(ARTIFACT, 'jar'), initScript: script };
}
