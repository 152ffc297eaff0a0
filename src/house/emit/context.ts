import type { Target } from '../../android/target';
import type { Slice } from '../slice/slice';
import { Layouts } from './layouts';
import { Packages } from './packages';
import { Renamer } from './renamer';

/** A slice, with all else that writing its set takes. */
export interface EmitContext extends Slice {
  target: Target;
  packages: Packages;
  renamer: Renamer;
  layouts: Layouts;
}

/** `isNamed` tells whether the user chose the sample, and so expects the new screen beside it. */
export function createEmitContext(target: Target, slice: Slice, isNamed: boolean): EmitContext {
  const packages = new Packages(target, slice.habits, isNamed);
  const renamer = new Renamer(slice.sample, slice.resolver, slice.inheritance, packages);
  return { ...slice, target, packages, renamer, layouts: new Layouts(target) };
}
