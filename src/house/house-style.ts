// Which of a project's screens a new one follows when the user names none.
import { classIndexOf, sourcesOf } from '../android/classes';
import type { Target } from '../android/target';
import { Refusal } from '../base/problems';
import type { Language, ScreenGroupInfo } from '../base/public-types';
import { BASE_MARK } from '../screen/bases';
import type { ClassIndex } from '../source/class-index';
import { languageOf } from '../source/source-index';
import { detectComposeUi } from './conventions/compose';
import { groupScreens, type ScreenGroup } from './find/groups';
import { findSample } from './find/sample';
import { findScreens, namesOf, type FoundScreen } from './find/screens';
import { followedIn, learnFromGroup, screensWithout, hasFaults, type Learned } from './learn-set';

/** What the user asked of the new screen. */
export interface Wish {
  names: string[];
  activity?: boolean;
  language?: Language;
  compose?: boolean;
}

const SIZEABLE_GROUP = 3;

function fitting(screens: FoundScreen[], { activity, language }: Wish): FoundScreen[] {
  const preferring = (all: FoundScreen[], test: (screen: FoundScreen) => boolean): FoundScreen[] =>
    all.some(test) ? all.filter(test) : all;
  const ofKind =
    activity === false
      ? screens.filter(({ kind }) => kind !== 'activity')
      : preferring(screens, ({ hasActivity }) => !activity || hasActivity);
  return preferring(ofKind, ({ path }) => !language || languageOf(path) === language);
}

/**
 * The main group's screen. Where that leaves steps, as a list base that wants an adapter does, a sizeable group of the
 * same kind that leaves none serves better.
 */
function learnFromBest(
  target: Target,
  index: ClassIndex,
  groups: ScreenGroup[],
  activity?: boolean,
): Learned | undefined {
  const [main, ...rest] = groups;
  if (!main) return undefined;
  const learned = learnFromGroup(target, index, main, activity);
  if (!learned) return learnFromBest(target, index, rest, activity);
  if (!hasFaults(learned, activity)) return learned;
  const isPlainForm = ({ base }: ScreenGroup): boolean => main.screens.some(({ bases }) => bases.includes(base));
  const alike = rest.filter(({ kind }) => kind === main.kind);
  const isSizeable = ({ screens }: ScreenGroup): boolean =>
    screens.length >= Math.min(SIZEABLE_GROUP, main.screens.length / 2);
  const runnerUp = alike.find(isSizeable) ?? alike.find(isPlainForm);
  const other = runnerUp && learnFromGroup(target, index, runnerUp, activity);
  return other && !hasFaults(other, activity) ? other : learned;
}

function isOnOurBases(target: Target, { bases }: FoundScreen): boolean {
  const { local, others } = sourcesOf(target);
  const paths = [...local, ...others].flatMap((sources) => bases.flatMap((base) => sources.named(base)));
  return paths.some((path) => target.project.disk.skim(path).includes(BASE_MARK));
}

/**
 * Screens on our own bases came from the built-in set. That stays the house style until there are enough of them to
 * show the team's habits, and for good where a composable is wanted, since those are not learned.
 */
function screensToFollow(target: Target, screens: FoundScreen[], compose?: boolean): FoundScreen[] {
  if (screens.length === 0 || !screens.every((screen) => isOnOurBases(target, screen))) return screens;
  const composables = namesOf(screens.filter(({ path }) => target.project.disk.skim(path).includes('ComposeView(')));
  const onViews = screens.filter(({ name }) => !composables.includes(name));
  const staysBuiltIn = namesOf(onViews).length < SIZEABLE_GROUP || (compose ?? detectComposeUi(target)?.value);
  return staysBuiltIn ? [] : onViews;
}

/** Undefined for a project with no MVP screen of its own. */
export async function learnHouseStyle(target: Target, wish: Wish): Promise<Learned | undefined> {
  const screens = screensToFollow(target, screensWithout(target, wish.names), wish.compose);
  if (screens.length === 0) return undefined;
  const groups = groupScreens(fitting(screens, wish));
  if (groups.length === 0) {
    const message = `${target.module.path} has no MVP Fragment to follow: its screens are Activities.`;
    throw new Refusal('sample-not-found', message, 'Pass --activity, or --no-house-style for the built-in screen.');
  }
  const index = await classIndexOf(target);
  const learned = learnFromBest(target, index, groups, wish.activity);
  if (learned) return learned;
  // The built-in screen would put a second framework beside the team's, so say which line stands in the way.
  const unreadable = screens.find(({ path }) => index.read(path).errorAt !== undefined);
  if (unreadable) findSample(target, index, unreadable.name);
  return undefined;
}

/** The group that house style follows comes first. One that has no screen to follow is left out. */
export async function describeGroups(target: Target, activity?: boolean): Promise<ScreenGroupInfo[]> {
  const screens = screensToFollow(target, findScreens(target));
  if (screens.length === 0) return [];
  const index = await classIndexOf(target);
  const main = learnFromBest(
    target,
    index,
    groupScreens(fitting(screens, { names: [], activity })),
    activity,
  )?.followed;
  const isMain = ({ kind, base }: ScreenGroup): boolean => kind === main?.kind && base === main.base;
  const groups = groupScreens(screens).sort((a, b) => Number(isMain(b)) - Number(isMain(a)));
  return groups.flatMap((group) => {
    const followed = isMain(group) ? main : followedIn(target, index, group);
    if (!followed) return [];
    const { kind, base, sample, summary } = followed;
    return { kind, base, sample, summary, screens: namesOf(group.screens) };
  });
}
