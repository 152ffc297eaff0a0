// Screens of one kind on one base class are built alike, so they can be compared.
import { cached } from '../../base/cached';
import type { ScreenKind } from '../../base/public-types';
import { wordsOf } from '../../base/words';
import { byCodePoint, type FoundScreen } from './screens';

export interface ScreenGroup {
  kind: ScreenKind;
  base: string;
  screens: FoundScreen[];
}

/** Settles ties. */
const KIND_ORDER: ScreenKind[] = ['activity', 'fragment', 'controller', 'dialog'];

const baseOf = ({ bases }: FoundScreen): string => bases[0] ?? '';

/** Its own screens, and those on a special form of its base: beside `BaseListFragment`, `BaseFragment` is the plain one. */
function weightOf({ base, screens }: ScreenGroup, all: FoundScreen[]): number {
  const special = all.filter(({ bases }) => bases.indexOf(base) > 0).length;
  return screens.length + Math.min(special, screens.length - 1);
}

/** The main group comes first. Dialogs come last, since a new screen is seldom one. */
export function groupScreens(screens: FoundScreen[]): ScreenGroup[] {
  const groups = new Map<string, ScreenGroup>();
  for (const screen of screens) {
    const [kind, base] = [screen.kind, baseOf(screen)];
    cached(groups, `${kind} ${base}`, () => ({ kind, base, screens: [] })).screens.push(screen);
  }
  return [...groups.values()].sort(
    (a, b) =>
      Number(a.kind === 'dialog') - Number(b.kind === 'dialog') ||
      weightOf(b, screens) - weightOf(a, screens) ||
      KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
      byCodePoint(a.base, b.base),
  );
}

export function groupOf(screen: FoundScreen, screens: FoundScreen[]): ScreenGroup {
  const [kind, base] = [screen.kind, baseOf(screen)];
  return { kind, base, screens: screens.filter((each) => each.kind === kind && baseOf(each) === base) };
}

/** `CourseList` and `CourseInfo` are relatives, and share features that would pass for habits. A quarter of the votes is enough for them. */
function withSmallFamilies(screens: FoundScreen[], limit: number): FoundScreen[] {
  const families = new Map<string, FoundScreen[]>();
  for (const screen of screens) cached(families, wordsOf(screen.name)[0] ?? '', () => []).push(screen);
  const spokesmen = new Set([...families.values()].flatMap((family) => family.slice(0, Math.ceil(limit / 4))));
  return spokesmen.size >= limit / 2 ? screens.filter((screen) => spokesmen.has(screen)) : screens;
}

/** At most `limit` screens, spread evenly from the smallest up. In a large group the largest are left out. */
function spread(screens: FoundScreen[], limit: number): FoundScreen[] {
  const sorted = screens.toSorted((a, b) => a.size - b.size || byCodePoint(a.path, b.path));
  const bySize = withSmallFamilies(sorted, limit);
  if (bySize.length <= limit) return bySize;
  const step = Math.max(limit, Math.ceil(bySize.length * 0.9)) / limit;
  return Array.from({ length: limit }, (_, at) => bySize[Math.floor((at + 0.5) * step)] ?? []).flat();
}

/** The screens to compare. Those with a presenter of their name come first, as the others may turn out to have none. */
export function representatives({ screens }: ScreenGroup, limit: number): FoundScreen[] {
  const named = spread(
    screens.filter(({ hasNamedPresenter }) => hasNamedPresenter),
    limit,
  );
  const others = screens.filter(({ hasNamedPresenter }) => !hasNamedPresenter);
  return named.length < limit ? [...named, ...spread(others, limit - named.length)] : named;
}
