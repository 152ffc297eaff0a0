import type { ClassIndex } from '../../source/class-index';
import { callOf, isThis } from '../../source/expressions';
import { simpleNameOf } from '../../source/header';
import type { Sample } from '../find/sample';
import { looksLike } from '../name-rules';
import { Inheritance } from './inheritance';
import { NameResolver } from './name-resolver';
import type { Selection } from './selection';
import { selectSkeleton } from './slicer';

/** What stays of a sample, with the analyses that chose it. */
export interface Slice {
  sample: Sample;
  inheritance: Inheritance;
  resolver: NameResolver;
  selection: Selection;
}

/** The dropped listeners that the skeleton still hands `this` over as, such as to an adapter that a base asks for. */
function listenersInUse(index: ClassIndex, { sample, inheritance, selection }: Slice): string[] {
  return [...sample.roles.keys()].flatMap((type) => {
    const callees = selection
      .liveNodes(type.node)
      .flatMap((node) => callOf(node) ?? [])
      .filter(({ args }) => args.some((argument) => isThis(argument) && !selection.drops(argument)))
      .map(({ name }) => name.text);
    const mayAccept = (callee: string, listener: string): boolean => {
      const declaration = index.resolve(callee, type.file);
      if (!declaration) return looksLike('listenerConsumer', callee);
      const wanted = declaration.members
        .filter(({ kind }) => kind === 'constructor')
        .flatMap(({ parameters }) => parameters);
      return wanted.some(({ node }) => !selection.drops(node) && node.text.includes(simpleNameOf(listener)));
    };
    const dropped = inheritance.droppedSupertypes(type).map(({ name }) => name);
    return dropped.filter((listener) => callees.some((callee) => mayAccept(callee, listener)));
  });
}

function sliceKeeping(listeners: string[], index: ClassIndex, sample: Sample): Slice {
  const inheritance = new Inheritance(index, sample, listeners);
  const resolver = new NameResolver(index, sample, inheritance);
  return { sample, inheritance, resolver, selection: selectSkeleton(sample, resolver, inheritance) };
}

/** Slices without listeners first, and again with those that turn out to be in use. */
export function sliceSample(index: ClassIndex, sample: Sample): Slice {
  const slice = sliceKeeping([], index, sample);
  const listeners = listenersInUse(index, slice);
  return listeners.length > 0 ? sliceKeeping(listeners, index, sample) : slice;
}
