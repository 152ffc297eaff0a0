import { styleOf } from '../android/target';
import type { XmlElement } from '../android/xml';
import { camelCase } from '../base/words';
import type { TypeDeclaration } from '../source/declarations';
import { emptyLayout } from './empty-layout';
import { qualifierOf, resourcesIn } from '../source/expressions';
import { layoutPattern } from './layouts';
import type { Lesson } from './lesson';
import { descendants, isName, type Node } from '../source/syntax';
import { isBindingClass } from './wiring';

export interface ScreenLayout {
  /** The sample's name for it, and the new one. */
  name: string;
  pattern: string;
  text: string;
}

const PIECE = /(^|_)(item|row|cell)(_|$)|^(header|footer)_|_(header|footer)(_view|_layout)?$/;
/** What libraries with a loading, content and error screen look for. */
const STATE_VIEWS = /^(content|loading|error|empty)_?view$/i;

/** The layout that the view shows, among those that its remaining code names. */
function shownLayout({ selection, layouts, sample }: Lesson, view: TypeDeclaration): string | undefined {
  const live = selection.liveNodes(view.node);
  const bound = live.flatMap(({ text, type }) =>
    type.endsWith('identifier') && isBindingClass(text) ? (layouts.boundBy(text) ?? []) : [],
  );
  const names = [...resourcesIn(live, 'layout').map(({ text }) => text), ...bound];
  const whole = names.filter((name) => !PIECE.test(name));
  const isNamedAfter = (name: string): boolean => name.replaceAll('_', '').includes(sample.name.toLowerCase());
  return whole.find(isNamedAfter) ?? whole[0] ?? names.find(isNamedAfter);
}

/** The words by which code may reach a view: `R.id.x`, `binding.x`, or Kotlin's synthetic `x`. */
function viewNames(nodes: Node[], hasSynthetics: boolean): string[] {
  const isOnBinding = (name: Node): boolean => /binding(\(\)|!!)?$/i.test(qualifierOf(name)?.text ?? '');
  const usesBinding = nodes.some(({ text }) => /^(with\(\w*binding\)|\w*binding\??\.(apply|run))/i.test(text));
  const reached = nodes.filter((node) => isName(node) && (hasSynthetics || usesBinding || isOnBinding(node)));
  return [...resourcesIn(nodes, 'id'), ...reached].map(({ text }) => text);
}

export function screenLayout(lesson: Lesson, view: TypeDeclaration): ScreenLayout | undefined {
  const { sample, selection, inheritance, layouts, renamer, target } = lesson;
  const name = shownLayout(lesson, view);
  if (name === undefined) return undefined;
  const hasSynthetics = ({ file }: TypeDeclaration): boolean => file.text.includes('kotlinx.android.synthetic');
  const wanted = new Set([
    ...viewNames(selection.liveNodes(view.node), hasSynthetics(view)),
    ...inheritance.bases(view).flatMap((base) => viewNames(descendants(base.node), hasSynthetics(base))),
  ]);
  const hasLibraryBase = inheritance.lineage(view).libraries.length > 0;
  const isNeeded = (element: XmlElement): boolean => {
    const { 'android:id': id = '', 'android:name': className = element.attributes.class ?? '' } = element.attributes;
    return (
      id.startsWith('@android:') ||
      renamer.fullName(className) !== className ||
      layouts
        .idsAt(element)
        .some((each) => wanted.has(each) || wanted.has(camelCase(each)) || (hasLibraryBase && STATE_VIEWS.test(each)))
    );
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
