// Names that resolve in the sample, and would not in the new screen. One that is copied as it is, in place, still does.
import { camelCase } from '../../base/words';
import type { TypeDeclaration } from '../../source/declarations';
import { isDeclaredName, qualifierOf } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { descendants, isName, type Node } from '../../source/syntax';
import type { Note } from '../../templates/descriptor';
import type { EmitContext } from '../emit/context';
import { isScreen } from '../find/roles';
import { NAME, hasPlaceholder } from '../placeholders';
import { looksLike } from '../vocabulary';
import { findingAt } from './finding';

const liveNames = ({ selection }: EmitContext, top?: Node): Node[] => selection.liveNodes(top).filter(isName);

/** The same for a declaration and for what is derived from it: `getXGraph` and `xGraph`, `XModule` and `xModule`. */
function keyOf(name: string): string {
  return name
    .replace(/\0.*?\0/g, '#')
    .replace(/^(Dagger|get|set)|_/g, '')
    .toLowerCase();
}

/** A name that took the new screen's, and that neither its files nor the wiring declare. */
export function undeclaredNames(context: EmitContext, wiring: string[]): Note[] {
  const { sample, renamer, resolver } = context;
  const renamed = liveNames(context).filter((name) => hasPlaceholder(renamer.identifier(name)));
  const declared = [
    ...renamed.filter(isDeclaredName).map((name) => renamer.identifier(name)),
    ...[...sample.roles.keys()].map((type) => renamer.typeName(type)),
    ...renamer.layouts.values(),
    ...renamer.ids.values(),
    ...wiring.flatMap((text) => text.match(/(\w|\0.*?\0)+/g) ?? []),
  ];
  const known = new Set(declared.map(keyOf));
  const name = renamed.find(
    (each) =>
      !known.has(keyOf(renamer.identifier(each))) &&
      !looksLike('bindingClass', each.text) &&
      !renamer.isGenerated(each.text) &&
      resolver.declarationsOf(each).length === 0,
  );
  if (!name) return [];
  const message = `${NAME} uses ${renamer.identifier(name)}, and nothing declares it.`;
  return [findingAt(context, name, message, `Declare it beside ${name.text}.`)];
}

/** A class that the sample sees only because it is in the same file, or in the same package. */
export function hiddenClasses(context: EmitContext): Note[] {
  const { sample, selection, index, packages } = context;
  return sample.files.flatMap((file) => {
    const isHidden = (type: TypeDeclaration | undefined): boolean => {
      if (!type || type.outer || sample.roles.has(type) || selection.has(type.node)) return false;
      if (type.file.language === 'kotlin') return type.modifiers.includes('private');
      return !type.modifiers.includes('public') && packages.isPerScreen(file.package);
    };
    // Working out the imports has read the classes that need none.
    const name = liveNames(context, file.root)
      .filter((each) => /^[A-Z]/.test(each.text) && !qualifierOf(each) && !context.renamer.dataTypes.has(each.text))
      .filter(({ text }) => !file.imports.some(({ alias }) => alias === text))
      .find((each) => isHidden(index.resolve(each.text, file, context.resolver.ownerOf(each))));
    if (!name) return [];
    const message = `${NAME} uses ${name.text}, which is not visible outside ${sample.name}.`;
    return findingAt(context, name, message, 'Make it public, or give the new screen one of its own.');
  });
}

/** `views.title`, where the sample's layout has such a view and the new one does not. */
export function missingViews(context: EmitContext, layouts: string[]): Note[] {
  const { sample, renamer, resolver } = context;
  const written = layouts.join('\n');
  const included = context.layouts.idsIncludedIn(written);
  const lost = [...renamer.layouts.keys()]
    .flatMap((layout) => [...context.layouts.idsOf(layout)])
    .filter((id) => !included.includes(id) && !written.includes(`id/${renamer.ids.get(id) ?? id}"`));
  const holdsBinding = (holder: Node | undefined): boolean =>
    (holder ? resolver.declarationsOf(holder) : []).some(({ node }) =>
      descendants(node).some((each) => isName(each) && /bind/i.test(each.text)),
    );
  const name = [...sample.roles]
    .flatMap(([type, role]) => (isScreen(role) ? liveNames(context, type.node) : []))
    .find((each) => lost.some((id) => camelCase(id) === each.text) && holdsBinding(qualifierOf(each)));
  if (!name) return [];
  const message = `${NAME} uses the view ${name.text}, which its layout lacks.`;
  return [findingAt(context, name, message, 'Add the view to the layout, or take out its use.')];
}

/** A layout that cannot be read gives an empty one, without the views that the code looks up. */
export function unreadLayouts(context: EmitContext): Note[] {
  const { renamer, layouts, selection } = context;
  const layout = [...renamer.layouts.keys()].find((name) => !layouts.root(name));
  const [view] = layout === undefined ? [] : resourcesIn(selection.liveNodes(), 'id');
  if (!view) return [];
  const message = `${NAME} uses the view ${view.text}, and its layout is empty, since ${layout}.xml could not be read.`;
  return [findingAt(context, view, message, 'Add the view to the layout, or take out its use.')];
}
