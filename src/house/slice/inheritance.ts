import { simpleNameOf } from '../../source/header';
import { cached } from '../../base/cached';
import type { ClassIndex } from '../../source/class-index';
import type { Member, Supertype, TypeDeclaration } from '../../source/declarations';
import { isScreen } from '../find/roles';
import type { Sample } from '../find/sample';
import { looksLike } from '../name-rules';
import { isSameMember } from './signatures';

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

/** Whether Android calls the method for something that the user or the system did, long after set-up. */
export const isEvent = ({ name }: Member): boolean => looksLike('eventMethod', name);

export const isOverride = ({ modifiers }: Member): boolean =>
  modifiers.includes('override') || modifiers.includes('@Override');

const callsSuper = ({ name, body }: Member): boolean => body?.text.includes(`super.${name}(`) ?? false;

/** `onRefresh` for `OnRefreshListener`, unless others such as `onRefreshEnd` may belong to it too. */
function listenerMethod(type: TypeDeclaration, listener: string): Member | undefined {
  const [, event, firstWord] = /^On(([A-Z][a-z]+)\w*)Listener$/.exec(simpleNameOf(listener)) ?? [];
  const [only, ...others] = type.members.filter((each) => isOverride(each) && each.name.startsWith(`on${firstWord}`));
  return others.length === 0 && [`on${event}`, `on${event}d`].includes(only?.name ?? '') ? only : undefined;
}

/** What the sample's types inherit, once the listeners that only served its business are left out. */
export class Inheritance {
  private readonly hierarchies = new Map<TypeDeclaration, Hierarchy>();
  private readonly kept = new Map<TypeDeclaration, Supertype[]>();

  constructor(
    private readonly index: ClassIndex,
    private readonly sample: Sample,
    /** Names of listeners that must stay after all. */
    private readonly retained: string[] = [],
  ) {}

  hierarchyOf(type: TypeDeclaration): Hierarchy {
    return cached(this.hierarchies, type, () => this.trace(type, (each) => this.keptSupertypes(each)));
  }

  /** The ancestors that a new screen shares with the sample. */
  bases(type: TypeDeclaration): TypeDeclaration[] {
    return this.hierarchyOf(type).ancestors.filter((ancestor) => !this.sample.roles.has(ancestor));
  }

  private keptSupertypes(type: TypeDeclaration): Supertype[] {
    return cached(this.kept, type, () =>
      type.supertypes.filter((each) => !this.isListener(type, each) || !this.canDrop(type, each)),
    );
  }

  /** Beside a library base, a library listener can go only when its one method can be told from the base's. */
  private canDrop(type: TypeDeclaration, listener: Supertype): boolean {
    const { libraries } = this.inheritedThrough(type, [listener]);
    const essential = (each: TypeDeclaration): Supertype[] =>
      each.supertypes.filter((supertype) => !this.isListener(each, supertype));
    return [...this.sample.roles.keys()]
      .filter((each) => !each.isInterface && (each === type || this.trace(each, essential).ancestors.includes(type)))
      .filter((each) => this.trace(each, essential).libraries.length > 0)
      .every((each) => libraries.every((name) => listenerMethod(each, name)));
  }

  private inheritedThrough(type: TypeDeclaration, supertypes: Supertype[]): Hierarchy {
    return this.trace(type, (each) => (each === type ? supertypes : each.supertypes));
  }

  droppedSupertypes(type: TypeDeclaration): Supertype[] {
    const kept = this.keptSupertypes(type);
    return type.supertypes.filter((supertype) => !kept.includes(supertype));
  }

  /** The nearest declaration of the member in a base. */
  inherited(member: Member): Member | undefined {
    return this.bases(member.owner)
      .flatMap(({ members }) => members)
      .find((other) => !other.modifiers.includes('private') && isSameMember(member, other));
  }

  /** The same member in the sample's other types: its declaration in the contract, or its implementation. */
  counterparts(member: Member): Member[] {
    const extend = (a: TypeDeclaration, b: TypeDeclaration): boolean => this.hierarchyOf(a).ancestors.includes(b);
    return [...this.sample.roles.keys()]
      .filter((type) => extend(member.owner, type) || extend(type, member.owner))
      .flatMap(({ members }) => members.filter((other) => isSameMember(member, other)));
  }

  originOf(member: Member): MemberOrigin {
    const { owner, name } = member;
    if (member.isAbstract) return 'own';
    const inherited = this.inherited(member);
    if (inherited) return inherited.isAbstract ? 'required' : 'optional';
    if (this.counterparts(member).some(({ isAbstract }) => isAbstract)) return 'own';
    const isView = isScreen(this.sample.roles.get(owner));
    if ((isView && looksLike('lifecycleMethod', name)) || callsSuper(member)) return 'optional';
    const { libraries } = this.hierarchyOf(owner);
    if (!isOverride(member) || libraries.length === 0 || this.servesListener(member)) return 'own';
    const hasListener = libraries.some((library) => looksLike('listenerType', library));
    if (hasListener && looksLike('listenerEvent', name)) return 'assumed';
    return isEvent(member) ? 'optional' : 'assumed';
  }

  private resolve(type: TypeDeclaration, { name }: Supertype): TypeDeclaration | undefined {
    return this.index.resolve(name, type.file, type.outer);
  }

  private isListener(type: TypeDeclaration, supertype: Supertype): boolean {
    const declaration = this.resolve(type, supertype);
    const { roles } = this.sample;
    if (supertype.isClass || !roles.has(type)) return false;
    if (declaration && roles.has(declaration)) return false;
    if (this.retained.includes(supertype.name)) return false;
    if (looksLike('listenerType', supertype.name)) return true;
    if (!declaration?.outer) return false;
    // An interface inside a class, such as `RowAdapter.Host`, is how that class calls back.
    if (!declaration.outer.isInterface && !looksLike('mvpInterface', declaration.name)) return true;
    const outerRole = roles.get(declaration.outer);
    return outerRole !== undefined && outerRole !== 'contract';
  }

  /** The listener may be one that the class implements itself, or one that its contract brings. */
  private servesListener(member: Member): boolean {
    const { owner } = member;
    return [owner, ...this.hierarchyOf(owner).ancestors]
      .map((type) => this.inheritedThrough(type, this.droppedSupertypes(type)))
      .some(
        ({ ancestors, libraries }) =>
          libraries.some((name) => listenerMethod(owner, name) === member) ||
          ancestors.some(({ members }) => members.some((other) => isSameMember(member, other))),
      );
  }

  private trace(type: TypeDeclaration, supertypesOf: (type: TypeDeclaration) => Supertype[]): Hierarchy {
    const ancestors = new Set<TypeDeclaration>();
    const libraries = new Set<string>();
    // Above a class that can be instantiated, nothing is left abstract.
    const queue = supertypesOf(type).map((supertype) => ({ from: type, supertype, isComplete: false }));
    for (const { from, supertype, isComplete } of queue) {
      const found = this.resolve(from, supertype);
      if (!found && !isComplete && !looksLike('concreteLibraryClass', simpleNameOf(supertype.name)))
        libraries.add(supertype.name);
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
