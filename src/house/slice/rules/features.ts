// Statements that most screens may have, and that still belong to a feature: half of an app can be lists or forms.
import { escapeRegExp } from '../../../base/files/text';
import type { Member } from '../../../source/declarations';
import { assignmentOf, callOf, callOrAssignmentOf, isThis, lastName, unwrap } from '../../../source/expressions';
import { resourcesIn } from '../../../source/resources';
import { descendants, isName, namedChildren, namesIn, type Node } from '../../../source/syntax';
import type { XmlElement } from '../../../android/xml';
import { barStepOf } from '../../compare/bar-steps';
import { isDependency } from '../../compare/profile';
import { viewVariablesOf } from '../../compare/view-variables';
import { ownViewsOf } from '../../find/layouts';
import { isScreen } from '../../find/roles';
import { looksLike } from '../../vocabulary';
import { startsWaiting } from '../half-habits';
import type { Portability } from '../portability';
import { isDeferred, subjectOf } from '../statements';
import { namesArrow, namesView } from '../views-in-code';
import { matchesAny, ownerRoleOf, type Rule, type RuleContext } from './rule';
import { isMost } from '../../compare/habits';
import { isRefresher } from '../../compare/waiting-views';
import { withDescendants } from '../../../edits/xml-element';

interface Site {
  statement: Node;
  member: Member;
  /** What it acts on, and the method or the property that it uses on that. */
  subject?: Node;
  action: string;
  /** Whether it is in a method such as `hideProgress()`, which an interface asks of the view. */
  isAnswer: boolean;
  portability: Portability;
}

export const FEATURE_RULES: Rule<Site>[] = [
  {
    name: 'starts-waiting',
    example: 'showLoading()',
    matches: ({ statement, member }) => startsWaiting(statement, member),
  },
  {
    // It is what the sample does when its input is missing, and the new screen has none.
    name: 'leaves-at-once',
    example: 'if (hasId()) { show(); return; } Log.e(TAG, "no id"); finish();',
    matches: leavesAtOnce,
  },
  { name: 'unfinished', example: 'TODO("not implemented")', matches: ({ action }) => action === 'TODO' },
  {
    // The base's shows a spinner, which only the sample's own override ended.
    name: 'starts-own-load',
    example: 'loadData(), where the screen overrides that',
    matches: ({ statement }, { resolver, inheritance }) => {
      const call = callOf(unwrap(statement));
      const overrides = call && !call.receiver ? resolver.targetsOf(call) : [];
      const inBase = overrides.flatMap((each) => inheritance.inherited(each)?.body ?? []);
      return inBase.flatMap(namesIn).some((name) => looksLike('waitingState', name));
    },
  },
  {
    // The new screen loads nothing, so a pull would spin for ever.
    name: 'listens-to-pull',
    example: 'refresh.setOnRefreshListener(this)',
    matches: ({ action }) => action === 'setOnRefreshListener',
  },
  {
    name: 'serves-rare-refresher',
    example: 'refresh.setRefreshing(false), where most screens have no list to pull',
    matches: (site, context) => {
      const view = ownViewAt(site, context);
      if (!view || !isRefresher(view)) return false;
      const { others } = context.habits;
      return !isMost(others.filter(({ shown }) => shown.visible.some(isRefresher)).length, others.length);
    },
  },
  {
    name: 'changes-own-control',
    example: 'submit.setEnabled(false)',
    matches: (site, context) =>
      looksLike('controlView', ownViewAt(site, context)?.name) && !isUsualBarButton(site, context),
  },
  {
    name: 'listens-to-own-view',
    example: 'card.setOnClickListener { presenter.open() }',
    matches: (site, context) =>
      /listener|click|changed/i.test(site.action) &&
      !/navigation/i.test(site.action) &&
      !!ownViewAt(site, context) &&
      !isUsualBarButton(site, context),
  },
  {
    // The new screen's name would make no message.
    name: 'own-message',
    example: 'void showError() { toast(R.string.cart_failed); }',
    matches: ({ statement, isAnswer }, { habits }) =>
      isAnswer &&
      barStepOf(statement) !== 'title' &&
      resourcesIn(descendants(statement), 'string').some(({ text }) => !habits.mostUse(text)),
  },
  {
    name: 'list-without-rows',
    example: 'list.setHasFixedSize(true)',
    matches: ({ subject, isAnswer, portability }) => !isAnswer && !!subject && portability.needsOwnAdapter(subject),
  },
];

