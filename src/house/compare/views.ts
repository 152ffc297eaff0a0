// The vote on a layout: the views that most screens' layouts have, and what they show.
import type { XmlElement } from '../../android/xml';
import { cached } from '../../base/cached';
import { looksLike } from '../vocabulary';
import { plainName } from './fingerprint';
import { isClearlyMost, isMany, isMost, isNearlyAll } from './habits';
import { isStockView, rootViewOf } from '../find/layouts';

export interface ComparedLayout {
  name: string;
  elements: XmlElement[];
  /** The names of its screen, in snake case. */
  ownNames: string[];
}

/** What may tell one view without an id from another. */
const LOOKS = /^style$|:(src|srcCompat|textSize|textColor|textAppearance|layout_gravity|layout_centerInParent)$/;

/** A string resource, or words as people write them. A flag such as `center` starts in lower case. */
const isText = (value: string): boolean => /^(@string\/|\p{Lu}|\p{Lo})/u.test(value);

const BAR = 'bar';
/** The attributes of a bar's button, as against those of its title and its arrow. */
const OF_BUTTON = /right|menu/i;

/** `<com.shop.Page app:barTitle="Cart">`: a team's own root view may draw the bar above its content. */
export const framesPage = (view: Pick<XmlElement, 'name' | 'attributes'>): boolean =>
  !isStockView(view) && Object.keys(view.attributes).some((name) => /bar_?title$/i.test(name));

/** A view is known by its class and id, or else by its looks, and an `<include>` by what it includes. Any top bar is like any other. */
function keyOf({ name, attributes, children }: XmlElement, ownNames: string[]): string | undefined {
  if (attributes.layout !== undefined) return attributes.layout;
  if (looksLike('barView', name)) return BAR;
  const id = attributes['android:id']?.split('/')[1];
  const shown = attributes['android:name'] ?? attributes.class ?? '';
  if (id !== undefined) return `${name} ${plainName(id, ownNames)} ${shown}`;
  if (framesPage({ name, attributes })) return name;
  const looks = Object.entries(attributes).filter(([attribute]) => LOOKS.test(attribute));
  return children.length === 0 && looks.length > 0 ? `${name} ${looks.sort().join(' ')}` : undefined;
}

/** The first view of each kind. A form may have many labels that look like the title above them. */
function firstByKey({ elements, ownNames }: ComparedLayout): Map<string | undefined, XmlElement> {
  // A layout that is included again and again is a widget, such as a button, and no part of the frame.
  const isWidget = ({ attributes: { layout } }: XmlElement): boolean =>
    layout !== undefined && elements.filter(({ attributes }) => attributes.layout === layout).length > 1;
  const views = elements.filter((element) => !isWidget(element));
  return new Map(views.toReversed().map((element) => [keyOf(element, ownNames), element]));
}

/** Data binding wraps the root view in a `<layout>`. */
const contentRootOf = ({ elements: [root] }: ComparedLayout): XmlElement | undefined => rootViewOf(root);

export class ViewHabits {
  private readonly keyed = new Map<ComparedLayout, ReturnType<typeof firstByKey>>();

  constructor(
    private readonly own: ComparedLayout,
    private readonly others: ComparedLayout[],
  ) {}

  get peerCount(): number {
    return this.others.length;
  }

  /** The background that most screens give their root view. */
  get backdrop(): string | undefined {
    const values = this.others.flatMap((layout) => contentRootOf(layout)?.attributes['android:background'] ?? []);
    const isUsual = (value: string): boolean =>
      isClearlyMost(values.filter((each) => each === value).length, this.others.length);
    return values.filter((value) => !value.startsWith('@{')).find(isUsual);
  }

  mostHave(element: XmlElement): boolean {
    // An `<include>` is made to be shared, so two screens are enough to tell.
    const isEnough = element.attributes.layout === undefined ? isClearlyMost : isMost;
    return isEnough(this.counterpartsOf(element).length, this.others.length);
  }

  nearlyAllAreNamedWith(word: string): boolean {
    return isNearlyAll(this.others.filter(({ name }) => name.split('_').includes(word)).length, this.others.length);
  }

  mostUse(viewClass: string): boolean {
    const users = this.others.filter(({ elements }) => elements.some(({ name }) => name === viewClass));
    return isMost(users.length, this.others.length);
  }

