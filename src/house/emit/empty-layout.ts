import { ANDROID_URI } from '../../android/manifest/read';
import type { XmlElement } from '../../android/xml';
import { withDescendants } from '../../edits/xml-element';
import { idOf, isStockView, rootViewOf } from '../find/layouts';
import { BLANK, childrenFor, isIdleShell, unpinned, withHeightOfBar } from './containers';
import { isHidden, isWaitingView, spinsUntilEnded } from '../compare/waiting-views';
import { looksLike } from '../vocabulary';

export interface LayoutNeeds {
  /** Whether the new screen, or a base, would miss the element. */
  isNeeded: (element: XmlElement) => boolean;
  /** Whether the views inside the element are shown and hidden one by one. */
  isHiddenInside: (element: XmlElement) => boolean;
  isFlipper: (element: XmlElement) => boolean;
  /** The new form of an attribute's value, which may name a class of the sample. */
  rename: (value: string) => string;
  /** Whether most screens' layouts have a view of this class. */
  isUsualClass: (name: string) => boolean;
  /** The view ids that an `<include>` brings. */
  idsAt: (element: XmlElement) => string[];
  /** The new form of an id. */
  renameId: (id: string) => string;
  /** Whether the attribute gives the view a text or a picture. */
  isContent: (element: XmlElement, attribute: string) => boolean;
  /** What a view shows in place of the sample's text or picture. Undefined for nothing. */
  contentOf: (element: XmlElement, attribute: string) => string | undefined;
  /** Whether the attribute switches on something of the sample's. */
  isExtra: (element: XmlElement, attribute: string) => boolean;
  /** The attribute that gives its title to a bar that would have none. */
  missingTitle: (element: XmlElement) => [string, string] | undefined;
  /** The usual value of a colour, a theme or an icon. Undefined for none. */
  lookOf: (element: XmlElement, attribute: string) => string | undefined;
  /** The new name of a data binding variable. Undefined for one that no code sets any more. */
  variableName: (variable: string) => string | undefined;
  /** What stands in place of a data binding expression. Undefined for nothing. */
  expressionOf: (element: XmlElement, attribute: string) => string | undefined;
  /** The background of most screens' root views. */
  backdrop?: string;
  /** Whether a pull on a refresh layout gets an answer. */
  canRefresh: boolean;
  /** False for a dialog, which is as tall as its content. */
  fillsScreen: boolean;
  /** The class that shows the layout. */
  context: string;
  indent: string;
}

const CONSTRAINT = /^(\w+:layout_constraint(Top|Bottom|Start|End|Left|Right))_to/;

function shown(element: XmlElement): XmlElement {
  const attributes = Object.entries(element.attributes).filter(([name]) => !name.endsWith(':visibility'));
  return { ...element, attributes: Object.fromEntries(attributes) };
}

/** A widget that only held the views that stay, such as a drag panel, may need those that went. */
function asHolder(element: XmlElement, needs: LayoutNeeds): XmlElement {
  const entries = Object.entries(element.attributes);
  const placement = Object.fromEntries(entries.filter(([name]) => name.includes(':layout_')));
  const [content] = element.children;
  const isTallHeader = element.name.endsWith('CollapsingToolbarLayout') && !needs.isUsualClass(element.name);
  if (content && isTallHeader && element.children.length === 1) return unpinned(content);
  if (content && isIdleShell(element)) return { ...content, attributes: { ...content.attributes, ...placement } };
  if (isStockView(element) || needs.isUsualClass(element.name)) return shown(element);
  return { ...element, name: 'LinearLayout', attributes: { ...placement, 'android:orientation': 'vertical' } };
}

function hidden(element: XmlElement): XmlElement {
  if (isHidden(element)) return element;
  return { ...element, attributes: { ...element.attributes, 'android:visibility': 'gone' } };
}

/** A view is `managed` inside a flipper, or inside a view that is hidden as a whole. */
type Place = 'root' | 'free' | 'managed';

