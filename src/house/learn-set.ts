import { join } from 'node:path';
import { classIndexOf } from '../android/classes';
import type { Target } from '../android/target';
import { kebabCase } from '../base/words';
import { setsFolder } from '../templates/find-set';
import type { SetSource } from '../templates/template-set';
import { createEmitContext } from './emit/context';
import { emitSet } from './emit/set-files';
import { findSample } from './find/sample';
import { sliceSample } from './slice/slice';

/** A template set that makes empty screens built the way `screen` is. */
export async function learnSet(target: Target, screen: string): Promise<SetSource> {
  const index = await classIndexOf(target);
  const sample = findSample(target, index, screen);
  const slice = sliceSample(index, sample);
  const files = emitSet(createEmitContext(target, index, slice));
  const name = kebabCase(screen);
  return { name, dir: join(setsFolder(target.project.root), name), files };
}
