import { simpleNameOf } from '../source/header';
import { cached } from '../base/cached';
import type { ClassIndex } from '../source/class-index';
import {
  isTypeVariable,
  type Member,
  type Supertype,
  type TypeDeclaration,
  type Variable,
} from '../source/declarations';
import { typeNameOf } from '../source/expressions';
import type { Sample } from './sample';

/**
 * Why a member of the sample exists:
 * - `required`: a base leaves it abstract;
 * - `assumed`: it overrides something in a library, which may be abstract;
 * - `optional`: it overrides something that works without it;
 * - `own`: no base that stays knows of it.
 */
export type Duty = 'required' | 'assumed' | 'optional' | 'own';

export interface Lineage {
  /** All that have source, superclasses before interfaces, nearest first. */
  ancestors: TypeDeclaration[];
  /** Names of those without source that may leave something abstract. */
  libraries: string[];
}

const LISTENER = /Listener|Callbacks?|Watcher|Delegate$|^Runnable$|\bOn[A-Z]/;
const NOTHING_ABSTRACT =
  /^((Rx|Dagger)?(AppCompat|Fragment|Component|ActionBar|List)?Activity|(Rx|Dagger)?(AppCompat|BottomSheet)?(Dialog|List)?Fragment|Object|Any|ViewModel|Serializable|LifecycleObserver|KoinComponent)$/;
const LIFECYCLE =
  /^on(Attach|Create|PostCreate|CreateView|CreateDialog|ViewCreated|ActivityCreated|Start|Restart|Resume|Pause|Stop|SaveInstanceState|DestroyView|Destroy|Detach|Retain\w*Instance)$/;
const EVENT =
  /^(on(\w*Options\w+|\w*Result|BackPressed\w*|Key\w+|\w*Click\w*|Touch\w*|NewIntent|\w*NavigateUp|\w+Changed|RestoreInstanceState|LowMemory|Dismiss|Cancel)|dispatch\w+Event|finish|recreate|setUserVisibleHint|attachBaseContext|toString|equals|hashCode)$/;

/** Whether Android calls the method for something that the user or the system did, long after set-up. */
export const isEvent = ({ name }: Member): boolean => EVENT.test(name);

export const isOverride = ({ modifiers }: Member): boolean =>
  modifiers.includes('override') || modifiers.includes('@Override');

const callsSuper = ({ name, body }: Member): boolean => body?.text.includes(`super.${name}(`) ?? false;

function erased(member: Member, { type }: Variable): string | undefined {
  const name = simpleNameOf(typeNameOf(type));
  if (!name || isTypeVariable(member, name)) return undefined;
  return name
    .replace(/^Mutable|(?<=^Int)eger$/, '')
    .replace(/^Any$/, 'Object')
    .toLowerCase();
}

