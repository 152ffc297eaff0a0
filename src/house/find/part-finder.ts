import { cached } from '../../base/cached';
import type { Disk } from '../../base/files/disk';
import { wordsOf } from '../../base/words';
import type { ClassIndex } from '../../source/class-index';
import { withNested, type TypeDeclaration } from '../../source/declarations';
import { isInPackage } from '../../source/header';
import { implementersOf, viewInterfaceOf, viewStatesOf } from './implementers';
import { includedModules, INJECTOR_FILE, injectorsNamedAfter } from './injector-parts';
import { isDaggerRole, isScreen, nestedRole, partFiles, roleByName, stemOf, type Role } from './roles';
import { byCodePoint } from './screens';
import { namesIn } from '../../source/syntax';
import { isBasesOwn } from './shared-presenter';
import { interfacesOfOthers } from './shared-contract';

export type Parts = Map<TypeDeclaration, Role>;

/** Unlike a scope annotation such as `PerActivity`, a screen extends something. */
const isConcreteScreen = ({ name, supertypes, modifiers }: TypeDeclaration): boolean =>
  /(Activity|Fragment)$/.test(name) && supertypes.length > 0 && !modifiers.includes('abstract');

/** Finds the types that make up a screen: those that are named after it, and that refer to one another. */
export class PartFinder {
  private readonly named: Parts;
  private readonly words = new Map<TypeDeclaration, Set<string>>();

  constructor(
    private readonly index: ClassIndex,
    private readonly disk: Disk,
    private readonly name: string,
  ) {
    this.named = this.namedAfter(name);
  }

  private namedAfter(stem: string): Parts {
    const found: Parts = new Map();
    for (const sources of this.index.visible) {
      for (const type of sources
        .matching(partFiles(stem))
        .sort(byCodePoint)
        .flatMap((path) => this.index.read(path).types)) {
        const role = roleByName(type, stem);
        if (role && (!isScreen(role) || this.index.local.includes(sources))) found.set(type, role);
      }
    }
    return found;
  }

  /** The parts that go with an Activity or a Fragment. */
  partsAround(view: TypeDeclaration, viewRole: Role): Parts {
    const parts: Parts = new Map([[view, viewRole]]);
    const injectors = injectorsNamedAfter(view, this.name, this.index, this.disk);
    const candidates = new Map([...this.named, ...injectors.filter(([type]) => !this.namesOtherScreen(type, parts))]);
    for (const { name } of view.supertypes) {
      const outer = name.includes('.') ? this.index.resolve(name, view.file)?.outer : undefined;
      if (outer && roleByName(outer, this.name) === 'contract') candidates.set(outer, 'contract');
    }
    for (let size = 0; size < parts.size + candidates.size;) {
      size = parts.size + candidates.size;
      const found = [...candidates].find(([type, role]) => !parts.has(type) && this.belongs(type, role, parts));
      if (found) parts.set(...found);
      else
        for (const [type, role] of this.underOtherNames(parts)) if (!candidates.has(type)) candidates.set(type, role);
    }
    for (const type of this.implementationsOf(parts)) parts.set(type, 'presenter');
    for (const type of [...parts.keys()].flatMap((part) => part.nested.flatMap(withNested))) {
      if (!type.outer || !parts.has(type.outer)) continue;
      const role = nestedRole(type) ?? this.roleInContract(type, parts);
      if (role) parts.set(type, role);
    }
    for (const type of interfacesOfOthers(parts)) parts.delete(type);
    for (const type of includedModules(parts)) parts.set(type, 'module');
    for (const type of viewInterfaceOf(view, parts, this.name, this.index)) parts.set(type, 'view');
    for (const [type, role] of implementersOf(parts, this.name, this.index)) parts.set(type, role);
    for (const type of viewStatesOf(view, parts, this.index)) parts.set(type, 'state');
    return parts;
  }

  /** Where only the presenter's interface was found: the one class that implements it, whatever that is called. */
  private implementationsOf(parts: Parts): TypeDeclaration[] {
    const presenters = [...parts].flatMap(([type, role]) => (role === 'presenter' ? type : []));
    const [contract] = presenters;
    if (!contract || presenters.some(({ isInterface }) => !isInterface)) return [];
    const found = this.index.visible
      .flatMap((sources) => sources.matching(/Presenter/))
      .filter((path) => this.disk.skimOnce(path).includes(contract.name))
      .flatMap((path) => this.index.read(path).types)
      .filter((type) => !type.isInterface && this.extendsWith(type, contract));
    return found.length === 1 ? found : [];
  }

