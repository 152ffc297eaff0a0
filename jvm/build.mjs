// What the builds of the IDE plugin and the Gradle plugin share.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { copyEngine } from '../editors/support/engine.mjs';
import { REPO } from '../editors/support/paths.mjs';

export const JVM = join(REPO, 'jvm');

/** Both plugins compile these with their own sources, into the one package `scaffoldmvp`. */
export const SHARED_SOURCE_DIR = join(JVM, 'src/scaffoldmvp');

// Java 11 is what platform 2020.3 and version 7 of the Android Gradle plugin run on.
export const JAVAC_FLAGS = [
  ...['--release', '11', '-encoding', 'UTF-8', '-proc:none'],
  '-Xlint:all,-path,-classfile,-options',
];

export const sourcesIn = (...dirs) => dirs.flatMap((dir) => readdirSync(dir).map((name) => join(dir, name)));

/** Lays out the folder that Engine.java runs. */
export function copyEngineAndBridge(folder) {
  copyEngine(join(folder, 'engine'));
  // The extension makes it CommonJS, whatever package.json lies above the folder.
  cpSync(join(JVM, 'bridge.cjs'), join(folder, 'bridge.cjs'));
}
