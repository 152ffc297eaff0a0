// A pull starts a refresh layout's spinner, and only code can end it. The new screen has nothing to load.
import { namesIn } from '../../source/syntax';
import type { Slice } from '../slice/slice';
import { isRefresher } from '../compare/waiting-views';

const ANSWER = /^onRefresh$|RefreshListener$/;

/** Whether a base answers the pull, and the screens leave that to it. */
export function baseAnswersPull({ inheritance, habits }: Slice): boolean {
  const bases = inheritance.allBases;
  if (!bases.flatMap(({ node }) => namesIn(node)).some((word) => ANSWER.test(word))) return false;
  const holders = [habits.own, ...habits.others].filter(({ shown }) => shown.visible.some(isRefresher));
  const answering = holders.filter(({ words }) => [...words].some((word) => ANSWER.test(word)));
  return answering.length * 2 < holders.length;
}