/** These bring machinery along, so they are habits only where nearly all screens have them. */
export const MACHINERY_RULES: Rule<Site>[] = [
  {
    name: 'screen-as-listener',
    example: 'validator.setListener(this)',
    matches: ({ statement, action, member }, { inheritance }) =>
      /listener|callback/i.test(action) &&
      (callOrAssignmentOf(statement)?.values.some(isThis) ?? false) &&
      inheritance.droppedSupertypes(member.owner).length > 0,
  },
  {
    name: 'inflates-menu',
    example: 'inflater.inflate(R.menu.done, menu)',
    matches: ({ statement }) => resourcesIn(descendants(statement), 'menu').length > 0,
  },
  {
    name: 'gives-adapter',
    example: 'list.setAdapter(new ArrayAdapter<>(this, row))',
    matches: (site, context) => /^(setAdapter|adapter)$/.test(site.action) && !!ownViewAt(site, context),
  },
  { name: 'starts-request', example: 'useCase.load().subscribe(this::show)', matches: startsRequest },
  { name: 'needs-filled-field', example: 'connection.close()', matches: needsFilledField },
];

export function servesFeature(
  statement: Node,
  member: Member,
  portability: Portability,
  context: RuleContext,
): boolean {
  const isInView = isScreen(ownerRoleOf(member, context));
  const site: Site = {
    statement,
    member,
    subject: subjectOf(statement),
    action: callOrAssignmentOf(statement)?.name.text ?? '',
    isAnswer: isInView && (context.inheritance.inherited(member)?.owner.isInterface ?? false),
    portability,
  };
  if (matchesAny(FEATURE_RULES, site, context)) return true;
  if (site.isAnswer || barStepOf(statement) !== undefined || context.habits.nearlyAllDo(statement)) return false;
  return matchesAny(MACHINERY_RULES, site, context);
}

/** The view of the sample's own layout that the statement acts on. The arrow and the title are the house's. */
function ownViewAt({ subject }: Site, context: RuleContext): XmlElement | undefined {
  if (!subject || namesArrow(subject, context)) return undefined;
  const views = context.sample.views.flatMap(ownViewsOf);
  return views.find((view) => view !== context.habits.own.shown.title && namesView(subject, view, context));
}

/** A button of the top bar, such as the drawer's, that nearly all screens set up alike. */
function isUsualBarButton(site: Site, context: RuleContext): boolean {
  const { bar } = context.habits.own.shown;
  const view = ownViewAt(site, context);
  return !!bar && !!view && withDescendants(bar).includes(view) && context.habits.nearlyAllDo(site.statement);
}

function fieldNamed(name: Node | undefined, { resolver }: RuleContext): Member | undefined {
  const [declaration] = name ? resolver.declarationsOf(name) : [];
  const member = declaration && resolver.members.get(declaration.node);
  return member?.kind === 'field' && !resolver.roleOfVariable(member) ? member : undefined;
}

function leavesAtOnce({ statement, member }: Site): boolean {
  if (!/^on(Create|ViewCreated)$/.test(member.name) || statement.parent !== member.body) return false;
  const leaves = (node: Node | undefined): boolean => looksLike('leaveMethod', node && callOf(unwrap(node))?.name.text);
  const siblings = namedChildren(member.body);
  return (
    leaves(statement) || (looksLike('logCall', statement.text) && leaves(siblings[siblings.indexOf(statement) + 1]))
  );
}

function startsRequest({ statement, member }: Site, context: RuleContext): boolean {
  if (ownerRoleOf(member, context) !== 'presenter') return false;
  const hasCallback = descendants(statement).some((node) => isDeferred(node) || node.type === '::');
  return hasCallback && descendants(statement, isDeferred).some((node) => isName(node) && fieldNamed(node, context));
}

function needsFilledField({ statement, subject, member: { owner } }: Site, context: RuleContext): boolean {
  const field = fieldNamed(subject ?? lastName(assignmentOf(unwrap(statement))?.target), context);
  if (!field || isDependency(field) || (field.value?.text ?? 'null') !== 'null') return false;
  const isView = viewVariablesOf(owner).has(field.name) || looksLike('bindingClass', field.type?.text.replace('?', ''));
  // An empty holder, such as `new CompositeDisposable()`, does nothing by being there.
  const emptyHolder = new RegExp(`\\b${escapeRegExp(field.name)} = (new )?[A-Z][\\w.<>]*\\(\\)(?![.{])`);
  return !isView && !emptyHolder.test(owner.node.text);
}
