import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { run, runWithRetries } from '../../../scripts/support/run.mjs';
import { filesUnder, writeFile } from './files.mjs';
import { jvmEnv, QUICK_JVM } from './jvm.mjs';

const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';
const NO_DEPENDENCIES = '<exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>';

// Maven asks a POM's own repositories before its default one, unless the POM lists that too.
const REPOSITORIES = `
  <repository><id>central</id><url>https://repo.maven.apache.org/maven2</url></repository>
  <repository><id>google</id><url>https://maven.google.com</url></repository>`;

/** Copies a pin's artifacts, each given as `group:name:version[:classifier]`, into `dir` as jars. */
export async function copyFromMaven({ jars = [], jarsWithDependencies = [] }, dir) {
  const dependencies = [
    ...jars.map((artifact) => dependency(artifact, NO_DEPENDENCIES)),
    ...jarsWithDependencies.map((artifact) => dependency(artifact, '')),
  ];
  writeFile(
    join(dir, 'pom.xml'),
    `<project>
      <modelVersion>4.0.0</modelVersion><groupId>rig</groupId><artifactId>rig</artifactId><version>1</version>
      <repositories>${REPOSITORIES}</repositories>
      <dependencies>${dependencies.join('')}</dependencies>
    </project>`,
  );
  // Without --update-snapshots, Maven remembers a failed download and does not try it again.
  const flags = ['--batch-mode', '--quiet', '--update-snapshots'];
  const env = { MAVEN_OPTS: QUICK_JVM.join(' '), ...jvmEnv };
  await runWithRetries('mvn', [...flags, COPY_DEPENDENCIES, `-DoutputDirectory=${dir}`], { cwd: dir, env });

  for (const aar of filesUnder(dir, '.aar')) {
    await run('jar', ['--extract', '--file', aar, 'classes.jar'], { cwd: dir });
    renameSync(join(dir, 'classes.jar'), aar.replace(/aar$/, 'jar'));
  }
}

function dependency(artifact, exclusions) {
  const [group, name, version, classifier = ''] = artifact.split(':');
  return `<dependency>
    <groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>
    <classifier>${classifier}</classifier><exclusions>${exclusions}</exclusions>
  </dependency>`;
}
