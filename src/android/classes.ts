import { ClassIndex } from '../source/class-index';
import type { SourceIndex } from '../source/source-index';
import { loadParser } from '../source/parser';
import type { Target } from './target';

/** The sources of the target's Gradle module, and of those that it compiles against. */
export function sourcesOf({ project, module, sourceSet }: Target): { local: SourceIndex[]; others: SourceIndex[] } {
  const local = [...new Set([sourceSet, module.main])].map((set) => module.sources(set));
  // Old builds export every dependency, and a superclass's superclass may be anywhere: the nearest are tried first.
  const reachable = new Set([...project.visibleFrom(module)].flatMap((each) => [each, ...project.visibleFrom(each)]));
  return { local, others: [...reachable].map((each) => each.sources()) };
}

export async function classIndexOf(target: Target): Promise<ClassIndex> {
  const { local, others } = sourcesOf(target);
  return new ClassIndex(target.project.disk, await loadParser(), local, others);
}
