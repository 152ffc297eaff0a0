// Where a Gradle module keeps its screens and its base classes.
import { basename, dirname } from 'node:path';
import type { Target } from '../../android/target';
import { majority, type Fact } from '../../base/evidence';
import { NAME_IN_PATTERN } from '../../screen/screen';
import { isInPackage, packageOf, readHeader, simpleNameOf } from '../../source/header';
import { spread } from './agreement';

const FILES_READ = 60;
const FEWEST_IN_FLAT_PACKAGE = 3;
const FEWEST_SEGMENTS = 3;
const SCREEN_FILE = /^(?!Base|Abstract|MvpBase)(\w+?)(Activity|Fragment|Screen)\.\w+$/;
const BASE_FILE = /^Base\w*(Activity|Fragment|ViewModel)\./;
const SHARED_PACKAGES = ['base', 'common', 'core', 'arch'];

function packagesOf({ project: { disk } }: Target, paths: string[]): Fact<string>[] {
  return paths
    .map((path) => ({ value: readHeader(disk, path).package, evidence: { path, line: 1 } }))
    .filter(({ value }) => value !== '');
}

/** The deepest package that holds more than half of them. */
function homeOf(packages: Fact<string>[]): string {
  let home = '';
  for (;;) {
    const depth = home === '' ? 1 : home.split('.').length + 1;
    const below = packages.filter(({ value }) => value !== home && (home === '' || isInPackage(value, home)));
    const next = majority(below.map(({ value }) => ({ value: value.split('.', depth).join('.') })))?.value;
    if (next === undefined || below.filter(({ value }) => isInPackage(value, next)).length * 2 <= packages.length)
      return home;
    home = next;
  }
}

/** The namespace, unless none of the code is in it. */
function codeRoot(target: Target): Fact<string> {
  const { module, namespace } = target;
  const packages = packagesOf(target, spread(module.sources().matching(/./).sort(), FILES_READ));
  if (packages.length === 0 || packages.some(({ value }) => isInPackage(value, namespace.value)))
    return { value: namespace.value };
  const root = homeOf(packages).split('.', namespace.value.split('.').length).join('.');
  return root.includes('.') ? { value: root, evidence: packages[0]?.evidence } : { value: namespace.value };
}

/** `org.team` is no home for a screen when some are in the namespace `org.team.shop` and others beside it. */
function nearNamespace({ namespace }: Target, packages: Fact<string>[]): Fact<string>[] {
  const home = homeOf(packages);
  const isTooWide = home.split('.').length < FEWEST_SEGMENTS && home !== namespace.value;
  const inside = packages.filter(({ value }) => isInPackage(value, namespace.value));
  return isTooWide && inside.length >= FEWEST_IN_FLAT_PACKAGE ? inside : packages;
}

/** `com.shop.ui.<name>`, or one flat package. Undefined where nothing speaks against the default. */
export function detectScreenPackage(target: Target): Fact<string> | undefined {
  const byScreen = new Map(
    target.module
      .sources()
      .matching(SCREEN_FILE)
      .sort()
      .map((path) => [SCREEN_FILE.exec(basename(path))?.[1], path]),
  );
  const packages = nearNamespace(target, packagesOf(target, spread([...byScreen.values()], FILES_READ)));
  let home = homeOf(packages);
  // Most screens of a small app may belong to one feature, which is no home for another.
  const isOneScreens = (name: string): boolean =>
    [...byScreen.keys()].some((screen) => screen?.toLowerCase() === simpleNameOf(name));
  while (isOneScreens(home) && home !== target.namespace.value) home = packageOf(home);

  const flat = packages.filter(({ value }) => value === home);
  const nested = packages.filter(({ value }) => value !== home && isInPackage(value, home));
  if (home.includes('.') && flat.length >= FEWEST_IN_FLAT_PACKAGE && flat.length > nested.length) return flat[0];
  if (home.includes('.') && nested.length >= 2 && nested.length >= flat.length)
    return { ...nested[0], value: `${home}.${NAME_IN_PATTERN}` };
  const root = codeRoot(target);
  return root.evidence && { ...root, value: `${root.value}.${NAME_IN_PATTERN}` };
}

/** Beside the team's own base classes, else in its package for shared things. */
export function detectBasePackage(target: Target): Fact<string> | undefined {
  const sources = target.module.sources();
  // `BaseListFragment` may lie with the lists, so the plain ones speak first.
  const plain = sources.matching(/^Base(Activity|Fragment)\./);
  const ofBases = majority(packagesOf(target, (plain.length > 0 ? plain : sources.matching(BASE_FILE)).sort()));
  if (ofBases) return { ...ofBases, value: ofBases.value.replace(/(?<=\.base)\.(activity|fragment)$/, '') };
  const root = codeRoot(target);
  const homes = [root.value, `${root.value}.ui`];
  for (const name of SHARED_PACKAGES) {
    const inFolder = sources
      .matching(/./)
      .filter((path) => basename(dirname(path)) === name)
      .sort();
    const found = packagesOf(target, spread(inFolder, FILES_READ)).find(({ value }) =>
      homes.includes(packageOf(value)),
    );
    if (found) return name === 'base' ? found : { ...found, value: `${found.value}.base` };
  }
  return root.evidence && { ...root, value: `${root.value}.base` };
}
