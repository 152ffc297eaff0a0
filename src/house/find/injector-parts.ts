// Dagger's parts of a screen, where their suffix does not tell: `LoginScreenModule`, `LoginGraph`.
import type { Disk } from '../../base/files/disk';
import type { ClassIndex } from '../../source/class-index';
import type { TypeDeclaration } from '../../source/declarations';
import { isDaggerRole, roleByName, type Role } from './roles';
import { byCodePoint } from './screens';
import { child, namesIn } from '../../source/syntax';

/** The files in which `@ContributesAndroidInjector` is looked for. */
export const INJECTOR_FILE = /(Builder|Module|Provider|Binding|Binder|Injector)s?\./;

const INJECTOR = /^@(Module|Component|Subcomponent)\b/m;

/** The modules and components whose name starts with the screen's, and that name its class or its presenter. */
export function injectorsNamedAfter(
  view: TypeDeclaration,
  screen: string,
  index: ClassIndex,
  disk: Disk,
): [TypeDeclaration, Role][] {
  const namesScreen = new RegExp(`\\b(${view.name}|${screen}Presenter)\\b`);
  const isForScreen = (text: string): boolean => INJECTOR.test(text) && namesScreen.test(text);
  return index.local
    .flatMap((sources) => sources.matching({ test: (name) => name.startsWith(screen) }))
    .filter((path) => isForScreen(disk.skimOnce(path)))
    .sort(byCodePoint)
    .flatMap((path) => index.read(path).types)
    .flatMap((type): [TypeDeclaration, Role][] => {
      const role = roleByName(type, screen);
      return role && isDaggerRole(role) ? [[type, role]] : [];
    });
}

/** The `Bindings` of `@Module(includes = [Bindings::class])`, where it shares the file of the screen's module. */
export function includedModules(parts: Map<TypeDeclaration, Role>): TypeDeclaration[] {
  return [...parts].flatMap(([{ node, file }, role]) => {
    const included = role === 'module' ? namesIn(child(node, 'modifiers')) : [];
    return file.types.filter(({ name, modifiers }) => included.includes(name) && modifiers.includes('@Module'));
  });
}