/** Whether one would override the other. A Kotlin property and its Java accessors count as the same. */
function isSameMember(a: Member, b: Member): boolean {
  if (a.isStatic || b.isStatic || [a, b].some(({ kind }) => kind !== 'method' && kind !== 'field')) return false;
  const isJavaField = ({ kind, owner }: Member): boolean => kind === 'field' && owner.file.language === 'java';
  if (isJavaField(a) || isJavaField(b)) return false;
  if (a.kind !== b.kind) {
    const [property, method] = a.kind === 'field' ? [a, b] : [b, a];
    const accessed = method.name.replace(/^[gs]et(.)/, (_, first: string) => first.toLowerCase());
    return method.owner.file.language === 'java' && accessed === property.name;
  }
  if (a.name !== b.name || a.parameters.length !== b.parameters.length) return false;
  return a.parameters.every((parameter, at) => {
    const [left, right] = [erased(a, parameter), erased(b, b.parameters[at] ?? parameter)];
    return !left || !right || left === right || /\[|array/.test(left + right);
  });
}

/** `onRefresh` for `OnRefreshListener`, unless others such as `onRefreshEnd` may belong to it too. */
function listenerMethod(type: TypeDeclaration, listener: string): Member | undefined {
  const [, event, firstWord] = /^On(([A-Z][a-z]+)\w*)Listener$/.exec(simpleNameOf(listener)) ?? [];
  const [only, ...others] = type.members.filter((each) => isOverride(each) && each.name.startsWith(`on${firstWord}`));
  return others.length === 0 && [`on${event}`, `on${event}d`].includes(only?.name ?? '') ? only : undefined;
}

/** What the sample's types inherit, once the listeners that only served its business are left out. */
export class Inheritance {
  private readonly lineages = new Map<TypeDeclaration, Lineage>();
  private readonly kept = new Map<TypeDeclaration, Supertype[]>();

  constructor(
    private readonly index: ClassIndex,
    private readonly sample: Sample,
    /** Names of listeners that must stay after all. */
    private readonly retained: string[] = [],
  ) {}

  lineage(type: TypeDeclaration): Lineage {
    return cached(this.lineages, type, () => this.trace(type, (each) => this.keptSupertypes(each)));
  }

  /** The ancestors that a new screen shares with the sample. */
  bases(type: TypeDeclaration): TypeDeclaration[] {
    return this.lineage(type).ancestors.filter((ancestor) => !this.sample.roles.has(ancestor));
  }

  private keptSupertypes(type: TypeDeclaration): Supertype[] {
    return cached(this.kept, type, () =>
      type.supertypes.filter((each) => !this.isListener(type, each) || !this.canDrop(type, each)),
    );
  }

  /** Beside a library base, a library listener can go only when its one method can be told from the base's. */
  private canDrop(type: TypeDeclaration, listener: Supertype): boolean {
    const { libraries } = this.broughtBy(type, [listener]);
    const essential = (each: TypeDeclaration): Supertype[] =>
      each.supertypes.filter((supertype) => !this.isListener(each, supertype));
    return [...this.sample.roles.keys()]
      .filter((each) => !each.isInterface && (each === type || this.trace(each, essential).ancestors.includes(type)))
      .filter((each) => this.trace(each, essential).libraries.length > 0)
      .every((each) => libraries.every((name) => listenerMethod(each, name)));
  }

  private broughtBy(type: TypeDeclaration, supertypes: Supertype[]): Lineage {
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
  relatives(member: Member): Member[] {
    const extend = (a: TypeDeclaration, b: TypeDeclaration): boolean => this.lineage(a).ancestors.includes(b);
    return [...this.sample.roles.keys()]
      .filter((type) => extend(member.owner, type) || extend(type, member.owner))
      .flatMap(({ members }) => members.filter((other) => isSameMember(member, other)));
  }

  duty(member: Member): Duty {
    const { owner, name } = member;
    if (member.isAbstract) return 'own';
    const inherited = this.inherited(member);
    if (inherited) return inherited.isAbstract ? 'required' : 'optional';
    if (this.relatives(member).some(({ isAbstract }) => isAbstract)) return 'own';
    const isView = /^(activity|fragment)$/.test(this.sample.roles.get(owner) ?? '');
    if ((isView && LIFECYCLE.test(name)) || callsSuper(member)) return 'optional';
    if (!isOverride(member) || this.lineage(owner).libraries.length === 0 || this.servesListener(member)) return 'own';
    const hasListener = this.lineage(owner).libraries.some((library) => LISTENER.test(library));
    return isEvent(member) && !(hasListener && /Click|Touch|Changed/.test(name)) ? 'optional' : 'assumed';
  }

  private resolve(type: TypeDeclaration, { name }: Supertype): TypeDeclaration | undefined {
    return this.index.resolve(name, type.file, type.outer);
  }

  private isListener(type: TypeDeclaration, supertype: Supertype): boolean {
    const declaration = this.resolve(type, supertype);
    if (supertype.isClass || !this.sample.roles.has(type) || (declaration && this.sample.roles.has(declaration)))
      return false;
    if (this.retained.includes(supertype.name)) return false;
    const isInClass = declaration?.outer?.isInterface === false && !/View|Presenter|Model/.test(declaration.name);
    const role = declaration?.outer && this.sample.roles.get(declaration.outer);
    return LISTENER.test(supertype.name) || isInClass || (role !== undefined && role !== 'contract');
  }

  /** The listener may be one that the class implements itself, or one that its contract brings. */
  private servesListener(member: Member): boolean {
    const { owner } = member;
    return [owner, ...this.lineage(owner).ancestors]
      .map((type) => this.broughtBy(type, this.droppedSupertypes(type)))
      .some(
        ({ ancestors, libraries }) =>
          libraries.some((name) => listenerMethod(owner, name) === member) ||
          ancestors.some(({ members }) => members.some((other) => isSameMember(member, other))),
      );
  }

  private trace(type: TypeDeclaration, supertypesOf: (type: TypeDeclaration) => Supertype[]): Lineage {
    const ancestors = new Set<TypeDeclaration>();
    const libraries = new Set<string>();
    // Above a class that can be instantiated, nothing is left abstract.
    const queue = supertypesOf(type).map((supertype) => ({ from: type, supertype, isComplete: false }));
    for (const { from, supertype, isComplete } of queue) {
      const found = this.resolve(from, supertype);
      if (!found && !isComplete && !NOTHING_ABSTRACT.test(simpleNameOf(supertype.name))) libraries.add(supertype.name);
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
