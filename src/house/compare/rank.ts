// Which screen of a group makes the best sample.
import type { Target } from '../../android/target';
import { descendants, namesIn } from '../../source/syntax';
import { isLauncher } from '../find/manifest-attributes';
import { roleByName } from '../find/roles';
import { partOf } from '../find/sample';
import { byCodePoint } from '../find/screens';
import { looksLike } from '../vocabulary';
import type { BarStep } from './bar-steps';
import { holdsAmong, isMany, isNearlyAll } from './habits';
import { looksOf } from './looks';
import type { Profile } from './profile';

// The costs are against having all of the group's habits, which counts 1.
/** For twice the code. Features go in any case, so size matters little. */
const SIZE_COST = 0.04;
/** For each override, interface or annotation that most views have, and this one lacks. */
const GAP_COST = 0.12;
/** One statement can have several spellings, each with its key. */
const MOST_STATEMENTS_COUNTED = 2;
/** So many screens can agree by chance. */
const TWINS = 2;
const BAR_STEP_COST = 0.2;
const ODDITY_COST = 0.2;
/** A splash screen is small, and a home screen holds the others. Neither is like the next one. */
const ENTRY_COST = 0.5;
/** The screens that the app opens with do without the frame that the others are in, or are that frame. */
const OPENING_COST = 0.25;
const SMALL_AREA_COST = 0.5;

/** The keys that more than half of the screens have. */
function sharedKeys(profiles: Profile[]): string[] {
  const counts = new Map<string, number>();
  for (const { keys } of profiles) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.keys()].filter((key) => (counts.get(key) ?? 0) * 2 > profiles.length);
}

/** Whether fewer than half of the screens agree with this one. */
function standsOut<Value>(profile: Profile, profiles: Profile[], valueOf: (profile: Profile) => Value): boolean {
  return profiles.filter((each) => valueOf(each) === valueOf(profile)).length * 2 < profiles.length;
}

/** The `Article` of `ListView<Article>`, or a presenter's special base: what is in a class header stays. */
function hasUnusualHeader(profile: Profile, profiles: Profile[]): boolean {
  const types = [...profile.sample.roles.keys()];
  const supertypes = types.flatMap((type) => type.supertypes);
  const typeArguments = supertypes
    .flatMap(({ node }) => descendants(node))
    .filter(({ type }) => type === 'type_arguments');
  return [
    ...supertypes.filter(({ isClass }) => isClass).map(({ node }) => namesIn(node)[0] ?? ''),
    ...typeArguments.flatMap(namesIn),
  ]
    .filter((name) => name.length > 1 && !name.endsWith('Binding') && !types.some((type) => type.name === name))
    .some((name) => standsOut(profile, profiles, ({ words }) => words.has(name)));
}

/** The `auth` of `ui.auth.login`, beside `ui.main.cart`. */
function areasOf(profiles: Profile[]): (string | undefined)[] {
  const packages = profiles.map(({ sample }) => sample.screen.package.split('.'));
  return packages.map((segments) => segments.find((segment, at) => packages.some((each) => each[at] !== segment)));
}

/** Where nearly all screens are in another area, these may have a host and an injector of their own. */
function inSmallAreas(profiles: Profile[]): Profile[] {
  const areas = areasOf(profiles);
  const isLarge = (area: string | undefined): boolean =>
    isNearlyAll(areas.filter((each) => each === area).length, areas.length);
  return areas.some(isLarge) ? profiles.filter((_, at) => !isLarge(areas[at])) : [];
}

function isEntry(profile: Profile, profiles: Profile[]): boolean {
  const isHub = ({ shown }: Profile): boolean => shown.visible.some(({ name }) => looksLike('hubView', name));
  return looksLike('entryScreen', profile.sample.name) || (isHub(profile) && standsOut(profile, profiles, isHub));
}

function opensApp(target: Target, { sample }: Profile): boolean {
  if (looksLike('signInScreen', sample.name)) return true;
  const activity = partOf(sample, 'activity');
  return activity !== undefined && (/^(Main|Home)$/.test(sample.name) || isLauncher(target, activity));
}

/** Ways in which the screen is built unlike the others, which a copy would inherit. */
function oddities(profile: Profile, profiles: Profile[]): number {
  const { sample } = profile;
  const presenter = partOf(sample, 'presenter');
  const roles = new Set(profiles.flatMap((each) => [...each.sample.roles.values()]));
  const suffixOf = ({ sample: { screen } }: Profile): string => screen.className.replace(screen.name, '');
  return [
    ...[...roles].map((role) => standsOut(profile, profiles, (each) => each.hasRole(role))),
    standsOut(profile, profiles, suffixOf),
    !presenter || !roleByName(presenter, sample.name),
    hasUnusualHeader(profile, profiles),
  ].filter(Boolean).length;
}

