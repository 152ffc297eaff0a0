// Signs that another sample may give a better screen. They are too weak for a warning.
import { isNearlyAll } from '../compare/habits';
import { annotationsOf, Profile } from '../compare/profile';
import type { EmitContext } from '../emit/context';
import { TITLE } from '../placeholders';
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

export const doubtsAbout = (context: EmitContext, written: Written): string[] =>
  DOUBTS.filter(({ isRaised }) => isRaised(context, written)).map(({ name }) => name);
