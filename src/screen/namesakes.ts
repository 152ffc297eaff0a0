import { isTestSet } from '../android/source-sets';
import type { Target } from '../android/target';
import { warning, type Problem } from '../base/problems';
import { readHeader } from '../source/header';

const SCREEN_SUFFIXES = ['Activity', 'Fragment', 'Screen', 'Controller'];

/** Says so when the Gradle module has a screen of this name in a package that the new one does not go in. */
export function namesakeProblems(
  { project: { disk }, module, sourceSet }: Target,
  name: string,
  packages: string[],
): Problem[] {
  const sources = module
    .buildsWith(sourceSet)
    .filter((set) => !isTestSet(set))
    .map((set) => module.sources(set));
  const paths = SCREEN_SUFFIXES.flatMap((suffix) => sources.flatMap((index) => index.named(name + suffix)));
  const path = paths.find((each) => !packages.includes(readHeader(disk, each).package));
  if (path === undefined) return [];
  const message = `A screen called ${name} exists already, in ${readHeader(disk, path).package}.`;
  return [
    warning(
      'screen-exists',
      message,
      'If two are not meant, take the new one out with scaffold remove, and use another name.',
      { path },
    ),
  ];
}
