// The choices below Generate. Each shows its value, and picking it changes the draft.
import type { GenerateOptions } from 'scaffold-mvp';
import { startDraft, type Draft, type Shape } from './draft';
import { askModuleName, askNavGraph, askText, pick, type Choice } from './questions';

export type Field = Choice<() => Promise<Draft>>;

/** Answers about conflicts were for the files of the earlier plan. */
const changed = (draft: Draft, change: GenerateOptions): Draft => ({
  ...draft,
  options: { ...draft.options, decisions: undefined, ...change },
});

async function askSource(draft: Draft): Promise<Draft> {
  const choices = draft.sources.map((source) => ({ ...source, value: source }));
  // A value belongs to the set that asked for it, and another set would refuse it.
  return { ...changed(draft, { set: undefined }), source: await pick('What is the screen based on?', choices) };
}

async function askPackage(draft: Draft, current?: string): Promise<Draft> {
  const typed = await askText('Package of the screen. Leave it empty for the default.', current);
  return changed(draft, { package: typed.trim() || undefined });
}

/** Another Gradle module has other screens and habits, so only the words of the header carry over. */
async function askGradleModule({ project, options: { module, author, description } }: Draft): Promise<Draft> {
  const choices = project.gradleModules.map(({ path }) => ({ label: path, value: path }));
  const draft = await startDraft({ project: project.root, gradleModule: await pick('Which Gradle module?', choices) });
  return changed(draft, { module, author, description });
}

function navGraphFields(draft: Draft, planned: Shape): Field[] {
  const graphs = draft.project.conventions?.navGraphs ?? [];
  const description = (draft.options.navGraph ?? planned.navGraph) || 'None';
  const value = async (): Promise<Draft> => changed(draft, { navGraph: await askNavGraph(graphs) });
  return graphs.length > 0 ? [{ label: 'Navigation graph', description, value }] : [];
}

export function fieldsOf(draft: Draft, planned: Shape): Field[] {
  const { options, project } = draft;
  const isKotlin = (options.language ?? planned.language ?? project.target?.language) === 'kotlin';
  const packageName = options.package ?? planned.package;
  const toggle = (label: string, key: 'activity' | 'compose' | 'test'): Field => {
    const isOn = options[key] ?? planned[key];
    return { label, description: isOn ? 'On' : 'Off', value: async () => changed(draft, { [key]: !isOn }) };
  };
  return [
    {
      label: 'Module name',
      description: options.module,
      value: async () => changed(draft, { module: await askModuleName({ value: options.module }) }),
    },
    { label: 'Based on', description: draft.source.label, value: () => askSource(draft) },
    { label: 'Gradle module', description: project.target?.gradleModule, value: () => askGradleModule(draft) },
    { label: 'Package', description: packageName, value: () => askPackage(draft, packageName) },
    {
      label: 'Language',
      description: isKotlin ? 'Kotlin' : 'Java',
      value: async () => changed(draft, { language: isKotlin ? 'java' : 'kotlin' }),
    },
    toggle('Activity', 'activity'),
    toggle('Compose', 'compose'),
    toggle('Presenter test', 'test'),
    ...navGraphFields(draft, planned),
  ];
}
