import type { ClassIndex } from '../../source/class-index';
import { callOf, isThis } from '../../source/expressions';
import { simpleNameOf } from '../../source/header';
import { Habits } from '../compare/habits';
import { Profile } from '../compare/profile';
import { looksLike } from '../vocabulary';
import { Inheritance } from './inheritance';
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

/** The dropped listeners that the skeleton still hands `this` over as, such as to an adapter that a base asks for. */
function listenersInUse({ index, sample, inheritance, selection }: Slice): string[] {
  return [...sample.roles.keys()].flatMap((type) => {
    const callees = selection
      .liveNodes(type.node)
      .flatMap((node) => callOf(node) ?? [])
      .filter(({ args }) => args.some((argument) => isThis(argument) && !selection.drops(argument)))
      .map(({ name }) => name.text);
    const mayAccept = (callee: string, listener: string): boolean => {
      const declaration = index.resolve(callee, type.file);
      // A library's class takes the listener that is declared inside it.
      if (!declaration) return looksLike('listenerConsumer', callee) || listener.startsWith(`${callee}.`);
      const wanted = declaration.members
        .filter(({ kind }) => kind === 'constructor')
        .flatMap(({ parameters }) => parameters);
      return wanted.some(({ node }) => !selection.drops(node) && node.text.includes(simpleNameOf(listener)));
    };
    const dropped = inheritance.droppedSupertypes(type).map(({ name }) => name);
    return callees.flatMap((callee) => {
      // `setOnRefreshListener(this)` says which one it wants.
      const named = dropped.filter((listener) => callee.endsWith(simpleNameOf(listener)) && callee !== listener);
      return named.length > 0 ? named : dropped.filter((listener) => mayAccept(callee, listener));
    });
  });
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
  const listeners = listenersInUse(slice);
  return listeners.length > 0 ? sliceKeeping(listeners, index, habits) : slice;
}

export function sliceSample(index: ClassIndex, habits: Habits): Slice {
  const slice = sliceWithListeners(index, habits);
  const other = withOwnClasses(slice) ?? withoutSpareParts(slice);
  return other ? sliceWithListeners(index, new Habits(new Profile(other), habits.others)) : slice;
}