  /** A contract may call its interfaces anything, such as `UserActionsListener`: who implements one tells. */
  private roleInContract(type: TypeDeclaration, parts: Parts): Role | undefined {
    const holder = type.outer && parts.get(type.outer);
    // So may a presenter call the interface that it declares for its view.
    const mayBeView = holder === 'presenter' && type.isInterface && ![...parts.values()].includes('view');
    if (holder !== 'contract' && !mayBeView) return undefined;
    const role = [...parts].find(([{ supertypes, file }]) =>
      supertypes.some(({ name }) => this.index.resolve(name, file) === type),
    )?.[1];
    if (isScreen(role)) return 'view';
    return holder === 'contract' ? role : undefined;
  }

  private wordsOf(type: TypeDeclaration): Set<string> {
    return cached(this.words, type, () => new Set(namesIn(type.node)));
  }

  private uses(user: TypeDeclaration, used: TypeDeclaration): boolean {
    const words = this.wordsOf(user);
    if (used.nested.some(({ name }) => words.has(name) && this.index.resolve(name, user.file)?.outer === used))
      return true;
    if (words.has(`Dagger${used.name}`)) return true;
    const isQualified = user.node.text.includes(`${used.file.package}.${used.name}`);
    return words.has(used.name) && (isQualified || this.index.resolve(used.name, user.file) === used);
  }

  private belongs(type: TypeDeclaration, role: Role, parts: Parts): boolean {
    if (isScreen(role) && ([...parts.values()].includes(role) || type.modifiers.includes('abstract'))) return false;
    return [...parts].some(([part, partRole]) => {
      // A module or component that knows nothing of the screen is the whole app's, unless it is named after the view.
      if (isDaggerRole(role)) {
        const isNamedAfterView = isScreen(partRole) && type.name.startsWith(part.name);
        if (isNamedAfterView || this.uses(type, part)) return true;
        return isScreen(partRole)
          ? this.isInstalledFor(type, part) && !this.hasNearerNamesake(type, part)
          : partRole === 'component' && this.uses(part, type);
      }
      // Two views that each have the presenter are two screens; a host only holds the other.
      if (isScreen(role) && !isScreen(partRole)) return false;
      if (isScreen(role)) return role === 'activity' ? this.isHost(type, part) : this.isHost(part, type);
      if (role === 'model' && isScreen(partRole)) return this.extendsWith(part, type);
      return this.uses(part, type) || this.uses(type, part);
    });
  }

  /** `@ContributesAndroidInjector(modules = LoginModule.class) abstract LoginFragment login();` */
  private isInstalledFor(module: TypeDeclaration, view: TypeDeclaration): boolean {
    const entry = new RegExp(
      `@ContributesAndroidInjector\\([^)]*\\b${module.name}\\b[^)]*\\)(?:(?!@Contributes)[^;{}])*?\\b${view.name}\\b`,
    );
    const files = this.index.local.flatMap((sources) => sources.matching(INJECTOR_FILE));
    return files.some((path) => entry.test(this.disk.skimOnce(path)));
  }

  /** Two features may each have a `LoginModule`. */
  private hasNearerNamesake(module: TypeDeclaration, { file }: TypeDeclaration): boolean {
    const isBeside = (type: TypeDeclaration): boolean => isInPackage(type.file.package, file.package);
    return !isBeside(module) && [...this.named.keys()].some((other) => other.name === module.name && isBeside(other));
  }

  /** Whether `used` is among the supertypes of `user`, or their type arguments. */
  private extendsWith(user: TypeDeclaration, used: TypeDeclaration): boolean {
    return user.supertypes.some(({ node }) => namesIn(node).includes(used.name)) && this.uses(user, used);
  }

  /** An Activity with no presenter of its own can name its Fragment in a pager or in the layout alone. */
  private isHost(activity: TypeDeclaration, fragment: TypeDeclaration): boolean {
    if (this.uses(activity, fragment)) return true;
    if (this.typesUsedBy(activity).some(({ name }) => name.includes('Presenter'))) return false;
    const isBeside =
      !/Presenter|Fragment\b/.test(activity.node.text) && activity.file.package === fragment.file.package;
    return isBeside || this.uses(fragment, activity);
  }

  private typesUsedBy(part: TypeDeclaration, isWanted: (name: string) => boolean = () => true): TypeDeclaration[] {
    return [...this.wordsOf(part)].flatMap((word) => {
      const name = word.replace(/^Dagger/, '');
      if (stemOf(name) === undefined || !isWanted(name)) return [];
      const generatedFrom = name === word ? [] : this.index.visible.flatMap((sources) => sources.named(name));
      return this.index.resolve(name, part.file) ?? generatedFrom.flatMap((path) => this.index.read(path).types);
    });
  }