/** The statements that nearly all screens have in one hook, and that this one lacks. */
function missingStatements(profile: Profile, profiles: Profile[], shared: string[]): number {
  const isRule = (key: string): boolean => {
    const agreeing = profiles.filter(({ keys }) => keys.has(key)).length;
    return agreeing > TWINS && isNearlyAll(agreeing, profiles.length - 1);
  };
  const missing = shared.filter(
    (key) => / does .* in \w+$/.test(key) && !/ does super /.test(key) && !profile.keys.has(key),
  );
  return Math.min(missing.filter(isRule).length, MOST_STATEMENTS_COUNTED);
}

/** The steps that many screens take for their top bar, and that this one does not. */
function missingBarSteps(profile: Profile, profiles: Profile[]): number {
  const steps = new Set(profiles.flatMap(({ barSteps }) => [...barSteps]));
  const isUsual = (step: BarStep): boolean => holdsAmong(profiles, ({ barSteps }) => barSteps.has(step), isMany);
  return [...steps].filter((step) => step !== 'arrow' && isUsual(step) && !profile.barSteps.has(step)).length;
}

function lacksUsualBar({ shown, barSteps }: Profile, profiles: Profile[]): boolean {
  return !shown.bar && barSteps.size === 0 && holdsAmong(profiles, (each) => each.shown.bar !== undefined, isMany);
}

/** The layouts that most screens include, such as their bar, and that this one does without. */
function missingIncludes({ shown }: Profile, profiles: Profile[]): number {
  const all = profiles.flatMap((each) => [...each.shown.included]);
  const isUsual = (layout: string): boolean => all.filter((each) => each === layout).length * 2 > profiles.length;
  return [...new Set(all)].filter((layout) => isUsual(layout) && !shown.included.has(layout)).length;
}

export interface Ranked {
  profile: Profile;
  /** How far it is from the plainest screen that has all habits. */
  cost: number;
}

/** The most typical and plainest first. */
export function rankSamples(target: Target, profiles: Profile[]): Ranked[] {
  const looks = new Map(profiles.map((profile) => [profile, looksOf(target, profile.sample)]));
  const oddLooks = (profile: Profile): number =>
    (['theme', 'bar'] as const).filter((look) => standsOut(profile, profiles, (each) => looks.get(each)?.[look]))
      .length;
  const registries = [...looks.values()].flatMap(({ registry }) => registry ?? []);
  const countOf = (registry: string | undefined): number => registries.filter((each) => each === registry).length;
  // A copy is listed where its sample is, which may be inside one flow or one parent screen.
  const isOutsideMainRegistry = (profile: Profile): boolean =>
    registries.some((registry) => countOf(registry) > Math.max(countOf(looks.get(profile)?.registry), TWINS));
  const outliers = inSmallAreas(profiles);
  const shared = sharedKeys(profiles);
  const written = shared.filter((key) => profiles.filter(({ texts }) => texts.has(key)).length * 2 >= profiles.length);
  const costOf = (profile: Profile): number => {
    const missing = shared.filter((key) => !profile.keys.has(key));
    const gaps = missing.filter((key) => profiles.some(({ outline }) => outline.has(key)));
    // One that computes its title would give the new screen none.
    const computesText = written.some((key) => profile.keys.has(key) && !profile.texts.has(key));
    const costs = [
      missing.length / Math.max(1, shared.length),
      GAP_COST * (gaps.length + Number(computesText) + oddLooks(profile)),
      BAR_STEP_COST * missingBarSteps(profile, profiles),
      GAP_COST * missingStatements(profile, profiles, shared),
      ODDITY_COST * oddities(profile, profiles),
      BAR_STEP_COST * Math.min(missingIncludes(profile, profiles), 2),
      ENTRY_COST * Number(isEntry(profile, profiles)),
      OPENING_COST * Number(opensApp(target, profile)),
      SMALL_AREA_COST * Number(isOutsideMainRegistry(profile)),
      BAR_STEP_COST * Number(lacksUsualBar(profile, profiles)),
      SMALL_AREA_COST * Number(outliers.includes(profile)),
      SIZE_COST * Math.log2(profile.sample.screen.size),
    ];
    return costs.reduce((sum, cost) => sum + cost);
  };
  return profiles
    .map((profile) => ({ profile, cost: costOf(profile) }))
    .sort((a, b) => a.cost - b.cost || byCodePoint(a.profile.sample.screen.path, b.profile.sample.screen.path));
}
