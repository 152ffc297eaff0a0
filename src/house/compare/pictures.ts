// Screens may agree on a statement and differ in its picture, such as a black or a white back arrow.
import { majority } from '../../base/evidence';
import { resourcesIn } from '../../source/resources';
import { descendants, enclosing, type Node } from '../../source/syntax';
import type { Habits } from './habits';

const picturesIn = (node: Node): Node[] => resourcesIn(descendants(node), 'drawable');

/** The drawable that the screens most often have in this one's place. Undefined where each has its own. */
export function usualPicture(picture: Node, habits: Habits): string | undefined {
  const holder = enclosing(picture).find((node) => habits.own.traits.has(node));
  if (!holder) return undefined;
  const position = picturesIn(holder).indexOf(picture);
  const others = habits.alikeInEachPeer(holder).flatMap((node) => picturesIn(node)[position] ?? []);
  const names = [picture, ...others].map(({ text }) => text);
  const usual = majority(names.map((value) => ({ value })))?.value;
  return names.filter((name) => name === usual).length > 1 ? usual : undefined;
}
