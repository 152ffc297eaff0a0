// Code that stays, and that calls something which takes only the sample's types.
import { callNamedBy, qualifierOf } from '../../source/expressions';
import { isName, type Node } from '../../source/syntax';
import type { Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { NAME } from '../placeholders';
import { findingAt } from './finding';
import { takesSamplesPart, takesSamplesBinding } from '../slice/ties';

export function tiedToSample(context: EmitContext): Note[] {
  const { sample, selection, renamer } = context;
  const isTied = (name: Node): boolean => takesSamplesPart(name, context) || takesSamplesBinding(name, context);
  const name = selection
    .liveNodes()
    .filter((node) => isName(node) && !qualifierOf(node) && (callNamedBy(node) ?? callNamedBy(node.parent ?? node)))
    .find((node) => renamer.identifier(node) === node.text && isTied(node));
  if (!name) return [];
  const message = `${NAME} uses ${name.text}, which is written for the classes of ${sample.name}.`;
  return [findingAt(context, name, message, 'Give the new screen one of its own.')];
}
