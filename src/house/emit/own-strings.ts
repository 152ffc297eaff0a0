// The string resources that each screen has one of its own of. The wiring declares the new screen's.
import { resourcesIn } from '../../source/resources';
import { partOf } from '../find/sample';
import { differsByScreen } from '../slice/own-values';
import type { EmitContext } from './context';
import { ownLabelOf } from './manifest-entry';

export const stringNameIn = (value: string | undefined): string | undefined =>
  /^@string\/(\w+)$/.exec(value ?? '')?.[1];

/** In the code that stays, in the layouts, and in the manifest's label. */
export function ownStringsOf(context: EmitContext): string[] {
  const { selection, sample, renamer } = context;
  const inCode = resourcesIn(selection.liveNodes(), 'string').filter((name) => differsByScreen(name, context));
  const activity = partOf(sample, 'activity');
  const label = stringNameIn(activity && ownLabelOf(context, activity));
  return [...inCode.map(({ text }) => text), ...renamer.layoutTitles, ...(label === undefined ? [] : [label])];
}

/** An XML text with the new screen's strings in place of the sample's. */
export function withOwnStrings(text: string, { renamer }: EmitContext): string {
  return text.replace(/(?<=@string\/)\w+/g, (name) => renamer.strings.get(name) ?? name);
}
