// What a new screen can be based on.
import type { GenerateOptions, InspectResult, TemplateSetInfo } from 'scaffold-mvp';
import type { Choice } from './questions';

export type Source = Choice<Pick<GenerateOptions, 'template' | 'like' | 'houseStyle'>>;

function sourceOfSet({ name, description, isDefault }: TemplateSetInfo): Source {
  const value = isDefault ? { houseStyle: false } : { template: name };
  return name === 'builtin'
    ? { label: 'Built-in screen', value }
    : { label: `Template set ${name}`, description, value };
}

/** The default comes first. */
export function sourcesOf(project: InspectResult, sets: TemplateSetInfo[]): [Source, ...Source[]] {
  const { screens = [], screenGroups: [mainGroup, ...otherGroups] = [] } = project;
  const style: Source = {
    label: "This project's style",
    description: mainGroup?.summary ?? 'Its packages, layout names and UI toolkit',
    value: { houseStyle: true },
  };
  const groups = otherGroups.map(({ summary, sample }) => ({ label: summary, value: { like: sample } }));
  const likeOne = screens.map((like) => ({ label: `Like the ${like} screen`, value: { like } }));
  const otherSets = sets.filter(({ isDefault }) => !isDefault).map(sourceOfSet);
  // The config can name a folder as the default set, and then that set is not listed.
  const [usual = { label: "This project's templates", value: { houseStyle: false } }] = sets
    .filter(({ isDefault }) => isDefault)
    .map(sourceOfSet);
  return project.prefersHouseStyle
    ? [style, ...groups, usual, ...otherSets, ...likeOne]
    : [usual, ...otherSets, style, ...groups, ...likeOne];
}
