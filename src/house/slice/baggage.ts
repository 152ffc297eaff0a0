// What stays of a sample only because something else needs it. Of two typical samples, the one with less serves better.
import type { Member } from '../../source/declarations';
import { callNamedBy, isDeclaredName } from '../../source/expressions';
import { descendants, field, isName, type Node } from '../../source/syntax';
import { barStepOf, type BarStep } from '../compare/bar-steps';
import { isDependency } from '../compare/profile';
import { isDaggerRole, isScreen } from '../find/roles';
import { looksLike } from '../vocabulary';
import { isNamedAfterSample, isProjectClass } from './belongings';
import type { Slice } from './slice';
import { takesBarStep } from './top-bar';
import { isIf } from './statements';

/** One odd call can have a dozen names in it. */
const MOST_RARE_NAMES = 8;
/** What each weighs, where a rare name weighs 1. */
const RARE_CLASS_WEIGHT = 4;
const CONTESTED_WEIGHT = 0.5;
const ARGUMENT_WEIGHT = 10;
const RARE_MEMBER_WEIGHT = 3;
const LOST_BAR_STEP_WEIGHT = 8;

/** `profileComponent(userId)`: names from outside the sample that hardly any other screen has. */
function rareNames(slice: Slice): number {
  const { sample, selection, resolver, habits } = slice;
  const isRare = (name: Node): boolean =>
    habits.usersOf(name.text) * 4 < habits.others.length &&
    !isDeclaredName(name) &&
    !isNamedAfterSample(name, slice) &&
    !looksLike('bindingClass', name.text) &&
    !resolver.typeNamed(name) &&
    resolver.declarationsOf(name).length === 0;
  const code = [...sample.roles].flatMap(([{ node }, role]) => (isDaggerRole(role) ? [] : selection.liveNodes(node)));
  const rare = new Map(code.filter((node) => isName(node) && isRare(node)).map((name) => [name.text, name]));
  // A class of the app's that few screens use belongs to a feature, or to one host.
  const classes = [...rare.values()].filter((name) => isProjectClass(name, slice));
  return Math.min(rare.size, MOST_RARE_NAMES) + RARE_CLASS_WEIGHT * classes.length;
}

/** `onLikeSaved(like)`: a method of the contract or of a base, or a dependency, that hardly any other screen has. */
function rareMembers({ sample, selection, habits, inheritance, resolver }: Slice): number {
  const members = [...sample.roles].flatMap(([type, role]) =>
    isDaggerRole(role) || type.isInterface || !habits.canCompare(role) ? [] : type.members,
  );
  const isHelper = (member: Member): boolean =>
    !member.isStatic && inheritance.originOf(member) === 'own' && inheritance.counterparts(member).length === 0;
  const methods = members.filter((member) => member.kind === 'method' && !isHelper(member));
  const parameters = members.flatMap(({ kind, parameters: its }) => (kind === 'constructor' ? its : []));
  const dependencies = [...members.filter(isDependency), ...parameters].filter(
    (each) => !resolver.roleOfVariable(each),
  );
  const nodes = new Set([...methods, ...dependencies].map(({ node }) => node));
  return [...nodes].filter((node) => selection.has(node) && habits.fewHave(node)).length;
}

/** Habits that a fair share of the screens do without. Between two typical samples, the leaner copy is the safer. */
function contestedStatements(slice: Slice): number {
  const { selection, habits } = slice;
  const isContested = (statement: Node): boolean =>
    habits.mostDo(statement) && !habits.nearlyAllDo(statement) && barStepOf(statement) === undefined;
  return [...selection.statements].filter((each) => selection.has(each) && isContested(each)).length;
}

/** `if (user.isGuest)`, around something that had to stay. */
function rareConditions({ selection, habits, resolver }: Slice): number {
  const asksSample = (node: Node): boolean =>
    isName(node) && callNamedBy(node) !== undefined && resolver.declarationsOf(node).length > 0;
  const conditions = [...selection.statements].filter(
    (each) => isIf(each) && selection.has(each) && !selection.lifts.inPlaceOf(each),
  );
  return conditions.filter((each) => habits.fewHave(each) && descendants(field(each, 'condition')).some(asksSample))
    .length;
}

/** The values that whoever opens the new screen would have to pass. */
function openingArguments({ sample, selection }: Slice): number {
  return [...sample.roles]
    .flatMap(([{ members }, role]) => (isScreen(role) ? members : []))
    .filter(({ isStatic, node }) => isStatic && selection.has(node))
    .flatMap(({ parameters }) => parameters)
    .filter(({ node, type }) => !selection.drops(node) && !looksLike('contextType', type?.text)).length;
}

/** Steps for the top bar that the sample takes as many screens do, and that the copy could not. */
function lostBarSteps(slice: Slice): number {
  const { own } = slice.habits;
  const isInLayout: Partial<Record<BarStep, boolean>> = {
    title: own.shown.hasWrittenTitle,
    back: own.shown.arrow !== undefined && !slice.habits.screensHandleArrow,
  };
  const isLost = (step: BarStep): boolean => !isInLayout[step] && !takesBarStep(step, slice);
  return [...own.barSteps].filter((step) => step !== 'arrow' && slice.habits.manyTake(step) && isLost(step)).length;
}

export const baggageOf = (slice: Slice): number =>
  rareNames(slice) +
  RARE_MEMBER_WEIGHT * rareMembers(slice) +
  // A title that was worked out gives way to a literal, where the team may have a resource.
  slice.selection.titles.size +
  RARE_MEMBER_WEIGHT * slice.selection.replacements.size +
  CONTESTED_WEIGHT * contestedStatements(slice) +
  ARGUMENT_WEIGHT * (openingArguments(slice) + rareConditions(slice)) +
  LOST_BAR_STEP_WEIGHT * lostBarSteps(slice);
