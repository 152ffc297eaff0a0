// Compares what a user would see of the new screen with what they see of the others.
import { parseXml, unlessInvalid, type XmlElement } from '../../android/xml';
import { isName, namesIn, type Node } from '../../source/syntax';
import { holdsAmong, isClearlyMost } from '../compare/habits';
import type { BarStep } from '../compare/bar-steps';
import type { Profile } from '../compare/profile';
import { Shown } from '../compare/shown';
import { spinsUntilEnded } from '../compare/waiting-views';
import type { EmitContext } from '../emit/context';
import { houseAttributes } from '../emit/manifest-entry';
import { partOf } from '../find/sample';
import { baseAnswersPull } from '../emit/refresh';
import { idOf, isStockView, rootViewOf } from '../find/layouts';
import { NAME, TITLE, withAnyName } from '../placeholders';
import { takesBarStep } from '../slice/top-bar';
import { looksLike } from '../vocabulary';
import type { Written } from './check';
import type { Finding } from './finding';
import { attributesOf } from '../find/manifest-attributes';

const blemish = (message: string, solution: string): Finding => ({ message, solution, isBlemish: true });

/** The names in the new screen's code and in its bases, with the new ids beside the sample's. */
function wordsOf({ selection, inheritance, renamer }: EmitContext): Set<string> {
  const bases = inheritance.allBases;
  const own = selection.liveNodes().filter(isName);
  return new Set([
    ...own.flatMap((name) => [name.text, withAnyName(renamer.identifier(name).replace(NAME, 'Any'))]),
    ...bases.flatMap(({ node }) => namesIn(node)),
  ]);
}

function shownBy(context: EmitContext, layouts: string[]): Shown {
  const roots = layouts.flatMap(
    (text) => rootViewOf(unlessInvalid(() => parseXml(withAnyName(text.replaceAll(NAME, 'Any')), ''))) ?? [],
  );
  return new Shown(
    roots.map((root) => context.layouts.expanded(root)),
    wordsOf(context),
  );
}

function mostTake(step: BarStep, { habits }: EmitContext): boolean {
  return holdsAmong([habits.own, ...habits.others], ({ barSteps }) => barSteps.has(step), isClearlyMost);
}

/** The title of a shared bar is a blank or another screen's, unless it is the app's name or a base fills it in. */
function showsOwnTitle(context: EmitContext, shown: Shown): boolean {
  if (shown.hasWrittenTitle || !shown.hasTitle) return shown.hasTitle;
  const isAppsName = Object.values((shown.title ?? shown.bar)?.attributes ?? {}).includes('@string/app_name');
  const activity = partOf(context.sample, 'activity');
  const hasLabel = activity !== undefined && houseAttributes(context, activity).has('label');
  return isAppsName || hasLabel || (shown.title !== undefined && shown.looksAfter(shown.title));
}

function missingTitle(context: EmitContext, shown: Shown, { sources, wiring }: Written): Finding[] {
  const { renamer } = context;
  const isWritten = renamer.strings.size > 0 || [...sources, ...wiring].some((text) => text.includes(TITLE));
  if (isWritten || showsOwnTitle(context, shown) || takesBarStep('title', context)) return [];
  if (!mostTake('title', context)) return [];
  return [blemish(`${NAME} has no title, and most screens have one.`, 'Give it one, the way they do.')];
}

/** A sample may only start something, such as a sign-in, and show nothing by itself. */
function missingLayout({ sample, habits }: EmitContext): Finding[] {
  const showing = habits.peers.filter(({ views }) => views.length > 0).length;
  const setsContent = sample.files.some(({ text }) => /setContent|onCreateView|R\.layout/.test(text));
  if (sample.views.length > 0 || setsContent || showing * 2 <= habits.peers.length) return [];
  return [blemish(`${NAME} has no layout, since ${sample.name} has none.`, 'Give it one, the way the others do.')];
}

function missingBar({ habits }: EmitContext, shown: Shown): Finding[] {
  const mostDraw = holdsAmong([habits.own, ...habits.others], (each) => each.shown.bar !== undefined, isClearlyMost);
  if (shown.bar || habits.own.barSteps.size > 0 || !mostDraw) return [];
  return [blemish(`${NAME} has no top bar, and most screens have one.`, 'Add one, the way they do.')];
}

function missingWayBack(context: EmitContext, shown: Shown): Finding[] {
  if (shown.hasArrow || takesBarStep('back', context)) return [];
  if (!mostTake('back', context)) return [];
  return [
    blemish(`${NAME} has no back arrow, and most screens have one.`, 'Add one, unless it is a top-level screen.'),
  ];
}

const switchesArrowOn = ({ text }: Node): boolean => /setDisplayHomeAsUpEnabled\(\s*true\s*\)$/.test(text);

