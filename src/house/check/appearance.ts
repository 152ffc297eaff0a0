// Compares what a user would see of the new screen with what they see of the others.
import { parseXml, unlessInvalid, type XmlElement } from '../../android/xml';
import { holdsAmong, isClearlyMost } from '../compare/habits';
import type { BarStep } from '../compare/bar-steps';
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
import { blemish, type Finding } from './finding';
import { deadArrows } from './dead-arrows';
import { wordsOf } from './words';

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
    ...deadArrows(context, shown),
    ...neglectedViews(context, shown, written.layouts),
    ...endlessRefresh(context, shown),
  ];
}
