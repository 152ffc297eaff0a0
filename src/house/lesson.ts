import { simpleNameOf } from '../source/header';
import type { Target } from '../android/target';
import { classIndexOf } from '../android/classes';
import type { ClassIndex } from '../source/class-index';
import { callOf, isThis } from '../source/expressions';
import { Inheritance } from './inheritance';
import { Layouts } from './layouts';
import { Packages } from './packages';
import { Renamer } from './renamer';
import { findSample, type Sample } from './sample';
import { Scope } from './scope';
import type { Selection } from './selection';
import { selectSkeleton } from './skeleton';

/** All that was found out about a sample, from which its set is written. */
export interface Lesson {
  target: Target;
  index: ClassIndex;
  sample: Sample;
  inheritance: Inheritance;
  scope: Scope;
  selection: Selection;
  packages: Packages;
  renamer: Renamer;
  layouts: Layouts;
}

/** The dropped listeners that the skeleton still hands `this` over as, such as to an adapter that a base asks for. */
function listenersInUse(lesson: Pick<Lesson, 'index' | 'sample' | 'inheritance' | 'selection'>): string[] {
  const { index, sample, inheritance, selection } = lesson;
  return [...sample.roles.keys()].flatMap((type) => {
    const takers = selection
      .liveNodes(type.node)
      .flatMap((node) => callOf(node) ?? [])
      .filter(({ args }) => args.some((argument) => isThis(argument) && !selection.drops(argument)))
      .map(({ name }) => name.text);
    const mayTake = (taker: string, listener: string): boolean => {
      const declaration = index.resolve(taker, type.file);
      if (!declaration) return /Listener|Callback|Adapter$/.test(taker);
      const wanted = declaration.members
        .filter(({ kind }) => kind === 'constructor')
        .flatMap(({ parameters }) => parameters);
      return wanted.some(({ node }) => !selection.drops(node) && node.text.includes(simpleNameOf(listener)));
    };
    const dropped = inheritance.droppedSupertypes(type).map(({ name }) => name);
    return dropped.filter((listener) => takers.some((taker) => mayTake(taker, listener)));
  });
}

export async function study(target: Target, name: string): Promise<Lesson> {
  const index = await classIndexOf(target);
  const sample = findSample(target, index, name);
  const slice = (listeners: string[]): Pick<Lesson, 'inheritance' | 'scope' | 'selection'> => {
    const inheritance = new Inheritance(index, sample, listeners);
    const scope = new Scope(index, sample, inheritance);
    return { inheritance, scope, selection: selectSkeleton(sample, scope, inheritance) };
  };
  const first = slice([]);
  const listeners = listenersInUse({ index, sample, ...first });
  const { inheritance, scope, selection } = listeners.length > 0 ? slice(listeners) : first;
  const packages = new Packages(target, sample);
  const renamer = new Renamer(sample, scope, inheritance, packages);
  return { target, index, sample, inheritance, scope, selection, packages, renamer, layouts: new Layouts(target) };
}
