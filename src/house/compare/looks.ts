// What a screen looks like: a copy gets its sample's theme and its kind of top bar.
import type { Target } from '../../android/target';
import { withDescendants } from '../../edits/xml-element';
import { attributesOf } from '../find/manifest-attributes';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';

export interface Looks {
  theme?: string;
  /** The class of the top bar in its layout. */
  bar?: string;
}

export function looksOf(target: Target, sample: Sample): Looks {
  const activity = partOf(sample, 'activity');
  return {
    theme: activity && attributesOf(target, activity)?.get('theme'),
    bar: sample.views.flatMap(withDescendants).find(({ name }) => looksLike('barView', name))?.name,
  };
}
