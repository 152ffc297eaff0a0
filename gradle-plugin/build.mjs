// Builds the Gradle plugin into a Maven repository: node gradle-plugin/build.mjs [folder]
import { join, resolve } from 'node:path';
import { REPO } from '../editors/support/paths.mjs';
import { buildRepository } from './repository.mjs';

// npm runs a script in the package's folder, and notes where the user was.
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? join(REPO, 'gradle-plugin/dist/repository'));

console.log('Building the Gradle plugin…');
try {
  const { initScript } = await buildRepository(folder);
  console.log(`Built the Maven repository ${folder}`);
  console.log(`Try it: ./gradlew --init-script "${initScript}" scaffoldMvp --screen Login --preview`);
} catch (failure) {
  console.error(failure.message);
  process.exitCode = 1;
}
