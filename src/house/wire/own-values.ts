// Constants and strings that the new screen's code refers to, and that are the sample's alone.
import { callOf, lastName, qualifierOf } from '../../source/expressions';
import { resourcesIn } from '../../source/resources';
import { enclosing, field, isName, type Node } from '../../source/syntax';
import type { EmitContext } from '../emit/context';
import { ownStringsOf } from '../emit/own-strings';
import { isScreen } from '../find/roles';
import type { Stems } from './new-names';
import { anyOf } from './own-names';
import type { Registrations } from './registrations';
import type { SharedFiles } from './shared-files';
import type { Titles } from './titles';

const isAnnotation = ({ type }: Node): boolean => type === 'annotation';

/** `@Route(path = Paths.ENTRY)` on the screen, where no other class has that constant in an annotation. */
function isAddress(name: Node, { sample }: EmitContext, files: SharedFiles): boolean {
  const annotation = enclosing(name).find(isAnnotation);
  const isOnScreen = [...sample.roles].some(
    ([type, role]) => isScreen(role) && annotation?.parent?.parent === type.node,
  );
  if (!isOnScreen || !/^[A-Z][A-Z\d_]+$/.test(name.text)) return false;
  return files.pathsWith(new RegExp(`^\\s*@\\w+\\(.*${anyOf([name.text]).source}`, 'm')).length === 0;
}

/** `Screens.LOGIN`, `ScreenEvent.Login`, or a route. */
export function addOwnConstants(
  context: EmitContext,
  files: SharedFiles,
  stems: Stems,
  registrations: Registrations,
): void {
  const { sample, selection, renamer } = context;
  for (const [type, role] of sample.roles) {
    const names = selection
      .liveNodes(type.node)
      .filter((node) => isName(node) && /^[A-Z]/.test(node.text) && renamer.identifier(node) === node.text);
    // Of `Paths.Login.ENTRY`, the constant is the last name.
    const qualifiers = names.map((name) => lastName(qualifierOf(name)));
    for (const name of names.filter((each) => !qualifiers.includes(each))) {
      const qualifier = qualifierOf(name)?.text.split('.').at(-1);
      const isImported = type.file.imports.some(({ alias }) => alias === name.text) && /^[A-Z\d_]+$/.test(name.text);
      const isShared =
        qualifier === undefined ? isImported : /^[A-Z]/.test(qualifier) && renamer.text(qualifier) === qualifier;
      if (isShared && (stems.areIn(name.text) || isAddress(name, context, files)))
        registrations.addConstant(name.text, qualifier, role === 'activity');
    }
  }
}

/** `setTitle(R.string.a)`, `toolbar.title = …` or `override val titleId`. */
function isUsedAsTitle(name: Node, { sample }: EmitContext): boolean {
  const around = enclosing(name);
  const members = [...sample.roles.keys()].flatMap((type) => type.members).filter(({ node }) => around.includes(node));
  const words = [
    ...members.map((member) => member.name),
    ...around.map((node) => callOf(node)?.name.text ?? field(node, 'left')?.text),
  ];
  return words.some((word) => /title|heading|toolbar|actionbar/i.test(word ?? ''));
}

export function renameOwnTitles(context: EmitContext, titles: Titles): void {
  for (const name of ownStringsOf(context)) {
    const renamed = titles.rename(name, true, true);
    if (renamed !== undefined) context.renamer.strings.set(name, renamed);
  }
  for (const name of resourcesIn(context.selection.liveNodes(), 'string')) {
    const renamed = titles.rename(name.text, isUsedAsTitle(name, context));
    if (renamed !== undefined) context.renamer.strings.set(name.text, renamed);
  }
}