  /** Screens get renamed and their parts do not, as with a `SignInActivity` that has a `LoginPresenter`. */
  private underOtherNames(parts: Parts): [TypeDeclaration, Role][] {
    return [...parts.keys()]
      .flatMap((part) => this.typesUsedBy(part, (name) => this.mayBePart(name, parts)))
      .flatMap((type): [TypeDeclaration, Role][] => {
        const stem = stemOf(type.name) ?? '';
        if (parts.has(type) || stem === this.name) return [];
        const role = roleByName(type, stem);
        if (!role || isScreen(role)) return [];
        if (role === 'presenter' && isBasesOwn(type, [...parts.keys()], this.index)) return [];
        if (this.isBoundTo(type, role, parts)) return [[type, role]];
        if (!this.isLikelyPart(type, role, parts) || this.isShared(type, parts)) return [];
        if (isDaggerRole(role)) return [[type, role]];
        return [...this.namedAfter(stem)].filter(([each, its]) => !isScreen(its) && !this.isShared(each, parts));
      });
  }

  /** Telling what a name means takes a parse, and a screen names many other screens and widgets. */
  private mayBePart(name: string, parts: Parts): boolean {
    if (!/(Activity|Fragment|Dialog|View)$/.test(name)) return true;
    const isInHeader = [...parts.keys()].some(({ supertypes }) =>
      supertypes.some(({ node }) => namesIn(node).includes(name)),
    );
    return isInHeader || (name.endsWith('View') && this.sharesWordWith(name));
  }

  private sharesWordWith(className: string): boolean {
    return wordsOf(stemOf(className) ?? '').some((word) => wordsOf(this.name).includes(word));
  }

  private isLikelyPart(type: TypeDeclaration, role: Role, parts: Parts): boolean {
    const own = [...parts.keys()];
    if (role === 'model') return false;
    if (isDaggerRole(role)) return own.some((part) => this.uses(type, part)) && !this.namesOtherScreen(type, parts);
    const isNeighbour = type.file.package === own[0]?.file.package;
    if (this.sharesWordWith(type.name) && isNeighbour && type.isInterface) return true;
    const hasPresenter = [...parts.values()].includes('presenter');
    const isSupertype = own.some((part) => part.supertypes.some(({ name }) => name === type.name));
    return !hasPresenter && !isSupertype && (role === 'presenter' || role === 'contract');
  }

  /** Whether the class headers tie the type to the screen. Then it is copied, even if another screen has it too. */
  private isBoundTo(type: TypeDeclaration, role: Role, parts: Parts): boolean {
    const namedBy = (test: (role: Role) => boolean): boolean =>
      [...parts].some(([part, its]) => test(its) && this.extendsWith(part, type));
    const roles = [...parts.values()];
    if (role === 'contract')
      return !roles.includes('contract') && namedBy(isScreen) && namedBy((its) => its === 'presenter');
    // `ILoginAtView`: one that is not named after the screen is the house's, if others have it.
    if (role === 'view' && !roles.includes('view') && !roles.includes('contract')) {
      const isHeld = [...parts].some(([part, its]) => its === 'presenter' && this.uses(part, type));
      return namedBy(isScreen) && isHeld && (type.name.includes(this.name) || !this.isShared(type, parts));
    }
    if (role !== 'presenter' && role !== 'model') return false;
    // It would not compile against the new screen's types.
    if ([...parts.keys()].some((part) => this.extendsWith(type, part))) return true;
    const isConcrete = !type.isInterface && !type.modifiers.includes('abstract');
    return role === 'presenter' && isConcrete && !roles.includes('presenter') && namedBy(isScreen);
  }

  private namesOtherScreen(type: TypeDeclaration, parts: Parts): boolean {
    return this.typesUsedBy(type).some((used) => !parts.has(used) && isConcreteScreen(used));
  }

  /** Whether another Activity or Fragment, a base included, names the type. */
  private isShared({ name }: TypeDeclaration, parts: Parts): boolean {
    const own = new Set([...parts.keys()].map(({ file }) => file.path));
    const mention = new RegExp(`\\b(Dagger)?${name}\\b`);
    return this.index.visible
      .flatMap((sources) => sources.matching(/(Activity|Fragment|Controller)\.\w+$/))
      .some((path) => !own.has(path) && mention.test(this.disk.skimOnce(path)));
  }
}
