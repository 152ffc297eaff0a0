import { cached } from '../../base/cached';
import type { ClassIndex } from '../../source/class-index';
import type { Member, Supertype, TypeDeclaration } from '../../source/declarations';
import { simpleNameOf } from '../../source/header';
import type { Habits } from '../compare/habits';
import { isOverride } from '../compare/hooks';
import type { Profile } from '../compare/profile';
import { isScreen } from '../find/roles';
import type { Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { FeatureInterfaces } from './feature-interfaces';
import { sameMembersIn } from './signatures';

/**
 * Why a member of the sample exists:
 * - `required`: a base leaves it abstract;
 * - `assumed`: it overrides something in a library, which may be abstract;
 * - `optional`: it overrides something that works without it;
 * - `own`: no base that stays knows of it.
 */
export type MemberOrigin = 'required' | 'assumed' | 'optional' | 'own';

export interface Hierarchy {
  /** All that have source, superclasses before interfaces, nearest first. */
  ancestors: TypeDeclaration[];
  /** Names of those without source that may leave something abstract. */
  libraries: string[];
}

type SupertypesOf = (type: TypeDeclaration) => Supertype[];

/** Whether Android calls the method for something that the user or the system did, long after set-up. */
export const isEvent = ({ name }: Member): boolean => looksLike('eventMethod', name);

const callsSuper = ({ name, body }: Member): boolean => body?.text.includes(`super.${name}(`) ?? false;

function isConcreteLibraryClass({ name, isClass }: Supertype, { file }: TypeDeclaration): boolean {
  const imported = file.imports.find(({ alias }) => alias === name)?.name;
  return looksLike('concreteLibraryClass', simpleNameOf(name)) || (isClass && looksLike('moxyClass', imported));
}

/** `onRefresh` for `OnRefreshListener`, unless others such as `onRefreshEnd` may belong to it too. */
function listenerMethod(type: TypeDeclaration, listener: string): Member | undefined {
  const [, event, firstWord] = /^On(([A-Z][a-z]+)\w*)Listener$/.exec(simpleNameOf(listener)) ?? [];
  const [only, ...others] = type.members.filter((each) => isOverride(each) && each.name.startsWith(`on${firstWord}`));
  return others.length === 0 && [`on${event}`, `on${event}d`].includes(only?.name ?? '') ? only : undefined;
}

/** What the sample's types inherit, once the interfaces that only served its features are left out. */
export class Inheritance {
  private readonly hierarchies = new Map<TypeDeclaration, Hierarchy>();
  private readonly kept = new Map<TypeDeclaration, Supertype[]>();
  private readonly origins = new Map<Member, MemberOrigin>();
  private readonly features: FeatureInterfaces;

  constructor(
    private readonly index: ClassIndex,
    private readonly sample: Sample,
    private readonly habits: Habits,
    /** Names of interfaces that must stay after all. */
    retained: string[] = [],
  ) {
    this.features = new FeatureInterfaces(index, sample, habits, retained);
  }

  hierarchyOf(type: TypeDeclaration): Hierarchy {
    return cached(this.hierarchies, type, () => this.trace(type, (each) => this.keptSupertypes(each)));
  }

  /** The ancestors that a new screen shares with the sample. */
  bases(type: TypeDeclaration): TypeDeclaration[] {
    return this.hierarchyOf(type).ancestors.filter((ancestor) => !this.sample.roles.has(ancestor));
  }

  /** Those of all the sample's parts. */
  get allBases(): TypeDeclaration[] {
    return [...this.sample.roles.keys()].flatMap((type) => this.bases(type));
  }

  droppedSupertypes(type: TypeDeclaration): Supertype[] {
    const kept = this.keptSupertypes(type);
    return type.supertypes.filter((supertype) => !kept.includes(supertype));
  }

  /** The nearest declaration of the member in a base. */
  inherited(member: Member): Member | undefined {
    return this.bases(member.owner)
      .flatMap((base) => sameMembersIn(base, member))
      .find((other) => !other.modifiers.includes('private'));
  }

  /** The same member in the sample's other types: its declaration in the contract, or its implementation. */
  counterparts(member: Member): Member[] {
    const extend = (a: TypeDeclaration, b: TypeDeclaration): boolean => this.hierarchyOf(a).ancestors.includes(b);
    return [...this.sample.roles.keys()]
      .filter((type) => extend(member.owner, type) || extend(type, member.owner))
      .flatMap((type) => sameMembersIn(type, member));
  }

  originOf(member: Member): MemberOrigin {
    return cached(this.origins, member, () => this.findOrigin(member));
  }

  /** Whether the member implements only an interface that goes. */
  servesNothing(member: Member): boolean {
    const isOwn = isOverride(member) && !member.isAbstract && this.originOf(member) === 'own';
    return isOwn && this.counterparts(member).length === 0;
  }

  private findOrigin(member: Member): MemberOrigin {
    const { owner, name } = member;
    if (member.isAbstract) return 'own';
    const inherited = this.inherited(member);
    // An interface may ask for `finish()`, which every Activity has.
    const isAndroidsOwn = name === 'finish' && this.sample.roles.get(owner) === 'activity';
    if (inherited) return inherited.isAbstract && !isAndroidsOwn ? 'required' : 'optional';
    if (this.counterparts(member).some(({ isAbstract }) => isAbstract)) return 'own';
    const isView = isScreen(this.sample.roles.get(owner));
    if (isView && looksLike('lifecycleMethod', name)) return 'optional';
    const { libraries } = this.hierarchyOf(owner);
    // Java may leave `@Override` out.
    const mayOverride = isOverride(member) || (owner.file.language === 'java' && (isView || libraries.length > 0));
    if (mayOverride && callsSuper(member)) return 'optional';
    if (!isOverride(member) || this.servesDroppedInterface(member)) return 'own';
    return this.originInLibrary(member, libraries);
  }

  /** A library cannot require what another screen that is built on it does without. */
  private originInLibrary(member: Member, libraries: string[]): MemberOrigin {
    const { owner, name, node } = member;
    const alike = this.peersBuiltLike(owner, (each) => this.keptSupertypes(each));
    const hasListener = libraries.some((library) => looksLike('listenerType', library));
    const mayBeAbstract = !isEvent(member) || (hasListener && looksLike('listenerEvent', name));
    if (libraries.length > 0 && mayBeAbstract && alike.every((peer) => this.habits.isIn(peer, node))) return 'assumed';
    const dropped = this.droppedHierarchies(owner).flatMap((each) => each.libraries.map(simpleNameOf));
    const hasItWithout = (peer: Profile): boolean =>
      this.habits.isIn(peer, node) && [...peer.supertypes].every((name) => !dropped.includes(simpleNameOf(name)));
    const isAndroids = isEvent(member) && !looksLike('listenerEvent', name);
    return dropped.length === 0 || isAndroids || alike.some(hasItWithout) ? 'optional' : 'own';
  }

  /** The other screens that have every shared supertype that this type and its contract have. */
  private peersBuiltLike(type: TypeDeclaration, supertypesOf: SupertypesOf): Profile[] {
    const { roles } = this.sample;
    const parts = [type, ...this.trace(type, supertypesOf).ancestors].filter((each) => roles.has(each));
    const shared = parts.flatMap((part) => supertypesOf(part).filter((each) => !this.features.isPart(part, each)));
    const names = shared.map(({ name }) => name);
    return this.habits.builtOn(roles.get(type), names);
  }

  private keptSupertypes(type: TypeDeclaration): Supertype[] {
    return cached(this.kept, type, () =>
      type.supertypes.filter((each) => !this.features.includes(type, each) || !this.canDrop(type, each)),
    );
  }

  /** Beside a library base, a library interface can go only when its methods can be told from the base's. */
  private canDrop(type: TypeDeclaration, feature: Supertype): boolean {
    const { libraries } = this.inheritedThrough(type, [feature]);
    const essential: SupertypesOf = (each) => each.supertypes.filter((its) => !this.features.includes(each, its));
    const hasPeerWithout = (each: TypeDeclaration): boolean =>
      this.peersBuiltLike(each, essential).some(
        ({ supertypes }) => ![...supertypes].some((name) => simpleNameOf(name) === simpleNameOf(feature.name)),
      );
    return [...this.sample.roles.keys()]
      .filter((each) => !each.isInterface && (each === type || this.trace(each, essential).ancestors.includes(type)))
      .every((each) => {
        const staying = this.trace(each, essential).libraries;
        const canTell = (name: string): boolean => staying.includes(name) || listenerMethod(each, name) !== undefined;
        return staying.length === 0 || hasPeerWithout(each) || libraries.every(canTell);
      });
  }

  private inheritedThrough(type: TypeDeclaration, supertypes: Supertype[]): Hierarchy {
    return this.trace(type, (each) => (each === type ? supertypes : each.supertypes));
  }

  /** The interface may be one that the class implements itself, or one that its contract brings. */
  private droppedHierarchies(owner: TypeDeclaration): Hierarchy[] {
    const types = [owner, ...this.hierarchyOf(owner).ancestors];
    return types.map((type) => this.inheritedThrough(type, this.droppedSupertypes(type)));
  }

  private servesDroppedInterface(member: Member): boolean {
    return this.droppedHierarchies(member.owner).some(
      ({ ancestors, libraries }) =>
        libraries.some((name) => listenerMethod(member.owner, name) === member) ||
        ancestors.some((ancestor) => sameMembersIn(ancestor, member).length > 0),
    );
  }

  private trace(type: TypeDeclaration, supertypesOf: SupertypesOf): Hierarchy {
    const ancestors = new Set<TypeDeclaration>();
    const libraries = new Set<string>();
    // Above a class that can be instantiated, nothing is left abstract.
    const queue = supertypesOf(type).map((supertype) => ({ from: type, supertype, isComplete: false }));
    for (const { from, supertype, isComplete } of queue) {
      const found = this.index.resolve(supertype.name, from.file, from.outer);
      if (!found && !isComplete && !isConcreteLibraryClass(supertype, from)) libraries.add(supertype.name);
      if (!found || found === type || ancestors.has(found)) continue;
      ancestors.add(found);
      const isConcrete = !found.isInterface && !found.modifiers.includes('abstract');
      for (const next of supertypesOf(found))
        queue.push({ from: found, supertype: next, isComplete: isComplete || isConcrete });
    }
    const classesFirst = [...ancestors].sort((a, b) => Number(a.isInterface) - Number(b.isInterface));
    return { ancestors: classesFirst, libraries: [...libraries] };
  }
}
