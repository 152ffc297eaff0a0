import { ANDROID_URI } from '../../android/manifest/read';
import type { XmlElement } from '../../android/xml';
import { idOf, withChildren } from './layouts';
import { looksLike } from '../name-rules';

export interface LayoutNeeds {
  /** Whether the new screen, or a base, would miss the element. */
  isNeeded: (element: XmlElement) => boolean;
  /** The new form of an attribute's value, which may name a class of the sample. */
  rename: (value: string) => string;
  /** The class that shows the layout. */
  context: string;
  indent: string;
}

const CONSTRAINT = /^(\w+:layout_constraint(Top|Bottom|Start|End|Left|Right))_to/;
const FULL_SIZE = { 'android:layout_width': 'match_parent', 'android:layout_height': 'match_parent' };
const BLANK: XmlElement = { name: 'FrameLayout', attributes: FULL_SIZE, children: [], start: 0, end: 0 };

function prune(element: XmlElement, isNeeded: LayoutNeeds['isNeeded']): XmlElement | undefined {
  const children = element.children.flatMap((each) => prune(each, isNeeded) ?? []);
  return children.length > 0 || isNeeded(element) ? { ...element, children } : undefined;
}

function emptied(view: XmlElement | undefined, isNeeded: LayoutNeeds['isNeeded']): XmlElement {
  const pruned = view && prune(view, isNeeded);
  if (pruned) return pruned;
  if (!view || !looksLike('containerView', view.name)) return BLANK;
  const attributes = Object.entries(view.attributes).filter(([name]) => looksLike('structureAttribute', name));
  // A size in dp was chosen for the content that is gone.
  const sized = attributes.map(([name, value]) => [name, /^[\d.]+di?p$/.test(value) ? 'match_parent' : value] as const);
  return { ...view, attributes: Object.fromEntries(sized), children: [] };
}

/** The sample's layout with only the views that code still looks for, and those that hold them. */
export function emptyLayout(root: XmlElement | undefined, needs: LayoutNeeds): string {
  const isBound = root?.name === 'layout';
  const view = emptied(isBound ? root.children.find(({ name }) => name !== 'data') : root, needs.isNeeded);
  const top = isBound ? { ...root, children: [view] } : view;
  const ids = withChildren(top).filter(needs.isNeeded).map(idOf);

  const attributesOf = (element: XmlElement): [string, string][] => {
    const kept = Object.entries(element.attributes).flatMap(([name, value]): [string, string][] => {
      const id = /^@\+?id\/(.*)/.exec(value)?.[1];
      if (name.startsWith('xmlns:') || looksLike('contentAttribute', name) || /^@=?\{/.test(value)) return [];
      if (!id || ids.includes(id)) return [[name, value]];
      // A view that was held by one that is gone would shrink to nothing.
      const [, constraint, side] = CONSTRAINT.exec(name) ?? [];
      return constraint ? [[`${constraint}_to${side}Of`, 'parent']] : [];
    });
    const renamed = kept.map(([name, value]): [string, string] => [
      name,
      /name$|^class$/.test(name) ? needs.rename(value) : value,
    ]);
    return element === view ? [...renamed, ['tools:context', needs.context]] : renamed;
  };
  const declared = {
    'xmlns:android': ANDROID_URI,
    ...Object.fromEntries((root ? withChildren(root) : []).flatMap(({ attributes }) => Object.entries(attributes))),
    'xmlns:tools': 'http://schemas.android.com/tools',
  };
  const prefixes = withChildren(top).flatMap((each) =>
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
    const open = `${margin}<${element.name}${tag.join('')}`;
    if (element.children.length === 0) return `${open} />\n`;
    return `${open}>\n${element.children.map((each) => `\n${write(each, inner)}`).join('')}${margin}</${element.name}>\n`;
  };
  return `<?xml version="1.0" encoding="utf-8"?>\n${write(top, '')}`;
}
