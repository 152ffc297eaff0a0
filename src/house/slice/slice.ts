import type { ClassIndex } from '../../source/class-index';
import { Habits } from '../compare/habits';
import { Profile } from '../compare/profile';
import { Inheritance } from './inheritance';
import { listenersInUse } from './listeners';
import { NameResolver } from './name-resolver';
import { withOwnClasses } from './own-classes';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { selectSkeleton } from './slicer';
import { withoutSpareParts } from './spare-parts';

/** What stays of a sample, with the analyses that chose it. */
export interface Slice extends RuleContext {
  selection: Selection;
}

function sliceKeeping(listeners: string[], index: ClassIndex, habits: Habits): Slice {
  const { sample } = habits.own;
  const inheritance = new Inheritance(index, sample, habits, listeners);
  const context = { index, sample, habits, inheritance, resolver: new NameResolver(index, sample, inheritance) };
  return { ...context, selection: selectSkeleton(context) };
}

/** Slices without listeners first, and again with those that turn out to be in use. */
function sliceWithListeners(index: ClassIndex, habits: Habits): Slice {
  const slice = sliceKeeping([], index, habits);
  const listeners = listenersInUse(slice.selection, slice);
  return listeners.length > 0 ? sliceKeeping(listeners, index, habits) : slice;
}

export function sliceSample(index: ClassIndex, habits: Habits): Slice {
  const slice = sliceWithListeners(index, habits);
  const other = withOwnClasses(slice) ?? withoutSpareParts(slice);
  return other ? sliceWithListeners(index, new Habits(new Profile(other), habits.others)) : slice;
}
