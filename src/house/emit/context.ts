import type { Target } from '../../android/target';
import type { FoundScreen } from '../find/screens';
import type { Slice } from '../slice/slice';
import { Layouts } from './layouts';
import { Packages } from './packages';
import { Renamer } from './renamer';

/** Another screen of the sample's group. It need not have been parsed. */
export interface Peer {
  name: string;
  /** The full name of its Activity, Fragment or Controller. */
  className: string;
  path: string;
}

/** A slice, with all else that writing its set takes. */
export interface EmitContext extends Slice {
  target: Target;
  peers: Peer[];
  packages: Packages;
  renamer: Renamer;
  layouts: Layouts;
}

export interface Setting {
  /** The other screens of the sample's group. */
  others: FoundScreen[];
  /** Whether the user chose the sample, and so expects the new screen beside it. */
  isNamed: boolean;
}

export function createEmitContext(target: Target, slice: Slice, { others, isNamed }: Setting): EmitContext {
  const packages = new Packages(target, slice.habits, isNamed);
  const renamer = new Renamer(slice.sample, slice.resolver, slice.inheritance, packages);
  const peers = others.map(({ name, path, ...screen }) => ({
    name,
    className: `${screen.package}.${screen.className}`,
    path,
  }));
  return { ...slice, target, peers, packages, renamer, layouts: new Layouts(target) };
}