function prune(element: XmlElement, needs: LayoutNeeds, place: Place): XmlElement | undefined {
  const isNeeded = needs.isNeeded(element);
  const isWaiting = isNeeded && isWaitingView(element) && !needs.isHiddenInside(element);
  const flips = needs.isFlipper(element);
  const startsHidden = isWaiting && place === 'free';
  const placeInside = flips || startsHidden || place === 'managed' ? 'managed' : 'free';
  const kept = element.children.map((each) => prune(each, needs, placeInside));
  if (!isNeeded && !kept.some(Boolean)) return undefined;
  const pruned = withHeightOfBar({ ...element, children: childrenFor(element, kept, flips) });
  // Nothing is loaded that would bring it into sight.
  const isContent = /^content/.test(idOf(element) ?? '') || element.name.endsWith('RecyclerView');
  if (isNeeded && isContent) return shown(pruned);
  if (isNeeded) return startsHidden ? hidden(pruned) : pruned;
  return asHolder(pruned, needs);
}

function emptied(view: XmlElement | undefined, needs: LayoutNeeds): XmlElement {
  const pruned = view && prune(view, needs, 'root');
  // Nothing can inflate a layout that is only an `<include>`.
  if (pruned) return pruned.name === 'include' ? { ...BLANK, children: [pruned] } : pruned;
  if (!view || !looksLike('containerView', view.name)) return BLANK;
  // Its size may come from its style.
  const attributes = Object.entries({ ...BLANK.attributes, ...view.attributes }).filter(([name]) =>
    looksLike('structureAttribute', name),
  );
  // A size in dp was chosen for the content that is gone.
  const sized = attributes.map(([name, value]) => [name, /^[\d.]+di?p$/.test(value) ? 'match_parent' : value] as const);
  return { ...view, attributes: Object.fromEntries(sized), children: [] };
}

/** An arrow that was level with a title would end up halfway down the screen, if tied to the bottom too. */
function wouldFloat({ attributes }: XmlElement, side: string | undefined): boolean {
  const isTiedAtTop = Object.keys(attributes).some((name) => name.includes('constraintTop_to'));
  return (
    side === 'Bottom' && isTiedAtTop && !/^(0d[ip]+|match_parent)$/.test(attributes['android:layout_height'] ?? '')
  );
}

function boundData(root: XmlElement, { variableName }: LayoutNeeds): XmlElement[] {
  const data = root.children.find(({ name }) => name === 'data');
  if (!data) return [];
  const imported = data.children.flatMap(({ name, attributes }) => (name === 'import' ? (attributes.type ?? []) : []));
  // The imports go with the expressions that they were for.
  const inFull = (type: string): string =>
    type.replace(/(?<![\w.])[A-Z]\w*/g, (word) => imported.find((each) => each.endsWith(`.${word}`)) ?? word);
  const variables = data.children.flatMap((element) => {
    const { name = '', type = '' } = element.attributes;
    const renamed = element.name === 'variable' ? variableName(name) : undefined;
    return renamed === undefined ? [] : { ...element, attributes: { name: renamed, type: inFull(type) } };
  });
  return variables.length > 0 ? [{ ...data, attributes: {}, children: variables }] : [];
}

function asRootAttributes(attributes: [string, string][], needs: LayoutNeeds): [string, string][] {
  const sized = attributes.map(([name, value]): [string, string] => {
    // A root that was as tall as its content would now be flat.
    const isFlat = name === 'android:layout_height' && value === 'wrap_content';
    const isFixed = /:layout_(width|height)$/.test(name) && /^(@dimen\/|[1-9])/.test(value);
    return [name, (isFlat || isFixed) && needs.fillsScreen ? 'match_parent' : value];
  });
  const hasBackground = attributes.some(([name]) => name === 'android:background');
  if (!hasBackground && needs.backdrop !== undefined) sized.push(['android:background', needs.backdrop]);
  return [...sized, ['tools:context', needs.context]];
}

