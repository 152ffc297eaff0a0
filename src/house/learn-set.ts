// Find, group, compare, close, check: the way from a project's screens to a template set.
import { classIndexOf } from '../android/classes';
import type { Target } from '../android/target';
import type { Followed } from '../base/public-types';
import type { ClassIndex } from '../source/class-index';
import type { Finding } from './check/finding';
import { Habits } from './compare/habits';
import { Profile } from './compare/profile';
import { rankSamples } from './compare/rank';
import { createEmitContext } from './emit/context';
import { emitSet, type EmittedSet } from './emit/set-files';
import { groupOf, representatives, type ScreenGroup } from './find/groups';
import { findSample, readSample } from './find/sample';
import { findScreens, type FoundScreen } from './find/screens';
import { bestSlices } from './slice/best-slices';
import { sliceSample, type Slice } from './slice/slice';

export interface Learned extends EmittedSet {
  followed: Followed;
}

/** However large the group, no more screens than this are parsed. */
const SCREENS_COMPARED = 12;

function profilesOf(target: Target, index: ClassIndex, screens: FoundScreen[]): Profile[] {
  return screens.flatMap((screen) => readSample(target, index, screen) ?? []).map((sample) => new Profile(sample));
}

function followedOf({ name, className }: FoundScreen, { kind, base, screens }: ScreenGroup): Followed {
  const others = screens.filter((each) => each.className !== className).length;
  const company = others === 0 ? '' : ` and ${others} other ${others === 1 ? 'screen' : 'screens'}`;
  return { sample: name, kind, base, others, summary: `Built like ${name}${company}${base && ` on ${base}`}` };
}

function learn(target: Target, slice: Slice, group: ScreenGroup, isNamed: boolean): Learned {
  const { screen } = slice.sample;
  return { ...emitSet(createEmitContext(target, slice, isNamed)), followed: followedOf(screen, group) };
}

/** The screens that count as evidence. Those that the run makes do not, so that a second run gives the same. */
export function screensWithout(target: Target, newNames: string[]): FoundScreen[] {
  return findScreens(target).filter(({ name }) => !newNames.includes(name));
}

/** A template set that makes empty screens built the way `screen` is. */
export function learnFromScreen(target: Target, index: ClassIndex, screen: string, newNames: string[] = []): Learned {
  const sample = findSample(target, index, screen);
  const group = groupOf(sample.screen, screensWithout(target, newNames));
  const isOther = ({ path }: FoundScreen): boolean => !sample.files.some((file) => file.path === path);
  const peers = profilesOf(target, index, representatives(group, SCREENS_COMPARED).filter(isOther));
  return learn(target, sliceSample(index, new Habits(new Profile(sample), peers)), group, true);
}

/** No number of blemishes is as bad as a screen that does not build. */
const BLEMISH_WEIGHT = 0.01;
const DOUBT_WEIGHT = 0.0001;

const findingsOf = ({ findings }: Learned, withActivity: boolean): Finding[] =>
  findings.filter(({ when }) => when !== (withActivity ? '!activity' : 'activity'));

export const hasFaults = (learned: Learned, withActivity = true): boolean =>
  findingsOf(learned, withActivity).some(({ isBlemish }) => !isBlemish);

const stepsOf = (learned: Learned, withActivity: boolean): number =>
  findingsOf(learned, withActivity).reduce((sum, { isBlemish }) => sum + (isBlemish ? BLEMISH_WEIGHT : 1), 0) +
  DOUBT_WEIGHT * learned.doubts.length;

/** Follows the best sample that passes the checks, or else the one with the fewest findings. */
export function learnFromGroup(
  target: Target,
  index: ClassIndex,
  group: ScreenGroup,
  withActivity = true,
): Learned | undefined {
  const profiles = profilesOf(target, index, representatives(group, SCREENS_COMPARED));
  let best: Learned | undefined;
  for (const slice of bestSlices(index, rankSamples(target, profiles))) {
    const learned = learn(target, slice, group, false);
    if (!best || stepsOf(learned, withActivity) < stepsOf(best, withActivity)) best = learned;
    if (stepsOf(best, withActivity) === 0) break;
  }
  return best;
}

/** What `learnFromGroup` follows. Where there is no choice, nothing need be learned to tell. */
export function followedIn(target: Target, index: ClassIndex, group: ScreenGroup): Followed | undefined {
  const [only, ...others] = group.screens;
  if (!only || others.length > 0) return learnFromGroup(target, index, group)?.followed;
  return readSample(target, index, only) && followedOf(only, group);
}

export async function learnSet(target: Target, screen: string, newNames: string[] = []): Promise<Learned> {
  return learnFromScreen(target, await classIndexOf(target), screen, newNames);
}
