// What a screen looks like: a copy gets its sample's theme, its kind of top bar and its place in the app.
import { sourcesOf } from '../../android/sources';
import type { Target } from '../../android/target';
import { withDescendants } from '../../edits/xml-element';
import { navGraphFiles } from '../conventions/navigation';
import { INJECTOR_FILE } from '../find/injector-parts';
import { attributesOf } from '../find/manifest-attributes';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';

export interface Looks {
  theme?: string;
  /** The class of the top bar in its layout. */
  bar?: string;
  /** The path of the navigation graph or the Dagger module that lists it. */
  registry?: string;
}

function registryOf(target: Target, className: string): string | undefined {
  const { disk } = target.project;
  const modules = disk.derived(`injector modules ${target.module.path}`, () =>
    sourcesOf(target)
      .local.flatMap((sources) => sources.matching(INJECTOR_FILE))
      .filter((path) => disk.skimOnce(path).includes('@ContributesAndroidInjector')),
  );
  const graph = navGraphFiles(target).find((path) => disk.skimOnce(path).includes(`.${className}"`));
  const entry = new RegExp(`\\): ${className}\\b|abstract ${className} `);
  return modules.find((path) => entry.test(disk.skimOnce(path))) ?? graph;
}

export function looksOf(target: Target, sample: Sample): Looks {
  const activity = partOf(sample, 'activity');
  return {
    registry: registryOf(target, sample.screen.className),
    theme: activity && attributesOf(target, activity)?.get('theme'),
    bar: sample.views.flatMap(withDescendants).find(({ name }) => looksLike('barView', name))?.name,
  };
}
