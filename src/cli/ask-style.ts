// The question of what a new screen is built like.
import { hasDeclinedToSave, rememberDeclinedToSave } from '../base/config/author';
import { orUndefined } from '../base/files/errors';
import { loadPrompts } from '../base/lazy';
import type { GenerateOptions, InspectResult, ScreenGroupInfo } from '../index';

type Style = Pick<GenerateOptions, 'houseStyle' | 'like' | 'saveHouseStyle'>;

export interface StyleAnswer {
  style: Style;
  /** To be called once the run has written, so that a cancelled one leaves nothing behind. */
  remember?: () => void;
}

function searchScreen(screens: string[]): Promise<string> {
  return loadPrompts().search<string>({
    message: 'Screen to follow',
    source: (typed = '') => screens.filter((name) => name.toLowerCase().includes(typed.trim().toLowerCase())),
  });
}

async function askWhich(groups: ScreenGroupInfo[], screens: string[]): Promise<Style> {
  const [main, ...others] = groups;
  const describe = ({ summary }: ScreenGroupInfo): string => summary.replace(/^Built l/, 'L');
  const answer = await loadPrompts().select<Style | undefined>({
    message: 'This project has MVP screens of its own. Build the new one',
    choices: [
      ...(main ? [{ name: `${describe(main)} (house style)`, value: { houseStyle: true } }] : []),
      ...others.map((group) => ({ name: describe(group), value: { like: group.sample } })),
      { name: 'Like another screen…', value: undefined },
      { name: 'As the built-in screen', value: { houseStyle: false } },
    ],
    pageSize: 12,
  });
  return answer ?? { like: await searchScreen(screens) };
}

/** Nothing is asked where a flag, the config or a set of the project's own has answered. */
export async function askStyle(given: GenerateOptions, project: InspectResult): Promise<StyleAnswer> {
  const { screenGroups = [], screens = [], prefersHouseStyle, root } = project;
  const isAnswered = (given.houseStyle ?? given.like ?? given.template ?? project.houseStyle) !== undefined;
  const groups = screenGroups.filter(({ kind }) => given.activity !== false || kind !== 'activity');
  if (isAnswered || !prefersHouseStyle || groups.length === 0) return { style: {} };

  const style = await askWhich(groups, screens);
  if (style.houseStyle === undefined || given.dryRun || given.diff || hasDeclinedToSave(root)) return { style };
  const saveHouseStyle = await loadPrompts().confirm({
    message: 'Save that in .scaffold/config.json, so that scripts and colleagues get the same?',
  });
  if (saveHouseStyle) return { style: { ...style, saveHouseStyle } };
  return { style, remember: () => orUndefined(() => rememberDeclinedToSave(root)) };
}
