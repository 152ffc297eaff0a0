// Signs that another sample may give a better screen. They are too weak for a warning.
import { withDescendants } from '../../edits/xml-element';
import { callOrAssignmentOf } from '../../source/expressions';
import { descendants, isName, type Node } from '../../source/syntax';
import { isNearlyAll } from '../compare/habits';
import { annotationsOf, type Profile, type Trait } from '../compare/profile';
import type { EmitContext } from '../emit/context';
import { isStockView } from '../find/layouts';
import { isDaggerRole, isScreen } from '../find/roles';
import type { Sample } from '../find/sample';
import { TITLE } from '../placeholders';
import { looksLike } from '../vocabulary';
import type { Written } from './check';

interface Doubt {
  name: string;
  /** One line of the code that raises it. */
  example: string;
  isRaised: (context: EmitContext, written: Written) => boolean;
}

export const DOUBTS: Doubt[] = [
  { name: 'untitled', example: 'setTitle(user.name), which went, where others have a title', isRaised: isUntitled },
  {
    name: 'presenter-built-otherwise',
    example: 'class LoginPresenter, where the others are @InjectViewState or extend BasePresenter',
    isRaised: isPresenterBuiltOtherwise,
  },
  { name: 'rare-supertype', example: 'interface LoginView extends PinPadView', isRaised: hasRareSupertype },
  { name: 'rare-widget', example: '<com.shop.SearchToolbar>, which few layouts have', isRaised: hasRareWidget },
  {
    name: 'lacks-presenter-step',
    example: 'presenter.router = parent.router, which most screens have',
    isRaised: lacksPresenterStep,
  },
];

function isUntitled({ habits, renamer }: EmitContext, { sources, layouts, wiring }: Written): boolean {
  const hasTitle = renamer.strings.size > 0 || [...sources, ...layouts, ...wiring].some((text) => text.includes(TITLE));
  const titled = habits.others.filter(({ barSteps }) => barSteps.has('title')).length;
  return !hasTitle && titled >= 2 && titled * 4 >= habits.others.length;
}

function isPresenterBuiltOtherwise({ habits: { own, others } }: EmitContext): boolean {
  if (others.length < 2) return false;
  const lacks = (lender: Profile): boolean =>
    [...lender.sample.roles]
      .flatMap(([type, role]) =>
        role === 'presenter' ? [...annotationsOf(type), ...type.supertypes.map(({ node }) => node)] : [],
      )
      .flatMap((node) => lender.traits.get(node) ?? [])
      .some((trait) => !own.has(trait) && isNearlyAll(others.filter((each) => each.has(trait)).length, others.length));
  return others.some(lacks);
}

function hasRareSupertype({ sample, selection, habits, resolver }: EmitContext): boolean {
  const isPart = (node: Node): boolean =>
    descendants(node).some((name) => isName(name) && name.start === node.start && resolver.typeNamed(name));
  return [...sample.roles]
    .flatMap(([type, role]) => (habits.canCompare(role) && !isDaggerRole(role) ? type.supertypes : []))
    .some(({ node }) => !selection.drops(node) && habits.fewHave(node) && !isPart(node));
}

function hasRareWidget({ habits: { peers } }: EmitContext, { layouts }: Written): boolean {
  const isWidget = (name: string): boolean =>
    !isStockView({ name }) || (looksLike('pageView', name) && !name.endsWith('ScrollView'));
  const usersOf = (name: string): Sample[] =>
    peers.filter(({ views }) => views.flatMap(withDescendants).some((view) => view.name === name));
  const classes = layouts.flatMap((text) => text.match(/(?<=<)[\w.]+/g) ?? []);
  return classes.filter(isWidget).some((name) => usersOf(name).length * 3 < peers.length);
}

const SET_UP_HOOK = /^on_(create|view|start|resume|stop|destroy|detach|attach)|presenter/;

function isPresenterStep({ role, forms, hooks }: Trait): boolean {
  const isOnPresenter = forms.some((form) => form.startsWith('does presenter '));
  return isScreen(role) && isOnPresenter && hooks.some((hook) => SET_UP_HOOK.test(hook));
}

function lacksPresenterStep({ habits }: EmitContext, { sources }: Written): boolean {
  const isLacked = (peer: Profile, statement: Node, trait: Trait): boolean => {
    if (!isPresenterStep(trait) || habits.own.has(trait) || !habits.mostOthersDo(peer, statement)) return false;
    const step = new RegExp(`\\.${callOrAssignmentOf(statement)?.name.text ?? ''}\\b`);
    return !sources.some((text) => step.test(text));
  };
  return habits.others.some((peer) => [...peer.traits].some(([statement, trait]) => isLacked(peer, statement, trait)));
}

export const doubtsAbout = (context: EmitContext, written: Written): string[] =>
  DOUBTS.filter(({ isRaised }) => isRaised(context, written)).map(({ name }) => name);
