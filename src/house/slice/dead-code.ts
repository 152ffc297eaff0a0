// Takes out what stayed only because it shares a block or a declaration with something that is needed.
import { variableOf } from '../../source/declarations';
import { isDeclaredName } from '../../source/expressions';
import { descendants, isName, type Node } from '../../source/syntax';
import type { Selection } from './selection';
import { isLocal } from './statements';

const readsIn = (nodes: Node[], names: string[]): boolean =>
  nodes.some((node) => isName(node) && names.includes(node.text) && !isDeclaredName(node));

/** The `api` of `by lazy { val api = Api(); LoginPresenter(api) }`, once the presenter no longer takes it. */
export function dropUnreadLocals(selection: Selection): void {
  const locals = selection
    .liveNodes()
    .filter((node) => isLocal(node) && /^(lambda_literal|block)$/.test(node.parent?.type ?? ''));
  // The last first, since it may be the only reader of the one before.
  for (const local of locals.toReversed().filter((each) => !selection.statements.has(each))) {
    const { names } = variableOf(local);
    const wasRead = readsIn(descendants(local.parent), names);
    if (wasRead && !readsIn(selection.liveNodes(local.parent), names)) selection.discard(local);
  }
}
