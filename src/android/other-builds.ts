// Projects with no Gradle: Eclipse, Maven and Soong, and any other whose manifest the user points to.
import { dirname, join, relative, sep } from 'node:path';
import { majority, type Fact } from '../base/evidence';
import type { Disk } from '../base/files/disk';
import { lineAt } from '../base/files/text';
import { readHeader } from '../source/header';
import { SourceIndex } from '../source/source-index';
import { readProperties } from './gradle/build';

export const MANIFEST = 'AndroidManifest.xml';
const PROPERTY_FILES = ['project.properties', 'default.properties'];
const SOONG_FILES = ['Android.bp', 'Android.mk'];
const CODE_FOLDERS = ['src', 'java', 'kotlin'];
const FILES_READ = 8;

const existing = (disk: Disk, dir: string, names: string[]): string[] =>
  names.map((name) => join(dir, name)).filter((path) => disk.isFile(path));

export const soongFileIn = (disk: Disk, dir: string): string | undefined => existing(disk, dir, SOONG_FILES)[0];

export function isKnownWithoutGradle(disk: Disk, dir: string): boolean {
  if (!disk.isFile(join(dir, MANIFEST)))
    return disk.isFile(join(dir, 'pom.xml')) && disk.isFile(join(dir, 'src/main', MANIFEST));
  return disk.isDir(join(dir, 'src')) || existing(disk, dir, [...PROPERTY_FILES, 'Android.bp']).length > 0;
}

function matchesIn(disk: Disk, path: string | undefined, pattern: RegExp): Fact<string[]>[] {
  if (path === undefined) return [];
  const text = disk.text(path) ?? '';
  return [...text.matchAll(pattern)].map((match) => ({
    value: match.slice(1),
    get evidence() {
      return { path, line: lineAt(text, match.index) };
    },
  }));
}

/** Where the project says that it is a library and no application. */
export function signOfLibrary(disk: Disk, dir: string): Fact<unknown> | undefined {
  const flags = existing(disk, dir, PROPERTY_FILES).map((path) => readProperties(disk, path).get('android.library'));
  const [packaging] = matchesIn(disk, join(dir, 'pom.xml'), /<packaging>\s*(?:apklib|aar)\b/g);
  return flags.find((flag) => flag?.value === 'true') ?? packaging;
}

/** As `group:name`. Soong calls `androidx.appcompat:appcompat` by the name `androidx.appcompat_appcompat`. */
export function librariesWithoutGradle(disk: Disk, dir: string): Fact<string>[] {
  const inSoong = /(?<![\w.])((?:androidx|com\.google\.android)(?:\.[a-z\d]+)+)_([\w-]+)/g;
  const inPom = /<dependency>\s*<groupId>([\w.-]+)<\/groupId>\s*<artifactId>([\w.-]+)</g;
  const found = [...matchesIn(disk, soongFileIn(disk, dir), inSoong), ...matchesIn(disk, join(dir, 'pom.xml'), inPom)];
  return found.map(({ value, evidence }) => ({ value: value.join(':'), evidence }));
}

export const soongNameOf = (id: string): string => (id === 'junit:junit' ? 'junit' : id.replace(':', '_'));

/** `src/main/java/org/plum/Home.java` in the package `org.plum` shows that the root is `src/main/java`. */
function rootShownBy(disk: Disk, path: string): string | undefined {
  const folders = sep + readHeader(disk, path).package.replaceAll('.', sep);
  return dirname(path).endsWith(folders) ? dirname(path).slice(0, -folders.length) : undefined;
}

export function codeRootWithoutGradle(disk: Disk, dir: string): string {
  const folders = CODE_FOLDERS.map((name) => join(dir, name));
  const isTest = (path: string): boolean => /(^|[\\/])(tests?|androidTest)[\\/]/.test(relative(dir, path));
  const files = new SourceIndex(disk, folders).matching(/./).filter((path) => !isTest(path));
  const roots = files.slice(0, FILES_READ).flatMap((path) => rootShownBy(disk, path) ?? []);
  const usual = join(dir, disk.isFile(join(dir, 'pom.xml')) ? 'src/main/java' : 'src');
  return majority(roots.map((value) => ({ value })))?.value ?? usual;
}
