// A helper that is handed the screen may look views up in it, as a base does: `new TitleBuilder(this)`.
import { callOf, isThis, type Call } from '../../source/expressions';
import { membersNamed } from '../../source/members';
import { resourcesIn } from '../../source/resources';
import { descendants, type Node } from '../../source/syntax';
import { projectClassNamed } from '../slice/belongings';
import type { Slice } from '../slice/slice';

/** The class that the call constructs, or the static methods that it may run. */
function codeBehind({ name, receiver }: Call, slice: Slice): Node[] {
  const className = receiver ?? name;
  const type = slice.resolver.typeNamed(className) ? undefined : projectClassNamed(className, slice);
  if (!type) return [];
  return receiver ? membersNamed(type, name.text).map(({ node }) => node) : [type.node];
}

/** The view ids that those helpers name. */
export function idsOfHelpers(code: Node[], slice: Slice): string[] {
  return code
    .flatMap((node) => callOf(node) ?? [])
    .filter(({ args }) => args.some(isThis))
    .flatMap((call) => codeBehind(call, slice))
    .flatMap((node) => resourcesIn(descendants(node), 'id'))
    .map(({ text }) => text);
}
