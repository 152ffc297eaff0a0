import type { Target } from '../../android/target';
import type { ClassIndex } from '../../source/class-index';
import type { Slice } from '../slice/slice';
import { Layouts } from './layouts';
import { Packages } from './packages';
import { Renamer } from './renamer';

/** A slice, with all else that writing its set takes. */
export interface EmitContext extends Slice {
  target: Target;
  index: ClassIndex;
  packages: Packages;
  renamer: Renamer;
  layouts: Layouts;
}

export function createEmitContext(target: Target, index: ClassIndex, slice: Slice): EmitContext {
  const packages = new Packages(target, slice.sample);
  const renamer = new Renamer(slice.sample, slice.resolver, slice.inheritance, packages);
  return { ...slice, target, index, packages, renamer, layouts: new Layouts(target) };
}