const UP_HANDLER =
  /^(onOptionsItemSelected|on(Support)?NavigateUp|setNavigationOnClickListener|setup\w*WithNavController)$/;

function leavesArrowToBase({ barSteps, words, sample }: Profile, { target }: EmitContext): boolean {
  const activity = partOf(sample, 'activity');
  const hasParent = activity && attributesOf(target, activity)?.has('parentActivityName');
  return barSteps.has('arrow') && !hasParent && ![...words].some((word) => UP_HANDLER.test(word));
}

/** Android closes an Activity on its Up arrow only where the manifest gives it a parent. */
function deadUpArrow(context: EmitContext): Finding[] {
  const { sample, selection } = context;
  const activity = partOf(sample, 'activity');
  if (!activity || !selection.liveNodes(activity.node).some(switchesArrowOn)) return [];
  // Where the others do without a handler too, a base or a helper may have one.
  const withArrow = context.habits.others.filter(({ barSteps }) => barSteps.has('arrow'));
  if (withArrow.filter((peer) => leavesArrowToBase(peer, context)).length * 2 >= withArrow.length) return [];
  const isHandled = [...wordsOf(context)].some((word) => UP_HANDLER.test(word));
  if (isHandled || houseAttributes(context, activity).has('parentActivityName')) return [];
  const message = `${NAME} shows the Up arrow, and nothing handles it.`;
  return [{ ...blemish(message, 'Close the screen when it is tapped, or give it a parent.'), when: 'activity' }];
}

/** An empty group, list or label cannot be seen. */
function drawsSomething(view: XmlElement): boolean {
  const { name, attributes, children } = view;
  const hasContent = Object.keys(attributes).some((each) => /^(android|app):(text|src|srcCompat)$/.test(each));
  const isOwnBar = looksLike('barView', name) && !isStockView(view);
  return children.length === 0 && (hasContent || isOwnBar || looksLike('controlView', name));
}

/** Two in three of the screens that have the view hide it, fill it or listen to it. */
function isLookedAfterElsewhere(view: XmlElement, { habits }: EmitContext): boolean {
  const id = idOf(view) ?? '';
  const holders = [habits.own, ...habits.others].map(({ shown }) => shown).filter((shown) => shown.has(id));
  const carers = holders.filter((shown) => shown.looksAfter(view));
  return carers.length >= Math.min(2, holders.length) && carers.length > 0 && carers.length * 3 >= holders.length * 2;
}

function neglectedViews(context: EmitContext, shown: Shown, layouts: string[]): Finding[] {
  const included = context.layouts.idsIncludedIn(layouts.join('\n'));
  return shown.visible
    .filter((view) => view !== shown.arrow && included.includes(idOf(view) ?? '') && drawsSomething(view))
    .filter((view) => !shown.looksAfter(view) && isLookedAfterElsewhere(view, context))
    .map((view) =>
      blemish(`${NAME} shows ${idOf(view)}, which other screens hide or set up.`, 'Hide it, or put it to use.'),
    );
}

function deadArrow({ habits }: EmitContext, { arrow, handlesArrow }: Shown): Finding[] {
  if (!arrow || handlesArrow || 'android:onClick' in arrow.attributes || !habits.screensHandleArrow) return [];
  const message = `${NAME} shows a back arrow, and nothing handles it.`;
  return [blemish(message, 'Close the screen when it is tapped.')];
}

/** `app:navigationIcon` on a bar that is not the action bar does nothing by itself. */
function deadBarIcon(context: EmitContext, shown: Shown): Finding[] {
  const listens = (words: Set<string>): boolean => words.has('setNavigationOnClickListener');
  const isLost = listens(context.habits.own.words) && ![...wordsOf(context)].some((word) => UP_HANDLER.test(word));
  if (shown.arrow || !shown.hasArrow || !isLost) return [];
  return [blemish(`${NAME} shows a back arrow, and nothing handles it.`, 'Close the screen when it is tapped.')];
}

/** One in the screen's own layout is switched off there, so this one comes with an include. */
function endlessRefresh(context: EmitContext, shown: Shown): Finding[] {
  const isLive = (view: XmlElement): boolean => spinsUntilEnded(view) && view.attributes['android:enabled'] !== 'false';
  if (!shown.visible.some(isLive) || baseAnswersPull(context)) return [];
  return [blemish(`${NAME} can be pulled to refresh, and nothing ends its spinner.`, 'Load something, or disable it.')];
}

export function blemishes(context: EmitContext, written: Written): Finding[] {
  const shown = shownBy(context, written.layouts);
  return [
    ...missingLayout(context),
    ...missingBar(context, shown),
    ...missingTitle(context, shown, written),
    ...missingWayBack(context, shown),
    ...deadArrow(context, shown),
    ...deadBarIcon(context, shown),
    ...deadUpArrow(context),
    ...neglectedViews(context, shown, written.layouts),
    ...endlessRefresh(context, shown),
  ];
}
