// A Fragment may get what it needs from one Activity of several, and crash in any other.
import { ownersOf } from '../../source/entries';
import type { EmitContext } from '../emit/context';
import { partOf } from '../find/sample';
import type { Facts } from './candidate';
import type { Registration } from './registrations';

const CAST = /\bas\??\s+(\w+Activity)\b|^\((\w+Activity)\)/;

/** The Activity that lists the Fragment's module, or that the Fragment casts its own to. */
export function hostOf(
  { sample, selection }: EmitContext,
  { others }: Facts,
  found: Registration[],
): string | undefined {
  const fragment = partOf(sample, 'fragment');
  if (!fragment || partOf(sample, 'activity') || others.count('Activity') < 2) return undefined;
  const listing = found
    .filter(({ rule }) => rule === 'listedModule')
    .flatMap(({ entry }) => ownersOf(entry).flatMap(({ tokens }) => tokens))
    .map(({ text }) => text);
  const casts = selection
    .liveNodes(fragment.node)
    .filter(({ type }) => /^(as|cast)_expression$/.test(type))
    .flatMap(({ text }) => CAST.exec(text)?.slice(1).filter(Boolean) ?? []);
  const hosts = [...listing, ...casts].filter((name) => others.partNamed(name)?.suffix === 'Activity');
  return hosts.length > 0 ? [...new Set(hosts)].join(' or ') : undefined;
}
