// The new screen's title, where its layout shows it.
import type { XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import { callOrAssignmentOf } from '../../source/expressions';
import type { Node } from '../../source/syntax';
import { hasWrittenText, isBackArrow, isBar } from '../compare/bar-views';
import type { ViewHabits } from '../compare/views';
import { isStockView } from '../find/layouts';
import { TITLE } from '../placeholders';
import { subjectOf } from '../slice/statements';
import { takesBarStep } from '../slice/top-bar';
import { namesView } from '../slice/views-in-code';
import { looksLike } from '../vocabulary';
import type { EmitContext } from './context';
import { stringNameIn } from './own-strings';

export class LayoutTitle {
  /** The title's view and the groups that hold it, outermost first. */
  private readonly around: XmlElement[];
  /** The nearest of those groups that has a background. */
  private readonly ground: XmlElement | undefined;
  private readonly isShownElsewhere: boolean;

  constructor(
    private readonly context: EmitContext,
    root: XmlElement | undefined,
    private readonly usual: ViewHabits,
    view: XmlElement | undefined,
  ) {
    const holdsView = (group: XmlElement): boolean => withDescendants(group).some(({ start }) => start === view?.start);
    this.around = root && view ? withDescendants(root).filter(holdsView) : [];
    this.ground = this.around.slice(0, -1).findLast(({ attributes }) => 'android:background' in attributes);
    this.isShownElsewhere = view !== undefined || takesBarStep('title', context);
  }

  /** Whether nothing but the window is behind the title. */
  get isOnWindow(): boolean {
    return this.around.length > 0 && !this.ground && !this.around.some(isBar);
  }

  /** Whether the title's colour was chosen for this view's. */
  isOn(element: XmlElement): boolean {
    const group = this.around.find(({ start }) => start === element.start);
    const isPicture = /^@(drawable|mipmap)/.test(group?.attributes['android:background'] ?? '');
    return group !== undefined && (isBar(group) || (group === this.ground && !isPicture));
  }

  /** A resource where the model is one. The wiring declares it. */
  like(model = ''): string {
    const string = stringNameIn(model);
    if (string !== undefined) this.context.renamer.layoutTitles.add(string);
    return string === undefined ? TITLE : model;
  }

  attributeOf(element: XmlElement): string | undefined {
    return looksLike('barView', element.name) ? this.usual.titleAttributeOf(element) : undefined;
  }

  /** The attribute that gives its title to a bar that would have none. */
  missingFrom(element: XmlElement): [string, string] | undefined {
    const usualAttribute = this.attributeOf(element) ?? 'app:title';
    if (this.isShownElsewhere || element.attributes[usualAttribute] !== undefined) return undefined;
    const usualTitle = this.usual.commonValue(element, usualAttribute);
    if (usualTitle) return [usualAttribute, this.like(usualTitle)];
    const isStockBar = looksLike('barView', element.name) && isStockView(element);
    const isArrowWithText = /(TextView|Button)$/.test(element.name) && isBackArrow(element) && !hasWrittenText(element);
    if (!(isStockBar || isArrowWithText) || !this.wasTitledByDroppedCode(element)) return undefined;
    return [isStockBar ? 'app:title' : 'android:text', TITLE];
  }

  private wasTitledByDroppedCode(element: XmlElement): boolean {
    const { habits, selection } = this.context;
    const titles = (statement: Node): boolean => {
      const subject = subjectOf(statement);
      const isSetter = /^(set)?(title|text)$/i.test(callOrAssignmentOf(statement)?.name.text ?? '');
      return isSetter && subject !== undefined && namesView(subject, element, this.context);
    };
    return habits.keepsBar && [...selection.statements].some((each) => !selection.has(each) && titles(each));
  }
}
