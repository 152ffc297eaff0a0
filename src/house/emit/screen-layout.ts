import { styleOf } from '../../android/target';
import type { XmlElement } from '../../android/xml';
import { lowerFirst } from '../../base/files/text';
import { snakeCase } from '../../base/words';
import { withDescendants } from '../../edits/xml-element';
import type { TypeDeclaration } from '../../source/declarations';
import { resourcesIn } from '../../source/resources';
import { descendants } from '../../source/syntax';
import { ViewHabits } from '../compare/views';
import type { Role } from '../find/roles';
import { looksLike } from '../vocabulary';
import { NAME, placeholder } from '../placeholders';
import type { EmitContext } from './context';
import { isFlipper } from './containers';
import { emptyLayout } from './empty-layout';
import { layoutPattern } from './layout-name';
import { idOf } from '../find/layouts';
import { NeededViews } from './needed-views';
import { baseAnswersPull } from './refresh';
import { spinsUntilEnded } from '../compare/waiting-views';
import { LayoutTitle } from './layout-title';
import { DataBinding } from './data-binding';
import { AttributeValues } from './attribute-values';

export interface ScreenLayout {
  /** The sample's name for it, and the new one. */
  name: string;
  pattern: string;
  text: string;
}

const elementsOf = (root: XmlElement | undefined): XmlElement[] => (root ? withDescendants(root) : []);

function viewHabits({ habits, layouts }: EmitContext, role: Role | undefined, shown: string): ViewHabits {
  const others = habits.others.flatMap(({ sample, ownNames }) => {
    const [view] = [...sample.roles].find(([type, its]) => its === role && !type.isInterface) ?? [];
    const name = layouts.shownBy(descendants(view?.node), sample.name);
    const root = name === undefined ? undefined : layouts.whole(name, sample.name);
    return name !== undefined && root ? { name, elements: withDescendants(root), ownNames } : [];
  });
  return new ViewHabits(
    { name: shown, elements: elementsOf(layouts.whole(shown, habits.own.sample.name)), ownNames: habits.own.ownNames },
    others,
  );
}

/** `login_toolbar` and `loginToolbar` take the new name. */
function renamedId(id: string, screen: string): string {
  const bySnake = id.replace(
    new RegExp(`(?<=^|_)${snakeCase(screen).replaceAll('_', '_?')}(?=_|$)`),
    placeholder('snakeCase name'),
  );
  if (bySnake !== id) return bySnake;
  return id
    .replace(new RegExp(`(?<=[a-z_])${screen}(?![a-z])`), NAME)
    .replace(new RegExp(`^${lowerFirst(screen)}(?=[A-Z])`), placeholder('camelCase name'));
}

/** The layout that the view shows, then those that it may show in its place, such as `activity_login_dark`. */
export function screenLayouts(context: EmitContext, view: TypeDeclaration): ScreenLayout[] {
  const live = context.selection.liveNodes(view.node);
  const name = context.layouts.shownBy(live, context.sample.name);
  if (name === undefined) return [];
  const main = screenLayout(context, view, name);
  const variants = resourcesIn(live, 'layout')
    .map(({ text }) => text)
    .filter((each) => each.startsWith(`${name}_`) && !looksLike('partialLayout', each));
  return [
    main,
    ...variants.map((each) => ({
      ...screenLayout(context, view, each),
      pattern: main.pattern + each.slice(name.length),
    })),
  ];
}

function screenLayout(context: EmitContext, view: TypeDeclaration, name: string): ScreenLayout {
  const { sample, selection, layouts, renamer, target } = context;
  const live = selection.liveNodes(view.node);
  const role =
    sample.roles.get(view) === 'activity' || (sample.roles.get(view) === 'presenter' && sample.screen.hasActivity)
      ? 'activity'
      : 'fragment';
  const root = layouts.whole(name, sample.name);
  const usual = viewHabits(context, sample.roles.get(view), name);
  const needed = new NeededViews(context, view, root, usual);
  for (const element of elementsOf(root).filter((each) => needed.has(each))) {
    const id = idOf(element);
    if (id === undefined || needed.isKnownToOthers(element, id)) continue;
    if (renamedId(id, sample.name) !== id) renamer.ids.set(id, renamedId(id, sample.name));
  }
  const title = new LayoutTitle(context, root, usual, needed.barTitle);
  const binding = new DataBinding(context, root, live, needed.wanted);
  const values = new AttributeValues({ context, view, usual, needed, title, binding });
  const text = emptyLayout(root, {
    isNeeded: (element) => needed.has(element),
    isHiddenInside: (element) => needed.isHiddenInside(element),
    isFlipper: (element) => isFlipper(element, sample),
    isContent: (element, attribute) =>
      looksLike('contentAttribute', attribute) || attribute === title.attributeOf(element),
    contentOf: (element, attribute) => values.contentOf(element, attribute),
    missingTitle: (element) => title.missingFrom(element),
    isExtra: (element, attribute) => usual.isExtra(element, attribute),
    lookOf: (element, attribute) => values.lookOf(element, attribute),
    isUsualClass: (viewClass) => usual.peerCount === 0 || usual.mostUse(viewClass),
    variableName: (variable) => binding.variableName(variable),
    expressionOf: (element, attribute) => values.expressionOf(element, attribute),
    rename: (value) => renamer.fullName(value),
    idsAt: (element) => layouts.idsAt(element),
    renameId: (id) => renamer.ids.get(id) ?? id,
    backdrop: title.isOnWindow && !usual.backdrop?.startsWith('?') ? undefined : usual.backdrop,
    canRefresh: !elementsOf(root).some(spinsUntilEnded) || baseAnswersPull(context),
    fillsScreen: sample.screen.kind !== 'dialog',
    context: renamer.className(view),
    indent: styleOf(target, '.xml').indent.value,
  });
  const bindingClass = root?.children.find((each) => each.name === 'data')?.attributes.class;
  if (bindingClass !== undefined && !bindingClass.includes('.')) renamer.bindings.set(bindingClass, name);
  for (const included of layouts.ownIncludes(name, sample.name)) renamer.inlined.set(included, name);
  const isUsualWord = (word: string): boolean =>
    usual.peerCount < 2 || usual.nearlyAllAreNamedWith(word) || target.resourcePrefix.value.includes(word);
  return { name, pattern: layoutPattern(name, sample.name, role, isUsualWord), text };
}
