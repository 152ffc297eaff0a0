// Which views of the sample's layout the new screen, or one of its bases, would miss.
import type { XmlElement } from '../../android/xml';
import { snakeCase } from '../../base/words';
import { withDescendants } from '../../edits/xml-element';
import type { TypeDeclaration } from '../../source/declarations';
import { isDeclaredName, qualifierOf } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { descendants, isName, type Node } from '../../source/syntax';
import type { ViewHabits } from '../compare/views';
import { idOf, includedBy, rootViewOf } from '../find/layouts';
import { isScreen } from '../find/roles';
import { looksLike } from '../vocabulary';
import {
  arrowIn,
  barIn,
  hasWrittenText,
  headingIn,
  isBackArrow,
  isBar,
  isStatusStrip,
  visibleViews,
} from '../compare/bar-views';
import { isAmong } from '../compare/shown';
import type { EmitContext } from './context';
import { isHidden, isRefresher, showsSpinner } from '../compare/waiting-views';
import { partOf } from '../find/sample';
import { idsOfHelpers } from './helper-views';
import { simpleNameOf } from '../../source/header';
import { boundMethodName } from './data-binding';

const SYNTHETIC_LAYOUT = /(?<=kotlinx\.android\.synthetic\.\w+\.)\w+/g;

/** The ids of the views that it is placed against. */
const anchorsOf = ({ attributes }: XmlElement): string[] =>
  Object.entries(attributes).flatMap(([key, value]) => (key === 'android:id' ? [] : (value.split('id/')[1] ?? [])));

/** It cannot be seen, and only places others. */
const isGuide = ({ name }: XmlElement): boolean => name.endsWith('Guideline');

export class NeededViews {
  /** The words by which kept code and the bases reach a view. */
  readonly wanted: Set<string>;
  readonly barTitle: XmlElement | undefined;
  /** The back arrow that stays, with the picture or the word inside it. */
  readonly arrowParts: XmlElement[];
  private readonly bar: XmlElement | undefined;
  private readonly ofSharedCode: Set<string>;
  private readonly elements: XmlElement[];

  constructor(
    private readonly context: EmitContext,
    private readonly view: TypeDeclaration,
    root: XmlElement | undefined,
    private readonly usual: ViewHabits,
  ) {
    const { sample, selection, inheritance } = context;
    this.elements = root ? withDescendants(root) : [];
    this.ofSharedCode = new Set([
      ...inheritance.bases(view).flatMap((base) => this.viewNames(descendants(base.node), base)),
      ...idsOfHelpers(selection.liveNodes(view.node), context),
    ]);
    // The view may be a class of its own, and a presenter may look a view up.
    const users = [...sample.roles].flatMap(([type, role]) => (type === view || !isScreen(role) ? type : []));
    const ofOwnCode = users.flatMap((type) => this.viewNames(selection.liveNodes(type.node), type));
    this.wanted = new Set([...ofOwnCode, ...this.ofSharedCode]);
    this.bar = root && context.habits.keepsBar ? this.barOf(root) : undefined;
    const stays = (group: XmlElement): boolean => withDescendants(group).some((each) => this.isNeededByItself(each));
    const heading = root && !this.isBelowHostsBar() ? headingIn(root, hasWrittenText) : undefined;
    this.barTitle = heading && (stays(heading.bar) || context.habits.manyTake('title')) ? heading.title : undefined;
    const arrow = root && arrowIn(root);
    this.arrowParts = arrow && stays(arrow) ? withDescendants(arrow) : [];
  }

  has(element: XmlElement): boolean {
    if (isGuide(element) && this.placesKeptView(element)) return true;
    if (isStatusStrip(element) && this.elements.some((each) => isBar(each) && !isStatusStrip(each) && this.has(each)))
      return true;
    return (
      element === this.bar ||
      element === this.barTitle ||
      this.arrowParts.includes(element) ||
      this.isNeededByItself(element)
    );
  }

