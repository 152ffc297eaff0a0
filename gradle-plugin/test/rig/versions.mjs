import { GRADLE_8, findGradle } from '../../../test/android/rig/find-gradle.mjs';

/** The tests with the Android plugin run on this one. */
export const USUAL = GRADLE_8.pinned;

/** The Problems API has other methods in each. */
export const VERSIONS = ['8.9', USUAL, '9.3.1'];

export const homeOfGradle = (version) =>
  findGradle({ name: `Gradle ${version}`, suits: new RegExp(`^${version}$`), pinned: version });
