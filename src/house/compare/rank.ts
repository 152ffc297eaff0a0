// Which screen of a group makes the best sample.
import { descendants, namesIn } from '../../source/syntax';
import { looksLike } from '../vocabulary';
import { partOf } from '../find/sample';
import { roleByName } from '../find/roles';
import { byCodePoint } from '../find/screens';
import type { Profile } from './profile';

/** What twice the code costs, and what each oddity does, against having all of the group's habits. */
const SIZE_COST = 0.06;
const ODDITY_COST = 0.2;

/** The keys that more than half of the screens have. */
function sharedKeys(profiles: Profile[]): string[] {
  const counts = new Map<string, number>();
  for (const { keys } of profiles) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].flatMap(([key, count]) => (count * 2 > profiles.length ? key : []));
}

/** Whether fewer than half of the screens agree with this one. */
function standsOut<Value>(profile: Profile, profiles: Profile[], valueOf: (profile: Profile) => Value): boolean {
  return profiles.filter((each) => valueOf(each) === valueOf(profile)).length * 2 < profiles.length;
}

/** The `Article` of `ListView<Article>`: a type in a class header stays, whatever it is about. */
function hasOwnTypeArgument(profile: Profile, profiles: Profile[]): boolean {
  const types = [...profile.sample.roles.keys()];
  const named = types.flatMap(({ supertypes }) => supertypes.flatMap(({ node }) => descendants(node)));
  return named
    .filter(({ type }) => type === 'type_arguments')
    .flatMap(namesIn)
    .filter((name) => name.length > 1 && !name.endsWith('Binding') && !types.some((type) => type.name === name))
    .some((name) => standsOut(profile, profiles, ({ words }) => words.has(name)));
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
    hasOwnTypeArgument(profile, profiles),
    looksLike('entryScreen', sample.name),
  ].filter(Boolean).length;
}

/** The most typical and plainest first. */
export function rankSamples(profiles: Profile[]): Profile[] {
  const shared = sharedKeys(profiles);
  const scoreOf = (profile: Profile): number => {
    const typicality = shared.filter((key) => profile.keys.has(key)).length / Math.max(1, shared.length);
    return typicality - SIZE_COST * Math.log2(profile.sample.screen.size) - ODDITY_COST * oddities(profile, profiles);
  };
  return profiles
    .map((profile) => ({ profile, score: scoreOf(profile) }))
    .sort((a, b) => b.score - a.score || byCodePoint(a.profile.sample.screen.path, b.profile.sample.screen.path))
    .map(({ profile }) => profile);
}
