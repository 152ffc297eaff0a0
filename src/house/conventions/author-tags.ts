import type { Target } from '../../android/target';
import type { Fact } from '../../base/evidence';
import { BASE_MARK } from '../../screen/bases';
import { agreed, spread } from './agreement';

const FILES_READ = 20;

/** Whether the team's classes have `@author`. Ours say nothing about that. */
export function detectAuthorTags({ project: { disk }, module }: Target): Fact<boolean> | undefined {
  const texts = spread(module.sources().matching(/./).sort(), FILES_READ).map((path) => ({
    path,
    text: disk.skimOnce(path),
  }));
  const theirs = texts.filter(({ text }) => !text.includes(BASE_MARK));
  return agreed(theirs.map(({ path, text }) => ({ value: text.includes('@author'), evidence: { path, line: 1 } })));
}
