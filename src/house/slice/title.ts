// Where many screens have a title, the new one gets its own, even if the sample works its title out.
import type { Member } from '../../source/declarations';
import { callOf, callOrAssignmentOf, lastName, unwrap } from '../../source/expressions';
import { descendants, field, isString, namesIn, type Node } from '../../source/syntax';
import { barStepOf, titleGivenWithBar } from '../compare/bar-steps';
import { isText } from '../compare/fingerprint';
import { isOverride } from '../compare/hooks';
import { looksLike } from '../vocabulary';
import type { HabitKeeper } from './keep-habits';
import type { Portability } from './portability';
import { ownerRoleOf, type RuleContext } from './rules/rule';
import type { Selection } from './selection';
import { statementsAround, subjectOf } from './statements';
import { namesView } from './views-in-code';

/** `midText.setText(…)`, where that is the text beside the back arrow. */
function fillsTitleView(statement: Node, context: RuleContext): boolean {
  const subject = subjectOf(statement);
  const setsText = /^(setText|text)$/.test(callOrAssignmentOf(statement)?.name.text ?? '');
  return setsText && subject !== undefined && namesView(subject, context.habits.own.shown.title, context);
}

export const setsTitle = (statement: Node, context: RuleContext): boolean =>
  barStepOf(statement) === 'title' || titleGivenWithBar(statement) !== undefined || fillsTitleView(statement, context);

/** A row or a button may have a `setTitle` too. */
function isOnScreenOrBar(statement: Node, context: RuleContext): boolean {
  const subject = subjectOf(statement)?.text;
  const isNamedSo = subject === undefined || looksLike('titleHolder', subject) || looksLike('titleView', subject);
  return isNamedSo || fillsTitleView(statement, context);
}

/** Whether a literal fits where the value stands. A team's own setter may take only a resource. */
function takesText(statement: Node, value: Node, member: Member, context: RuleContext): boolean {
  const name = callOf(value)?.name ?? lastName(value);
  const types = (name ? context.resolver.declarationsOf(name) : []).flatMap(({ type }) => type?.text ?? []);
  const isDeclaredText = types.some((type) => /^(String|CharSequence)\??$/.test(type));
  const setter = callOrAssignmentOf(statement)?.name.text ?? '';
  const isOnViewOrActivity = subjectOf(statement) !== undefined || ownerRoleOf(member, context) === 'activity';
  // In Java, `title = …` fills a field, which may be of any type.
  const setters = member.owner.file.language === 'java' ? /^set(Title|Text)$/ : /^(setTitle|title|setText|text)$/;
  const isObject =
    /^[A-Z]/.test(callOf(value)?.name.text ?? '') || types.some((type) => !/^(int|Int|Integer)\??$/.test(type));
  const isStockSetter = isOnViewOrActivity && setters.test(setter) && !isObject;
  return isStockSetter || isDeclaredText || isString(value) || /^(getString|getStringExtra)$/.test(name?.text ?? '');
}

export class TitleKeeper {
  constructor(
    private readonly selection: Selection,
    private readonly context: RuleContext,
    private readonly portability: Portability,
    private readonly habits: HabitKeeper,
  ) {}

  /** `setUp` holds the members that always run as the screen opens. */
  keepOneIn(setUp: Member[]): void {
    const { selection, context } = this;
    if (!context.habits.manyTake('title') || context.habits.own.shown.hasWrittenTitle) return;
    if ([...selection.statements].some((each) => selection.has(each) && setsTitle(each, context))) return;
    // A helper that is handed the title may be called for anything.
    const isForSetUp = (member: Member): boolean =>
      isOverride(member) || member.parameters.length === 0 || /title|bar/i.test(member.name);
    for (const member of setUp.filter(isForSetUp))
      for (const statement of selection.statementsOf(member)) if (this.keep(statement, member)) return;
  }

  /** A blank makes room for a title that is drawn or loaded. Where the new screen gets none, the blank becomes it. */
  fillBlank(): void {
    const { selection, context } = this;
    const { habits } = context;
    const kept = [...selection.statements].filter((each) => selection.has(each));
    if (!habits.manyTake('title') || habits.own.shown.hasWrittenTitle) return;
    const blankIn = (statement: Node): Node[] => {
      const { values = [] } = callOrAssignmentOf(statement) ?? {};
      const title = titleGivenWithBar(statement) ?? (values.length === 1 ? values[0] : undefined);
      return title?.text === '""' ? [title] : [];
    };
    if (kept.some((each) => setsTitle(each, context) && blankIn(each).length === 0)) return;
    const setsBarsTitle = (each: Node): boolean =>
      titleGivenWithBar(each) !== undefined ||
      (!habits.own.shown.hasTitle && looksLike('titleSetter', callOrAssignmentOf(each)?.name.text));
    const [blank] = kept.filter((each) => fillsTitleView(each, context) || setsBarsTitle(each)).flatMap(blankIn);
    if (blank) selection.titles.add(blank);
  }

  private alwaysRuns(statement: Node, member: Member): boolean {
    const subject = subjectOf(statement)?.text ?? '';
    const conditions = statementsAround(statement, this.selection.statements).map((each) => field(each, 'condition'));
    const isNullCheck = (condition: Node | undefined): boolean => !condition || namesIn(condition).includes(subject);
    return conditions.every(isNullCheck) && this.habits.hasUsualConditions(statement, member);
  }

  private keep(statement: Node, member: Member): boolean {
    const { selection, context, portability } = this;
    if (!setsTitle(statement, context) || !isOnScreenOrBar(statement, context)) return false;
    const [argument, ...others] = callOrAssignmentOf(statement)?.values ?? [];
    if (!argument || others.length > 0) return false;
    const value = unwrap(argument);
    const isWritten = isText(value) && descendants(value).every((each) => each.type !== 'interpolation');
    if (!isWritten && !takesText(statement, value, member, context)) return false;
    if (!portability.isPortable(statement, (node) => node === argument)) return false;
    if (!this.alwaysRuns(statement, member) && !selection.lifts.lift(statement)) return false;
    if (!isWritten) selection.titles.add(argument);
    selection.keep(statement);
    return true;
  }
}