  /** Whether code that is not copied knows the view by its id. */
  isKnownToOthers(element: XmlElement, id: string): boolean {
    return isAmong(this.ofSharedCode, id) || this.context.habits.mostUse(id) || this.servesLibrary(element);
  }

  /** The bar, or the `<include>` that brings it. A lone arrow or title is kept by itself, where it is of use. */
  private barOf(root: XmlElement): XmlElement | undefined {
    const bar = this.isBelowHostsBar() ? undefined : barIn(this.context.layouts.expanded(root));
    if (!bar || isBackArrow(bar) || bar.name.endsWith('TextView')) return undefined;
    const holder = this.elements.find(
      (element) => element.name === 'include' && this.context.layouts.brings(element, bar),
    );
    // One that no other screen includes comes whole, with the sample's controls.
    const isShared = (include: XmlElement): boolean =>
      this.context.habits.others.some(({ shown }) => shown.included.has(includedBy(include) ?? ''));
    if (holder) return isShared(holder) ? holder : undefined;
    return this.elements.find(({ attributes }) => attributes === bar.attributes);
  }

  /** In a Fragment whose own Activity has the bar, a heading is that of a section. */
  private isBelowHostsBar(): boolean {
    const { sample, layouts } = this.context;
    const host = partOf(sample, 'activity');
    const shown = host && host !== this.view ? layouts.viewOf(host, sample.name) : undefined;
    return shown !== undefined && visibleViews(shown).some(({ name }) => looksLike('barView', name));
  }

  private placesKeptView(guide: XmlElement): boolean {
    const placed = this.elements.filter((view) => anchorsOf(view).includes(idOf(guide) ?? ''));
    return placed.some((view) => !isGuide(view) && this.has(view));
  }

  private hasOwnText(view: XmlElement): boolean {
    return hasWrittenText(view) && this.usual.voteOn(view, 'android:text') !== 'same';
  }

  private isNeededByItself(element: XmlElement): boolean {
    const { renamer, layouts } = this.context;
    const { attributes } = element;
    const hasPlatformId = attributes['android:id']?.startsWith('@android:') ?? false;
    const className = attributes['android:name'] ?? attributes.class ?? element.name;
    const showsPart = renamer.fullName(className) !== className;
    if (hasPlatformId || showsPart || this.isHabit(element) || this.servesLibrary(element)) return true;
    if (this.isRepeatedInclude(element)) return isAmong(this.wanted, idOf(element));
    return layouts.idsAt(element).some((each) => isAmong(this.wanted, each));
  }

  /** The ids inside are not unique, so a base that looks one up does not mean this one. */
  private isRepeatedInclude(element: XmlElement): boolean {
    const layout = includedBy(element);
    return layout !== undefined && this.elements.some((each) => each !== element && includedBy(each) === layout);
  }

  /** A control that no code listens to is no habit, however many screens have it. Nor is the picture, label or rule beside it. */
  private isHabit(element: XmlElement): boolean {
    if (!this.usual.mostHave(element) || isRefresher(element)) return false;
    if (looksLike('backControl', idOf(element))) return true;
    if (element.attributes['android:onClick'] !== undefined) return isBackArrow(element) || this.isAnswered(element);
    if (this.isFilledByFeature(element) || isGuide(element) || this.isStray(element)) return false;
    const isControl = ({ name }: XmlElement): boolean => looksLike('controlView', name);
    const isBeside = (other: XmlElement): boolean =>
      anchorsOf(element).includes(idOf(other) ?? '') || anchorsOf(other).includes(idOf(element) ?? '');
    const isIdle = (other: XmlElement): boolean =>
      isControl(other) && !isBackArrow(other) && !isAmong(this.wanted, idOf(other) ?? '');
    const isTrim =
      /^(\w*(Image|Text))?View$/.test(simpleNameOf(element.name)) && !looksLike('titleView', idOf(element));
    return !isControl(element) && !(isTrim && this.elements.filter(isIdle).some(isBeside));
  }

  /** With data binding, a tap may go to a method that the new screen does without. */
  private isAnswered(view: XmlElement): boolean {
    if (!view.attributes['android:onClick']?.startsWith('@{')) return true;
    const [root] = this.elements;
    return root !== undefined && boundMethodName(view, root, this.context) !== undefined;
  }

