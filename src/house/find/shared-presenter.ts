// In some apps one presenter serves every screen. A new screen uses it too, and gets none of its own.
import type { ClassIndex } from '../../source/class-index';
import type { TypeDeclaration } from '../../source/declarations';
import { child, namesIn } from '../../source/syntax';
import { stemOf } from './roles';

/** Whether a superclass takes no other, as `Base<P extends OnlyPresenter>` does. */
export function isBasesOwn(presenter: TypeDeclaration, parts: TypeDeclaration[], index: ClassIndex): boolean {
  return parts.some(({ supertypes, file }) =>
    supertypes
      .filter(({ isClass, node }) => isClass && namesIn(node).includes(presenter.name))
      .some(({ name }) => namesIn(child(index.resolve(name, file)?.node, 'type_parameters')).includes(presenter.name)),
  );
}

export function usesBasesPresenter(view: TypeDeclaration, index: ClassIndex): boolean {
  return view.supertypes
    .flatMap(({ node }) => namesIn(node).slice(1))
    .filter((name) => name.endsWith('Presenter') && stemOf(name) !== undefined)
    .flatMap((name) => index.resolve(name, view.file) ?? [])
    .some((presenter) => isBasesOwn(presenter, [view], index));
}
