// What a view that stays gets in place of the sample's text, picture, colour or handler. Undefined stands for nothing.
import type { XmlElement } from '../../android/xml';
import type { TypeDeclaration } from '../../source/declarations';
import { isBackArrow, isBar } from '../compare/bar-views';
import { framesPage, type ViewHabits } from '../compare/views';
import { TITLE } from '../placeholders';
import { looksLike } from '../vocabulary';
import type { EmitContext } from './context';
import type { DataBinding } from './data-binding';
import type { LayoutTitle } from './layout-title';
import type { NeededViews } from './needed-views';
import { keptMethodName } from './layout-methods';

/** What is known of one layout. */
interface LayoutFacts {
  context: EmitContext;
  /** The class that shows it. */
  view: TypeDeclaration;
  usual: ViewHabits;
  needed: NeededViews;
  title: LayoutTitle;
  binding: DataBinding;
}

export class AttributeValues {
  constructor(private readonly facts: LayoutFacts) {}

  contentOf(element: XmlElement, attribute: string): string | undefined {
    const { context, view, usual, needed, title } = this.facts;
    const value = element.attributes[attribute];
    if (attribute === title.attributeOf(element)) return title.like(value);
    if (attribute.endsWith('onClick'))
      return keptMethodName(value ?? '', [view, ...context.inheritance.bases(view)], context);
    const isTitle = this.isTitleText(element, attribute);
    const isOfArrow = isBackArrow(element) || needed.arrowParts.some(({ start }) => start === element.start);
    if (isOfArrow && !isTitle) return value;
    const vote = usual.voteOn(element, attribute);
    // The parser trims the blank that keeps a bar from showing the app's name.
    if (vote === 'same' && !isTitle) return value || (attribute.endsWith(':title') ? ' ' : '');
    const isText = /(:text|(?<!sub)title(_?text)?)$/i.test(attribute) && !/^(true|false)$/.test(value ?? '');
    // The others may give their bar its title in code, or in another attribute.
    const isOnBar =
      looksLike('barView', element.name) || framesPage(element) || element.start === needed.barTitle?.start;
    return isText && (vote !== 'rare' || isOnBar) ? title.like(value) : undefined;
  }

  lookOf(element: XmlElement, attribute: string): string | undefined {
    const { usual, title } = this.facts;
    const value = element.attributes[attribute];
    if (title.isOn(element)) return value;
    // Without a picture there is nothing to tap.
    const isTapped = attribute.endsWith(':navigationIcon') && this.listensToBarsArrow();
    return usual.usualLook(element, attribute) ?? (isTapped ? value : undefined);
  }

  /** For an attribute whose value is an expression of data binding. */
  expressionOf(element: XmlElement, attribute: string): string | undefined {
    if (attribute === 'android:onClick') return this.facts.binding.clickOn(element);
    const isTitle = this.isTitleText(element, attribute) || (isBar(element) && attribute === 'app:title');
    return isTitle ? TITLE : undefined;
  }

  private isTitleText({ start }: XmlElement, attribute: string): boolean {
    return start === this.facts.needed.barTitle?.start && attribute === 'android:text';
  }

  private listensToBarsArrow(): boolean {
    const { context, view } = this.facts;
    return context.selection.liveNodes(view.node).some(({ text }) => text === 'setNavigationOnClickListener');
  }
}
