// Two names of the sample that become one in the new screen.
import type { TypeDeclaration } from '../../source/declarations';
import { descendants, isName, type Node } from '../../source/syntax';
import type { EmitContext } from '../emit/context';
import { findingAt, type Finding } from './finding';

/** The first item whose new name an earlier one has. */
function twinAmong<Item>(items: Item[], newNameOf: (item: Item) => string): Item | undefined {
  const names = items.map(newNameOf);
  return items.find((_, at) => names.indexOf(names[at] ?? '') < at);
}

function fieldNamesIn({ members }: TypeDeclaration, { selection }: EmitContext): Node[] {
  return members
    .filter(({ kind, node }) => kind === 'field' && selection.has(node))
    .flatMap(({ node, name }) => descendants(node).find((each) => isName(each) && each.text === name) ?? []);
}

/** Screens that share one contract file may all pass for parts of the sample, and a screen may hold two presenters. */
export function declaredTwice(context: EmitContext): Finding[] {
  const { sample, renamer } = context;
  const finding = (node: Node, newName: string, name: string): Finding =>
    findingAt(
      context,
      node,
      `${newName} is declared twice, once for ${name}.`,
      'Take out the one that it has no use for.',
    );
  const parts = [...sample.roles.keys()];
  const type = twinAmong(parts, (part) => renamer.className(part));
  const fields = parts.flatMap(
    (part) => twinAmong(fieldNamesIn(part, context), (name) => renamer.identifier(name)) ?? [],
  );
  return [
    ...(type ? [finding(type.node, renamer.typeName(type), type.name)] : []),
    ...fields.map((name) => finding(name, renamer.identifier(name), name.text)),
  ];
}
