import { ClassIndex } from '../source/class-index';
import { loadParser } from '../source/syntax';
import type { Target } from './target';

/** The classes of the target's Gradle module, and of those that it compiles against. */
export async function classIndexOf({ project, module, sourceSet }: Target): Promise<ClassIndex> {
  const local = [...new Set([sourceSet, module.main])].map((set) => module.sources(set));
  // Old builds export every dependency, and a superclass's superclass may be anywhere: the nearest are tried first.
  const reachable = new Set([...project.visibleFrom(module)].flatMap((each) => [each, ...project.visibleFrom(each)]));
  const others = [...reachable].map((each) => each.sources());
  return new ClassIndex(project.disk, await loadParser(), local, others);
}
