import { isName, namesIn } from '../../source/syntax';
import type { EmitContext } from '../emit/context';
import { idsOfHelpers } from '../emit/helper-views';
import { NAME, withAnyName } from '../placeholders';

/** The names in the new screen's code, its bases and its helpers, with the new ids beside the sample's. */
export function wordsOf(context: EmitContext): Set<string> {
  const { selection, inheritance, renamer } = context;
  const bases = inheritance.allBases;
  const live = selection.liveNodes();
  const own = live.filter(isName);
  return new Set([
    ...own.flatMap((name) => [name.text, withAnyName(renamer.identifier(name).replace(NAME, 'Any'))]),
    ...bases.flatMap(({ node }) => namesIn(node)),
    ...idsOfHelpers(live, context),
  ]);
}
