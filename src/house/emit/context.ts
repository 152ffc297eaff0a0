import type { Target } from '../../android/target';
import { resourcesIn } from '../../source/resources';
import { usualPicture } from '../compare/pictures';
import type { Slice } from '../slice/slice';
import { layoutsOf, type Layouts } from '../find/layouts';
import { dataTypesOf } from './data-types';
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
  const isUsualName = (name: string): boolean => slice.habits.others.length === 0 || slice.habits.usersOf(name) > 0;
  const renamer = new Renamer(slice.sample, slice.resolver, slice.inheritance, packages, isUsualName);
  for (const picture of resourcesIn(slice.selection.liveNodes(), 'drawable'))
    renamer.pictures.set(picture.text, usualPicture(picture, slice.habits) ?? picture.text);
  for (const name of dataTypesOf(slice)) renamer.dataTypes.add(name);
  return { ...slice, target, packages, renamer, layouts: layoutsOf(target) };
}
