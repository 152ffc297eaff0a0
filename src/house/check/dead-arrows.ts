// A back arrow that the new screen shows, and that a tap would do nothing to.
import type { Node } from '../../source/syntax';
import type { Profile } from '../compare/profile';
import type { Shown } from '../compare/shown';
import type { EmitContext } from '../emit/context';
import { houseAttributes } from '../emit/manifest-entry';
import { attributesOf } from '../find/manifest-attributes';
import { partOf } from '../find/sample';
import { NAME } from '../placeholders';
import { blemish, type Finding } from './finding';
import { wordsOf } from './words';

const UNHANDLED = blemish(`${NAME} shows a back arrow, and nothing handles it.`, 'Close the screen when it is tapped.');

const switchesArrowOn = ({ text }: Node): boolean => /setDisplayHomeAsUpEnabled\(\s*true\s*\)$/.test(text);

const UP_HANDLER =
  /^(onOptionsItemSelected|on(Support)?NavigateUp|setNavigationOnClickListener|setup\w*WithNavController)$/;

const hasUpHandler = (words: Set<string>): boolean => [...words].some((word) => UP_HANDLER.test(word));

function leavesArrowToBase({ barSteps, words, sample }: Profile, { target }: EmitContext): boolean {
  const activity = partOf(sample, 'activity');
  const hasParent = activity && attributesOf(target, activity)?.has('parentActivityName');
  return barSteps.has('arrow') && !hasParent && !hasUpHandler(words);
}

/** Android closes an Activity on its Up arrow only where the manifest gives it a parent. */
function deadUpArrow(context: EmitContext): Finding[] {
  const { sample, selection } = context;
  const activity = partOf(sample, 'activity');
  if (!activity || !selection.liveNodes(activity.node).some(switchesArrowOn)) return [];
  // Where the others do without a handler too, a base or a helper may have one.
  const withArrow = context.habits.others.filter(({ barSteps }) => barSteps.has('arrow'));
  if (withArrow.filter((peer) => leavesArrowToBase(peer, context)).length * 2 >= withArrow.length) return [];
  if (hasUpHandler(wordsOf(context)) || houseAttributes(context, activity).has('parentActivityName')) return [];
  const message = `${NAME} shows the Up arrow, and nothing handles it.`;
  return [{ ...blemish(message, 'Close the screen when it is tapped, or give it a parent.'), when: 'activity' }];
}

function deadArrow({ habits }: EmitContext, { arrow, handlesArrow }: Shown): Finding[] {
  if (!arrow || handlesArrow || 'android:onClick' in arrow.attributes || !habits.screensHandleArrow) return [];
  return [UNHANDLED];
}

/** `app:navigationIcon` on a bar that is not the action bar does nothing by itself. */
function deadBarIcon(context: EmitContext, shown: Shown): Finding[] {
  if (shown.arrow || !shown.hasArrow) return [];
  const sampleListens = context.habits.own.words.has('setNavigationOnClickListener');
  return sampleListens && !hasUpHandler(wordsOf(context)) ? [UNHANDLED] : [];
}

export const deadArrows = (context: EmitContext, shown: Shown): Finding[] => [
  ...deadArrow(context, shown),
  ...deadBarIcon(context, shown),
  ...deadUpArrow(context),
];
