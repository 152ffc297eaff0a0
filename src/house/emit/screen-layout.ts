import { styleOf } from '../../android/target';
import type { XmlElement } from '../../android/xml';
import { camelCase } from '../../base/words';
import type { TypeDeclaration } from '../../source/declarations';
import { emptyLayout } from './empty-layout';
import { qualifierOf, resourcesIn } from '../../source/expressions';
import { layoutPattern } from './layout-name';
import type { EmitContext } from './context';
import { descendants, isName, type Node } from '../../source/syntax';
import { looksLike } from '../name-rules';

export interface ScreenLayout {
  /** The sample's name for it, and the new one. */
  name: string;
  pattern: string;
  text: string;
}

/** The layout that the view shows, among those that its remaining code names. */
function shownLayout({ selection, layouts, sample }: EmitContext, view: TypeDeclaration): string | undefined {
  const live = selection.liveNodes(view.node);
  const bound = live.flatMap(({ text, type }) =>
    type.endsWith('identifier') && looksLike('bindingClass', text) ? (layouts.boundBy(text) ?? []) : [],
  );
  const names = [...resourcesIn(live, 'layout').map(({ text }) => text), ...bound];
  const whole = names.filter((name) => !looksLike('partialLayout', name));
  const isNamedAfter = (name: string): boolean => name.replaceAll('_', '').includes(sample.name.toLowerCase());
  return whole.find(isNamedAfter) ?? whole[0] ?? names.find(isNamedAfter);
}

/** The words by which code may reach a view: `R.id.x`, `binding.x`, or Kotlin's synthetic `x`. */
function viewNames(nodes: Node[], hasSynthetics: boolean): string[] {
  const isOnBinding = (name: Node): boolean => looksLike('bindingVariable', qualifierOf(name)?.text);
  const usesBinding = nodes.some(({ text }) => looksLike('bindingBlock', text));
  const reached = nodes.filter((node) => isName(node) && (hasSynthetics || usesBinding || isOnBinding(node)));
  return [...resourcesIn(nodes, 'id'), ...reached].map(({ text }) => text);
}

export function screenLayout(context: EmitContext, view: TypeDeclaration): ScreenLayout | undefined {
  const { sample, selection, inheritance, layouts, renamer, target } = context;
  const name = shownLayout(context, view);
  if (name === undefined) return undefined;
  const hasSynthetics = ({ file }: TypeDeclaration): boolean => file.text.includes('kotlinx.android.synthetic');
  const wanted = new Set([
    ...viewNames(selection.liveNodes(view.node), hasSynthetics(view)),
    ...inheritance.bases(view).flatMap((base) => viewNames(descendants(base.node), hasSynthetics(base))),
  ]);
  const hasLibraryBase = inheritance.hierarchyOf(view).libraries.length > 0;
  const isWanted = (id: string): boolean =>
    wanted.has(id) || wanted.has(camelCase(id)) || (hasLibraryBase && looksLike('stateViewId', id));
  const isNeeded = (element: XmlElement): boolean => {
    const { attributes } = element;
    const hasPlatformId = attributes['android:id']?.startsWith('@android:') ?? false;
    const className = attributes['android:name'] ?? attributes.class ?? '';
    const showsPart = renamer.fullName(className) !== className;
    return hasPlatformId || showsPart || layouts.idsAt(element).some(isWanted);
  };
  const text = emptyLayout(layouts.root(name), {
    isNeeded,
    rename: (value) => renamer.fullName(value),
    context: renamer.className(view),
    indent: styleOf(target, '.xml').indent.value,
  });
  const kind = sample.roles.get(view) === 'activity' ? 'activity' : 'fragment';
  return { name, pattern: layoutPattern(name, sample.name, kind), text };
}
