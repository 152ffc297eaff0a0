// Which of a project's screens a new one follows when the user names none.
import { classIndexOf } from '../android/classes';
import type { Target } from '../android/target';
import { Refusal } from '../base/problems';
import type { Language, ScreenGroupInfo } from '../base/public-types';
import { languageOf } from '../source/source-index';
import { groupScreens } from './find/groups';
import { findSample } from './find/sample';
import { findScreens, namesOf, type FoundScreen } from './find/screens';
import { followedIn, learnFromGroup, screensWithout, type Learned } from './learn-set';

/** What the user asked of the new screen. */
export interface Wish {
  names: string[];
  activity?: boolean;
  language?: Language;
}

function fitting(screens: FoundScreen[], { activity, language }: Wish): FoundScreen[] {
  const preferring = (all: FoundScreen[], test: (screen: FoundScreen) => boolean): FoundScreen[] =>
    all.some(test) ? all.filter(test) : all;
  const ofKind =
    activity === false
      ? screens.filter(({ kind }) => kind !== 'activity')
      : preferring(screens, ({ hasActivity }) => !activity || hasActivity);
  return preferring(ofKind, ({ path }) => !language || languageOf(path) === language);
}

/** Undefined for a project with no MVP screen. */
export async function learnHouseStyle(target: Target, wish: Wish): Promise<Learned | undefined> {
  const screens = screensWithout(target, wish.names);
  if (screens.length === 0) return undefined;
  const groups = groupScreens(fitting(screens, wish));
  if (groups.length === 0) {
    const message = `${target.module.path} has no MVP Fragment to follow: its screens are Activities.`;
    throw new Refusal('sample-not-found', message, 'Pass --activity, or --no-house-style for the built-in screen.');
  }
  const index = await classIndexOf(target);
  for (const group of groups) {
    const learned = learnFromGroup(target, index, group, wish.activity);
    if (learned) return learned;
  }
  // The built-in screen would put a second framework beside the team's, so say which line stands in the way.
  const unreadable = screens.find(({ path }) => index.read(path).errorAt !== undefined);
  if (unreadable) findSample(target, index, unreadable.name);
  return undefined;
}

/** The main group first. One that has no screen to follow is left out. */
export async function describeGroups(target: Target): Promise<ScreenGroupInfo[]> {
  const groups = groupScreens(findScreens(target));
  if (groups.length === 0) return [];
  const index = await classIndexOf(target);
  return groups.flatMap((group) => {
    const followed = followedIn(target, index, group);
    if (!followed) return [];
    const { kind, base, sample, summary } = followed;
    return { kind, base, sample, summary, screens: namesOf(group.screens) };
  });
}