/** The sample's layout with only the views that code still looks for, and those that hold them. */
export function emptyLayout(root: XmlElement | undefined, needs: LayoutNeeds): string {
  const isBound = root?.name === 'layout';
  const view = emptied(rootViewOf(root), needs);
  const top = isBound ? { ...root, children: [...boundData(root, needs), view] } : view;
  const neededIds = (root ? withDescendants(root) : []).filter(needs.isNeeded).map(idOf);
  const ids = withDescendants(top)
    .map(idOf)
    .filter((id) => neededIds.includes(id))
    .concat(withDescendants(top).flatMap((each) => (each.name === 'include' && !idOf(each) ? needs.idsAt(each) : [])));

  const keptAmong = (list: string): string =>
    list
      .split(/\s*,\s*/)
      .filter((id) => ids.includes(id))
      .map(needs.renameId)
      .join();
  const attributesOf = (element: XmlElement): [string, string][] => {
    const kept = Object.entries(element.attributes).flatMap(([name, value]): [string, string][] => {
      const id = /^@\+?id\/(.*)/.exec(value)?.[1];
      if (name.startsWith('xmlns:') || name.startsWith('tools:')) return [];
      if (/^@=?\{/.test(value)) {
        const bound = needs.expressionOf(element, name);
        return bound === undefined ? [] : [[name, bound]];
      }
      if (needs.isExtra(element, name)) return [];
      if (needs.isContent(element, name)) {
        const content = needs.contentOf(element, name);
        return content === undefined ? [] : [[name, content]];
      }
      if (looksLike('lookAttribute', name)) {
        const look = needs.lookOf(element, name);
        return look === undefined ? [] : [[name, look]];
      }
      if (name.endsWith(':constraint_referenced_ids')) return [[name, keptAmong(value)]];
      if (!id) return [[name, value]];
      // Another layout may be the one that creates the id, and come later in the build.
      if (name === 'android:id' && ids.includes(id)) return [[name, `@+id/${needs.renameId(id)}`]];
      if (ids.includes(id)) return [[name, value.slice(0, -id.length) + needs.renameId(id)]];
      // A view that was held by one that is gone would shrink to nothing.
      const [, constraint, side] = CONSTRAINT.exec(name) ?? [];
      return constraint && !wouldFloat(element, side) ? [[`${constraint}_to${side}Of`, 'parent']] : [];
    });
    // Two constraints of one side may both have fallen back to the parent.
    const distinct = kept.filter(([name], at) => kept.findIndex(([other]) => other === name) === at);
    const renamed = distinct.map(([name, value]): [string, string] => [
      name,
      /name$|^class$|^type$/.test(name) ? needs.rename(value) : value,
    ]);
    const title = needs.missingTitle(element);
    if (title !== undefined) renamed.push(title);
    const spinsForEver = spinsUntilEnded(element) && !needs.canRefresh && !('android:enabled' in element.attributes);
    if (spinsForEver) renamed.push(['android:enabled', 'false']);
    return element === view ? asRootAttributes(renamed, needs) : renamed;
  };
  const declared = {
    'xmlns:android': ANDROID_URI,
    'xmlns:app': 'http://schemas.android.com/apk/res-auto',
    ...Object.fromEntries((root ? withDescendants(root) : []).flatMap(({ attributes }) => Object.entries(attributes))),
    'xmlns:tools': 'http://schemas.android.com/tools',
  };
  const prefixes = withDescendants(top).flatMap((each) =>
    attributesOf(each).map(([name]) => `xmlns:${name.split(':')[0]}`),
  );
  const namespaces = Object.entries(declared).filter(([name]) => prefixes.includes(name));

  const write = (element: XmlElement, margin: string): string => {
    const inner = margin + needs.indent;
    const attributes = [...(element === top ? namespaces : []), ...attributesOf(element)];
    const tag = attributes.map(([name, value], at) => {
      const isOnFirstLine = at === 0 && (element === top || attributes.length === 1);
      return `${isOnFirstLine ? ' ' : `\n${inner}`}${name}="${value.replaceAll('"', '&quot;')}"`;
    });
    const tagName = needs.rename(element.name);
    const open = `${margin}<${tagName}${tag.join('')}`;
    if (element.children.length === 0) return `${open} />\n`;
    return `${open}>\n${element.children.map((each) => `\n${write(each, inner)}`).join('')}${margin}</${tagName}>\n`;
  };
  return `<?xml version="1.0" encoding="utf-8"?>\n${write(top, '')}`;
}
