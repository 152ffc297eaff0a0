// The top bar, its arrow and its title stay where many screens have them, however each spells it.
import type { Member, TypeDeclaration } from '../../source/declarations';
import { callOf, callOrAssignmentOf, unwrap } from '../../source/expressions';
import { isName, type Node } from '../../source/syntax';
import { barStepOf, titleValuesIn, type BarStep } from '../compare/bar-steps';
import { isText } from '../compare/fingerprint';
import { isEvent } from './inheritance';
import type { RuleContext } from './rules/rule';
import type { Selection } from './selection';
import type { Slice } from './slice';
import { setsTitle } from './title';
import { namesArrow, namesView } from './views-in-code';
import type { HabitKeeper } from './keep-habits';
import { withDescendants } from '../../edits/xml-element';
import { isBar } from '../compare/bar-views';
import { subjectOf } from './statements';

/** A title that is written out, or that a method such as `showTitle(text)` passes on. */
function hasPlainTitle(statement: Node, { parameters }: Member): boolean {
  const isParameter = ({ text }: Node): boolean => parameters.some(({ names }) => names.includes(text));
  return titleValuesIn(statement).some((value) => isText(value) || isParameter(value));
}

/** A row of a form may have a `setTitle` too. */
function titlesOwnView(statement: Node, context: RuleContext): boolean {
  const { bar, title, visible } = context.habits.own.shown;
  const subject = subjectOf(statement);
  const view = subject && visible.find((each) => namesView(subject, each, context));
  return (
    view !== undefined && bar !== undefined && view !== title && !withDescendants(bar).includes(view) && !isBar(view)
  );
}

/** A listener on the arrow is left to the way back, which sees to it that it closes the screen. */
export function isUsualBarStep(statement: Node, member: Member, context: RuleContext): boolean {
  const { habits } = context;
  const step = barStepOf(statement);
  if (step === undefined || step === 'back' || isEvent(member) || !habits.manyTake(step)) return false;
  return step !== 'title' || (hasPlainTitle(statement, member) && !titlesOwnView(statement, context));
}

function takesStep(step: BarStep, statement: Node, context: RuleContext): boolean {
  if (step === 'title') return setsTitle(statement, context);
  const taken = barStepOf(statement);
  return taken === step || (step === 'back' && taken === 'arrow');
}

/** Whether the code that stays takes the step. */
export function takesBarStep(step: BarStep, slice: Slice): boolean {
  const { selection } = slice;
  if (step === 'title' && selection.titles.size > 0) return true;
  if (step === 'back' && selection.liveNodes().some((node) => isName(node) && namesArrow(node, slice))) return true;
  return [...selection.statements].some((statement) => selection.has(statement) && takesStep(step, statement, slice));
}

/** Keeps the set-up call if kept code has a name that is of no use without it. */
function keepCallFor(user: RegExp, callee: string, type: TypeDeclaration, selection: Selection): void {
  const call = type.members
    .filter((member) => !isEvent(member))
    .flatMap((member) => selection.statementsOf(member))
    .find((statement) => callOf(unwrap(statement))?.name.text === callee);
  if (!call || selection.has(call)) return;
  if (selection.liveNodes(type.node).some((node) => isName(node) && user.test(node.text))) selection.keep(call);
}

export function completeBar(type: TypeDeclaration, selection: Selection): void {
  keepCallFor(/^(getS|s)upportActionBar$/, 'setSupportActionBar', type, selection);
  // Without a picture there is nothing to tap.
  keepCallFor(/^setNavigationOnClickListener$/, 'setNavigationIcon', type, selection);
  // A Fragment hears of the arrow only if it says that it has a menu.
  keepCallFor(/^onOptionsItemSelected$/, 'setHasOptionsMenu', type, selection);
}

/** `showBar(title) { bar.init(title) }`: a method that only passes the bar's set-up on is nothing without its one line. */
export function keepBarRelay(
  statement: Node,
  selection: Selection,
  habits: HabitKeeper,
  { resolver }: RuleContext,
): void {
  const call = selection.has(statement) && barStepOf(statement) ? callOf(unwrap(statement)) : undefined;
  for (const method of call && call.args.length > 0 ? resolver.targetsOf(call) : []) {
    const [only, ...others] = selection.statementsOf(method);
    if (only && others.length === 0 && habits.isPortable(only)) selection.keep(only);
  }
}

/** `setTitle("")`, without which the app's name would stand beside the title that the bar has in it. */
export function makesRoomForTitle(statement: Node, { habits }: RuleContext): boolean {
  const { own } = habits;
  const { name, values = [] } = callOrAssignmentOf(statement) ?? {};
  const isOff = /^(setTitle|title)=(""|null)$|^setDisplayShowTitleEnabled=false$/.test(
    `${name?.text}=${values[0]?.text}`,
  );
  const isInActionBar = own.shown.title !== undefined && own.barSteps.has('install');
  return isOff && isInActionBar && habits.manyTake('install') && habits.manyTake('title');
}