  /** `same` where most screens give the view this value, and `varies` where most give it one of their own. */
  voteOn(element: XmlElement, attribute: string): 'same' | 'varies' | 'rare' {
    const values = this.counterpartsOf(element).flatMap(({ attributes }) => attributes[attribute] ?? []);
    const same = values.filter((value) => value === element.attributes[attribute]);
    if (isMost(same.length, this.others.length)) return 'same';
    return isClearlyMost(values.length, this.others.length) ? 'varies' : 'rare';
  }

  /** `app:rightText="Save"` on a team's own bar, which most of the other bars of that class do without. */
  isExtra(element: XmlElement, attribute: string): boolean {
    const isOwnSetting = !/^(android|tools|xmlns):|:layout_|^style$/.test(attribute);
    const isTeamsBar = looksLike('barView', element.name) && !isStockView(element);
    const isOfFrame = /title|left|back|navigation/i.test(attribute) && !OF_BUTTON.test(attribute);
    if (!isOwnSetting || !isTeamsBar || isOfFrame) return false;
    const alike = this.counterpartsOf(element).filter(({ name }) => name === element.name);
    if (OF_BUTTON.test(attribute)) return this.voteOn(element, attribute) !== 'same' || this.showsOwnButton(element);
    return alike.length >= 2 && !isMost(alike.filter(({ attributes }) => attribute in attributes).length, alike.length);
  }

  /** The switch of a button goes with its picture or its text. */
  private showsOwnButton(bar: XmlElement): boolean {
    const contents = Object.keys(bar.attributes).filter((name) =>
      /(right|menu).*(src|icon|image|text|text_info)$/i.test(name),
    );
    return contents.some((name) => this.voteOn(bar, name) !== 'same');
  }

  /** The attribute in which most bars of this class have a text of their own, whatever it is called. */
  titleAttributeOf(bar: XmlElement): string | undefined {
    const alike = this.counterpartsOf(bar).filter(({ name }) => name === bar.name);
    const isOwnText = (name: string): boolean => {
      const texts = alike.flatMap(({ attributes }) => attributes[name] ?? []).filter(isText);
      return new Set(texts).size * 2 > alike.length && texts.length >= 2;
    };
    const names = alike.flatMap(({ attributes }) => Object.keys(attributes));
    return names.filter((name) => !/^(android|tools):|right|left|menu|sub/i.test(name)).find(isOwnText);
  }

  /** One of the values, where many other screens give the attribute to a view of this class. */
  commonValue(element: XmlElement, attribute: string): string | undefined {
    const alike = this.counterpartsOf(element).filter(({ name }) => name === element.name);
    const values = alike.flatMap(({ attributes }) => attributes[attribute] ?? []).filter(Boolean);
    return isMany(values.length, this.others.length) ? values[0] : undefined;
  }

  /** The colour, theme or icon that the view most often has. Undefined where it most often has none. */
  usualLook(element: XmlElement, attribute: string): string | undefined {
    const isRoot = element.start === contentRootOf(this.own)?.start;
    const others = isRoot ? this.others.flatMap((layout) => contentRootOf(layout) ?? []) : this.counterpartsOf(element);
    // Another class has other attributes.
    const comparable = others.filter(({ name }) => name === element.name || attribute.startsWith('android:'));
    const values = [element, ...comparable].map(({ attributes }) => attributes[attribute]);
    const countOf = (value: string | undefined): number => values.filter((each) => each === value).length;
    const usual = values.reduce((best, value) => (countOf(value) > countOf(best) ? value : best));
    // A backdrop or a button that no other screen has is the sample's own.
    const isExtra = isRoot ? attribute.endsWith(':background') : /(right|menu|action)\w*Icon$/i.test(attribute);
    const hasEvidence = others.length >= (usual?.startsWith('@drawable/') ? 1 : 2);
    return isExtra && hasEvidence && countOf(usual) === 1 ? undefined : usual;
  }

  private counterpartsOf(element: XmlElement): XmlElement[] {
    const key = keyOf(element, this.own.ownNames);
    const firstIn = (layout: ComparedLayout): XmlElement | undefined =>
      cached(this.keyed, layout, () => firstByKey(layout)).get(key);
    if (key === undefined || firstIn(this.own)?.start !== element.start) return [];
    return this.others.flatMap((layout) => firstIn(layout) ?? []);
  }
}