  /** A view that is known only by its looks, below the heading: a label of a form, or a rule inside a card. */
  private isStray(element: XmlElement): boolean {
    if (idOf(element) !== undefined || element.children.length > 0 || isBar(element) || element.name === 'include')
      return false;
    if (this.hasOwnText(element)) return this.elements.find((view) => this.hasOwnText(view)) !== element;
    const parent = this.elements.find(({ children }) => children.includes(element));
    const isPlain = !Object.keys(element.attributes).some((name) => /:(text|src|srcCompat)$/.test(name));
    const isInBar = parent !== undefined && withDescendants(parent).some((each) => isBar(each) || isBackArrow(each));
    return /^(Text)?View$/.test(element.name) && isPlain && !isInBar && parent !== rootViewOf(this.elements[0]);
  }

  /** A text, a picture or a list that dropped code filled or hid, or a heading of the sample's below the bar. */
  private isFilledByFeature(element: XmlElement): boolean {
    const id = idOf(element);
    const isList = /(Recycler|List|Grid)View$/.test(element.name) && !looksLike('stateViewId', id);
    if (!isList && !/(Text|Image)View$/.test(element.name)) return false;
    if (looksLike('titleView', id)) return false;
    if (
      this.hasOwnText(element) &&
      this.elements.some((each) => isBar(each) && !withDescendants(each).includes(element))
    )
      return true;
    return id !== undefined && isAmong(this.context.habits.own.words, id);
  }

  /** Whether hiding is left to the views inside this one, which kept code could not show in a hidden parent. */
  isHiddenInside(element: XmlElement): boolean {
    const isWanted = (view: XmlElement): boolean => isAmong(this.wanted, idOf(view) ?? '');
    if (isWanted(element)) return false;
    const included = this.context.layouts.root(includedBy(element) ?? '');
    if (!included) return withDescendants(element).some(isWanted);
    return withDescendants(included).some(isHidden) && !showsSpinner(included);
  }

  /** With no other layout to go by, an id that the sample's code never names may be for a base that cannot be read. */
  private servesLibrary(element: XmlElement): boolean {
    const { habits, inheritance, sample } = this.context;
    const id = idOf(element);
    const { libraries } = inheritance.hierarchyOf(this.view);
    if (id === undefined || libraries.length === 0) return false;
    if (looksLike('stateViewId', id) && libraries.some((name) => looksLike('stateViewBase', name))) return true;
    const hasEvidence = this.usual.peerCount >= 2 || !isScreen(sample.roles.get(this.view));
    if (hasEvidence) return false;
    if (looksLike('stateViewId', id)) return true;
    const isSamples = snakeCase(id).includes(snakeCase(sample.name)) || looksLike('controlView', element.name);
    const isAnchor = this.elements.some((each) => anchorsOf(each).includes(id));
    return !isSamples && !isAnchor && !isAmong(habits.own.words, id) && element.children.length === 0;
  }

  /** `R.id.x`, `binding.x`, or the `x` of a layout whose synthetics the file imports. */
  private viewNames(nodes: Node[], { file }: TypeDeclaration): string[] {
    const imported = file.text.match(SYNTHETIC_LAYOUT) ?? [];
    const synthetics = new Set(imported.flatMap((layout) => [...this.context.layouts.idsOf(layout)]));
    const usesBinding = nodes.some(({ text }) => looksLike('bindingBlock', text));
    const isVariable = (name: Node): boolean =>
      isDeclaredName(name) || this.context.resolver.declarationsOf(name).length > 0;
    const isView = (name: Node): boolean =>
      ((usesBinding || synthetics.has(name.text)) && !isVariable(name)) ||
      looksLike('bindingVariable', qualifierOf(name)?.text);
    return [...resourcesIn(nodes, 'id'), ...nodes.filter((node) => isName(node) && isView(node))].map(
      ({ text }) => text,
    );
  }
}
