// The steps without which no screen runs. Where the sample takes one, the new screen must too.
import { assignmentOf, callOf, isThis, lastName, qualifierOf } from '../../source/expressions';
import { resourceKindOf } from '../../source/resources';
import { descendants, enclosing, isName, namesIn, type Node } from '../../source/syntax';
import type { Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { isDaggerRole, isScreen } from '../find/roles';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { NAME } from '../placeholders';
import { isLayoutOf } from '../slice/rules/calls';
import { rolesNamedIn } from '../slice/rules/rule';
import { findingAt, type Finding } from './finding';
import { simpleNameOf } from '../../source/header';
import { isClearlyMost } from '../compare/habits';

interface Step {
  name: string;
  /** One line of the code that takes the step. */
  example: string;
  /** What the new screen fails to do without it. */
  lack: string;
  isTakenBy: (node: Node, context: EmitContext) => boolean;
}

export const STEPS: Step[] = [
  {
    name: 'creates-presenter',
    example: 'new LoginPresenter()',
    lack: 'create its presenter',
    isTakenBy: (node, context) => rolesNamedIn(callOf(node)?.name, context).includes('presenter'),
  },
  {
    name: 'gives-view',
    example: 'presenter.attach(this)',
    lack: 'give the presenter its view',
    isTakenBy: (node, context) => {
      const { resolver } = context;
      const call = callOf(node);
      const position = call?.args.findIndex((each) => isThis(each) && isScreen(resolver.roleOf(each))) ?? -1;
      if (!call || position < 0 || resolver.roleOf(resolver.receiverOf(call)) !== 'presenter') return false;
      // A method of the sample's own may want only a Context.
      const parameters = resolver.targetsOf(call).flatMap((target) => target.parameters[position] ?? []);
      return parameters.every((parameter) => resolver.roleOfVariable(parameter) !== undefined);
    },
  },
  {
    name: 'injects',
    example: 'component.inject(this)',
    lack: 'inject itself',
    isTakenBy: (node, { sample }) => {
      const call = callOf(node);
      const name = call?.name.text.replace(sample.name, '') ?? '';
      const injects = /^inject(Members|Activity|Fragment)?$/.test(name) && (call?.args.some(isThis) ?? false);
      // An early ButterKnife calls it `inject` too.
      return injects && call?.receiver?.text !== 'ButterKnife';
    },
  },
  {
    name: 'sets-content',
    example: 'setContentView(layout)',
    lack: 'set its content view',
    isTakenBy: (node) => callOf(node)?.name.text === 'setContentView' && !callOf(node)?.receiver,
  },
  {
    name: 'builds-with-anko',
    example: 'fun AnkoContext<Fragment>.initView() { verticalLayout { } }',
    lack: 'build its root view, without which Anko throws',
    isTakenBy: (node) =>
      callOf(node) !== undefined &&
      enclosing(node).some(({ type, text }) => type === 'function_declaration' && /^[^{=]*\bAnkoContext</.test(text)),
  },
  {
    name: 'names-layout',
    example: 'frame.fillWith(R.layout.activity_login)',
    lack: 'show its layout',
    isTakenBy: (node, context) =>
      resourceKindOf(node) === 'layout' && isLayoutOf(context.sample.name, node.parent ?? node),
  },
];

export function lostSteps(context: EmitContext): Note[] {
  const { sample, selection } = context;
  const [all, live] = [sample.files.flatMap(({ root }) => descendants(root)), selection.liveNodes()];
  return STEPS.flatMap(({ lack, isTakenBy }) => {
    const taken = all.find((node) => isTakenBy(node, context));
    if (!taken || live.some((node) => isTakenBy(node, context))) return [];
    return findingAt(context, taken, `${NAME} does not ${lack}, as ${sample.name} does here.`, 'Add the same to it.');
  });
}

/** A field that kept code reads, and that only dropped code filled. */
export function unfilledFields(context: EmitContext): Note[] {
  const { sample, selection, resolver, renamer } = context;
  const live = selection.liveNodes();
  const fieldsAt = (name: Node | undefined): Node[] =>
    name && isName(name) ? resolver.declarationsOf(name).map(({ node }) => node) : [];
  const filledIn = (nodes: Node[]): Node[] =>
    nodes.flatMap((node) => {
      const assignment = assignmentOf(node);
      return assignment?.value.text === 'null' ? [] : fieldsAt(lastName(assignment?.target));
    });
  const once = new Set(filledIn(sample.files.flatMap(({ root }) => descendants(root))));
  const now = new Set(filledIn(live));
  const read = new Set(live.flatMap(fieldsAt));
  return [...resolver.members.values()]
    .filter(({ node, value }) => read.has(node) && once.has(node) && !now.has(node) && !value)
    .filter(({ type, modifiers }) => !looksLike('plainValueType', type?.text) && !modifiers.includes('@Inject'))
    .map(({ node, name, owner }) => {
      const message = `${renamer.typeName(owner)} uses ${name}, and nothing assigns it.`;
      return findingAt(context, node, message, `Assign it, as ${sample.name} does.`);
    });
}

/** `layouts` holds the texts of the new screen's layouts. */
export function unshownFragment(context: EmitContext, layouts: string[]): Note[] {
  const { sample, selection, renamer } = context;
  const [activity, fragment] = [partOf(sample, 'activity'), partOf(sample, 'fragment')];
  if (!activity || !fragment) return [];
  // A method that now gives an empty list of pages shows none of those that it makes.
  const stubbed = activity.members
    .filter(({ node }) => selection.results.has(node))
    .flatMap(({ body }) => descendants(body));
  const names = selection.liveNodes(activity.node).filter((node) => isName(node) && !stubbed.includes(node));
  const isInCode = names.some((name) => rolesNamedIn(name, context).includes('fragment'));
  if (isInCode || layouts.some((text) => text.includes(`name="${renamer.className(fragment)}"`))) return [];
  const message = `${renamer.typeName(activity)} does not show ${renamer.typeName(fragment)} yet.`;
  return [findingAt(context, activity.node, message, 'Add the Fragment to it, or generate with --no-activity.')];
}

/** A presenter that hands itself to its view, and that only a host outside the sample creates. */
export function uncreatedPresenter(context: EmitContext, wiring: string[]): Note[] {
  const { sample, selection, renamer, resolver } = context;
  const [presenter] = [...sample.roles].find(([type, role]) => role === 'presenter' && !type.isInterface) ?? [];
  if (!presenter || wiring.some((text) => text.includes(`${renamer.typeName(presenter)}(`))) return [];
  const givesItself = (node: Node): boolean => {
    const [call, assignment] = [callOf(node), assignmentOf(node)];
    const name = call?.name ?? lastName(assignment?.target);
    const values = call?.args ?? [assignment?.value ?? []].flat();
    if (!name || !values.some(isThis) || !/presenter$/i.test(name.text)) return false;
    const role = resolver.roleOf(qualifierOf(name));
    return role === 'view' || isScreen(role);
  };
  const handover = selection.liveNodes(presenter.node).find(givesItself);
  const views = [...sample.roles].flatMap(([type, role]) => (isScreen(role) ? type : []));
  const isSupplied = views
    .flatMap(({ members }) => members)
    .filter((member) => [member, ...member.parameters].some((each) => resolver.roleOfVariable(each) === 'presenter'))
    .some(
      ({ value, modifiers }) =>
        (value && value.text !== 'null') || modifiers.some((each) => each.startsWith('@Inject')),
    );
  // A base may create the class that is named in the header.
  const makers = views.flatMap(({ node, supertypes }) => [
    ...descendants(node).flatMap((each) => callOf(each)?.name ?? []),
    ...supertypes.flatMap((each) => descendants(each.node)),
  ]);
  const isMadeByView = makers.some((name) => resolver.typeNamed(name) === presenter);
  if (!handover || isSupplied || isMadeByView) return [];
  const message = `Nothing creates ${renamer.typeName(presenter)}: ${presenter.name} is created by the screen that shows ${sample.name}.`;
  return [findingAt(context, handover, message, 'Create it where you show the new screen, and pass it the view.')];
}

function namesItsPresenter({ roles }: Sample): boolean {
  const named = [...roles].flatMap(([{ node }, role]) => (isScreen(role) ? namesIn(node) : []));
  return [...roles].some(([{ name }, role]) => role === 'presenter' && named.includes(name));
}

/** A sample may have a presenter, and do without it. */
export function unusedPresenter(context: EmitContext, wiring: string[]): Note[] {
  const { sample, selection, renamer } = context;
  const presenter = partOf(sample, 'presenter');
  if (!presenter || wiring.some((text) => text.includes(renamer.typeName(presenter)))) return [];
  const users = [...sample.roles].flatMap(([{ node }, role]) => (isScreen(role) || isDaggerRole(role) ? node : []));
  const names = users.flatMap((node) => selection.liveNodes(node)).filter(isName);
  if (names.some((name) => rolesNamedIn(name, context).includes('presenter'))) return [];
  const givesNone = selection.liveNodes().some(({ text }) => /Presenter\(\)[^{=]*(\{\s*return|=) null\b/.test(text));
  const usingTheirs = context.habits.peers.filter(namesItsPresenter).length;
  if (!givesNone && !isClearlyMost(usingTheirs, context.habits.peers.length)) return [];
  const message = `${NAME} does not use its presenter, since ${sample.name} does not either.`;
  return [findingAt(context, presenter.node, message, 'Create it, and give it the view.')];
}

/** A sample may have an interface for its view, and not implement it. */
export function unimplementedView(context: EmitContext): Finding[] {
  const { sample, habits, renamer } = context;
  const isImplemented = ({ roles }: Sample): boolean => {
    const implemented = [...roles.keys()].flatMap(({ supertypes }) => supertypes.map(({ name }) => simpleNameOf(name)));
    return [...roles].some(([{ name }, role]) => role === 'view' && implemented.includes(name));
  };
  const view = partOf(sample, 'view');
  if (!view?.isInterface || isImplemented(sample)) return [];
  if (!isClearlyMost(habits.peers.filter(isImplemented).length, habits.peers.length)) return [];
  const message = `Nothing implements ${renamer.typeName(view)}, since nothing implements ${view.name} either.`;
  return [findingAt(context, view.node, message, 'Make the screen implement it.')];
}
