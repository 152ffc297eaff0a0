import { majority } from '../../base/evidence';
import type { TypeDeclaration } from '../../source/declarations';
import { isName } from '../../source/syntax';
import { isClearlyMost, isMost } from '../compare/habits';
import { partOf } from '../find/sample';
import { TITLE } from '../placeholders';
import type { EmitContext } from './context';
import { attributesOf, type Attributes } from '../find/manifest-attributes';

/** How an Activity looks and behaves. With no screens to compare, the rest is taken for the sample's own business. */
const LOOKS = ['theme', 'configChanges', 'screenOrientation', 'windowSoftInputMode'];
const NEVER_COPIED = ['name', 'exported', 'enabled'];

/** Stands for a label that differs from screen to screen. */
const OWN_LABEL = TITLE;

/** The value that most entries have. Failing that, the label is the new screen's, and the looks are the commonest. */
function usualValue(name: string, entries: Attributes[]): string | undefined {
  const values = entries.map((entry) => entry.get(name));
  const isMost = (count: number): boolean => count * 2 > values.length;
  const usual = values.findIndex((value) => isMost(values.filter((each) => each === value).length));
  if (usual >= 0) return values[usual];
  // Without a parent, the Up arrow does nothing.
  if (name === 'parentActivityName' && isMost(values.filter(Boolean).length))
    return majority(values.flatMap((value) => (value === undefined ? [] : { value })))?.value;
  if (name === 'label') return isMost(values.filter(Boolean).length) ? OWN_LABEL : undefined;
  if (!LOOKS.includes(name)) return undefined;
  const countOf = (value: string | undefined): number => values.filter((each) => each === value).length;
  // On a tie, the app's own theme is the safer.
  const onTie = name === 'theme' ? undefined : values[0];
  return values.reduce((best, value) => (countOf(value) > countOf(best) ? value : best), onTie);
}

/** Only some themes show a label, so it is enough that most entries with the sample's theme have one. */
function labelOfTheme(name: string, own: Attributes, entries: Attributes[]): string | undefined {
  const alike = entries.filter((entry) => entry.get('theme') === own.get('theme'));
  return name === 'label' && alike.length > 2 ? usualValue(name, alike) : undefined;
}

/** `setSupportActionBar` throws under a theme with an action bar, and `getSupportActionBar()` is null under one without. */
function leansOnTheme({ selection }: EmitContext): boolean {
  return selection.liveNodes().some((node) => isName(node) && /^([gs]etS|s)upportActionBar$/.test(node.text));
}

/** `NavUtils` throws without a parent, and an Up arrow that the sample leaves to Android does nothing. */
function leansOnParent({ selection, habits }: EmitContext): boolean {
  const names = selection
    .liveNodes()
    .filter(isName)
    .map(({ text }) => text);
  const isLeftToAndroid = !['home', 'onSupportNavigateUp'].some((word) => habits.own.words.has(word));
  return names.includes('NavUtils') || (isLeftToAndroid && names.includes('setDisplayHomeAsUpEnabled'));
}

/** The screens with a theme of their own draw their bar. The sample draws none, and has that of the app's theme. */
function getsBarFromTheme({ target, habits }: EmitContext, own: Attributes): boolean {
  const themed = habits.others.filter(({ sample }) => {
    const activity = partOf(sample, 'activity');
    return activity && attributesOf(target, activity)?.has('theme');
  });
  return (
    !own.has('theme') && !habits.own.shown.bar && isMost(themed.filter(({ shown }) => shown.bar).length, themed.length)
  );
}

function usualAttributes(context: EmitContext, type: TypeDeclaration): Attributes {
  const { target, habits } = context;
  const own = attributesOf(target, type) ?? new Map<string, string>();
  const activities = habits.peers.flatMap((peer) => partOf(peer, 'activity') ?? []);
  const entries = [own, ...activities.flatMap((activity) => attributesOf(target, activity) ?? [])];
  const needsParent = own.has('parentActivityName') && leansOnParent(context);
  const canCompare = habits.canCompare('activity') && entries.length > 2;
  const names = new Set([
    ...LOOKS,
    ...(needsParent ? ['parentActivityName'] : []),
    ...(canCompare ? entries.flatMap((entry) => [...entry.keys()]) : []),
  ]);
  return new Map(
    [...names].flatMap((name) => {
      const isVoted = canCompare && !(name === 'theme' && (leansOnTheme(context) || getsBarFromTheme(context, own)));
      const usual = isVoted ? (usualValue(name, entries) ?? labelOfTheme(name, own, entries)) : own.get(name);
      const value = usual ?? (name === 'parentActivityName' && needsParent ? own.get(name) : undefined);
      return value && !NEVER_COPIED.includes(name) ? [[name, value] as const] : [];
    }),
  );
}

/** Whether most of the other screens have this theme too, whatever it is called. */
export function isUsualTheme({ target, habits }: EmitContext, theme: string): boolean {
  const activities = habits.peers.flatMap((peer) => partOf(peer, 'activity') ?? []);
  const users = activities.filter((activity) => attributesOf(target, activity)?.get('theme') === theme);
  return isClearlyMost(users.length, activities.length);
}

/** The sample's label, where each screen has one of its own. */
export function ownLabelOf(context: EmitContext, type: TypeDeclaration): string | undefined {
  const isOwn = usualAttributes(context, type).get('label') === OWN_LABEL;
  return isOwn ? attributesOf(context.target, type)?.get('label') : undefined;
}

/** What a new Activity takes from the entries of its group in the manifest. */
export function houseAttributes(context: EmitContext, type: TypeDeclaration): Attributes {
  const attributes = usualAttributes(context, type);
  const string = context.renamer.strings.get(ownLabelOf(context, type)?.replace('@string/', '') ?? '');
  return string === undefined ? attributes : attributes.set('label', `@string/${string}`);
}

/** A library's Activities may be declared, with their themes, in the manifest of the app. */
export function lacksThemeOfSample({ target, selection }: EmitContext, type: TypeDeclaration): boolean {
  if (target.module.kind?.value !== 'library' || attributesOf(target, type)) return false;
  return selection.liveNodes().some(({ text }) => text === 'setSupportActionBar');
}
