// What a screen looks like: a copy gets its sample's theme, its kind of top bar and its navigation graph.
import type { Target } from '../../android/target';
import { withDescendants } from '../../edits/xml-element';
import { navGraphFiles } from '../conventions/navigation';
import { attributesOf } from '../find/manifest-attributes';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';

export interface Looks {
  theme?: string;
  /** The class of the top bar in its layout. */
  bar?: string;
  /** The path of a navigation graph that has it as a destination. */
  graph?: string;
}

export function looksOf(target: Target, sample: Sample): Looks {
  const activity = partOf(sample, 'activity');
  const { disk } = target.project;
  const destination = `.${sample.screen.className}"`;
  return {
    graph: navGraphFiles(target).find((path) => disk.skimOnce(path).includes(destination)),
    theme: activity && attributesOf(target, activity)?.get('theme'),
    bar: sample.views.flatMap(withDescendants).find(({ name }) => looksLike('barView', name))?.name,
  };
}
