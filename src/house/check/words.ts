import { isName, namesIn } from '../../source/syntax';
import type { EmitContext } from '../emit/context';
import { NAME, withAnyName } from '../placeholders';

/** The names in the new screen's code and in its bases, with the new ids beside the sample's. */
export function wordsOf({ selection, inheritance, renamer }: EmitContext): Set<string> {
  const bases = inheritance.allBases;
  const own = selection.liveNodes().filter(isName);
  return new Set([
    ...own.flatMap((name) => [name.text, withAnyName(renamer.identifier(name).replace(NAME, 'Any'))]),
    ...bases.flatMap(({ node }) => namesIn(node)),
  ]);
}
