// A new screen before it is written.
import { inspectProject, listTemplates } from 'scaffold-mvp';
import type { ChangeResult, GenerateOptions, InspectOptions, InspectResult, Role } from 'scaffold-mvp';
import { whileBusy } from './busy';
import { settle } from './settle';
import { sourcesOf, type Source } from './sources';
import { Failure } from './stop';

/** In the order in which they are worth opening. */
export const CODE_ROLES: Role[] = ['fragment', 'activity', 'presenter'];

export interface Draft {
  project: InspectResult;
  sources: Source[];
  source: Source;
  /** Only what the user chose. The engine works out the rest. */
  options: GenerateOptions;
}

export async function startDraft(place: InspectOptions): Promise<Draft> {
  const inspect = (each: InspectOptions): Promise<InspectResult> =>
    whileBusy('Reading the project…', () => inspectProject(each));
  const { result: project, options } = await settle(inspect, place);
  if (!project.ok) throw Failure.of(project);
  const sources = sourcesOf(project, (await listTemplates({ project: project.root })).sets);
  return { project, sources, source: sources[0], options };
}

export type Shape = Pick<GenerateOptions, 'language' | 'package' | 'activity' | 'compose' | 'test' | 'navGraph'>;

/** What a plan, made with diffs, came to. It depends on the config, the project and what is followed. */
export function shapeOf({ changes }: ChangeResult): Shape {
  const has = (wanted: Role): boolean => changes.some(({ role }) => role === wanted);
  const code = changes.find(({ role }) => CODE_ROLES.includes(role));
  return {
    language: code && (code.path.endsWith('.kt') ? 'kotlin' : 'java'),
    package: /^[+ ]package ([\w.`]+)/m.exec(code?.diff ?? '')?.[1]?.replaceAll('`', ''),
    activity: has('activity'),
    compose: changes.some(({ diff = '' }) => diff.includes('\n+@Composable')),
    test: has('test'),
    navGraph: changes.map(({ path }) => /\/navigation\/(\w+)\.xml$/.exec(path)?.[1]).find(Boolean),
  };
}
