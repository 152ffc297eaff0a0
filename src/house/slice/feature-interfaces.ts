import type { ClassIndex } from '../../source/class-index';
import type { Supertype, TypeDeclaration } from '../../source/declarations';
import { isInPackage, simpleNameOf } from '../../source/header';
import { child, descendants, namesIn } from '../../source/syntax';
import { barStepOf } from '../compare/bar-steps';
import { statementsIn } from '../compare/hooks';
import type { Habits } from '../compare/habits';
import { stemOf, type Role } from '../find/roles';
import { partOf, type Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import { sameMembersIn } from './signatures';

/** The interfaces that the sample implements for the sake of its features, such as a listener. */
export class FeatureInterfaces {
  constructor(
    private readonly index: ClassIndex,
    private readonly sample: Sample,
    private readonly habits: Habits,
    private readonly retained: string[],
  ) {}

  includes(type: TypeDeclaration, supertype: Supertype): boolean {
    const role = this.sample.roles.get(type);
    if (!role || supertype.isClass || this.isPart(type, supertype)) return false;
    if (this.retained.includes(supertype.name)) return false;
    if (this.isOtherScreens(type, supertype) || this.isNamesake(type, supertype)) return true;
    if (this.isInOwnSubpackage(type, supertype)) return true;
    if (this.isBaseOfContract(type, supertype)) return false;
    if (this.isForSamplesData(type, supertype)) return true;
    if (this.givesTitle(type, supertype)) return false;
    if (this.isListener(type, supertype)) return !this.isHouseCallback(type, supertype);
    if (this.habits.mostHave(supertype.node)) return false;
    // One other screen is enough to tell that a class needs no such interface of the project's.
    const isOwnExtra =
      this.habits.others.length > 0 && !type.isInterface && this.resolve(type, supertype) !== undefined;
    return (this.habits.canCompare(role) || isOwnExtra) && !this.holdsPartsTogether(type, supertype);
  }

  isPart(type: TypeDeclaration, supertype: Supertype): boolean {
    const declaration = this.resolve(type, supertype);
    return declaration !== undefined && this.sample.roles.has(declaration);
  }

  private resolve(type: TypeDeclaration, { name }: Supertype): TypeDeclaration | undefined {
    return this.index.resolve(name, type.file, type.outer);
  }

  /** `FruitModel implements PearContract.Model, PlumContract.Model`: the copy is for one screen. */
  private isOtherScreens(type: TypeDeclaration, supertype: Supertype): boolean {
    const contract = this.resolve(type, supertype)?.outer;
    if (!contract?.isInterface || this.sample.roles.has(contract) || stemOf(contract.name) === undefined) return false;
    const hasOwnContract = type.supertypes.some((each) => this.isPart(type, each));
    return hasOwnContract && !type.isInterface && !this.habits.clearlyMostHave(supertype.node);
  }

  /** `login.rows.RowPresenter`: what lives below the sample's own package is no base of the house. */
  private isInOwnSubpackage(type: TypeDeclaration, supertype: Supertype): boolean {
    const { name, screen } = this.sample;
    const declaration = this.resolve(type, supertype);
    const hasOwnPackage = simpleNameOf(screen.package) === name.toLowerCase();
    if (type.isInterface || !hasOwnPackage || !declaration?.isInterface) return false;
    const isBelow = declaration.file.package.startsWith(`${screen.package}.`);
    const hasBase = type.supertypes.some(({ isClass }) => isClass);
    return isBelow && hasBase && !this.habits.someHave(supertype.node) && this.isAskedByNoBase(supertype);
  }

  /** `interface UserActionsListener extends Contract.UserActionsListener<View>`: a presenter, whatever it is called. */
  private isBaseOfContract(type: TypeDeclaration, { name }: Supertype): boolean {
    const isPresenter = type.isInterface && this.sample.roles.get(type) === 'presenter';
    return isPresenter && looksLike('listenerType', type.name) && simpleNameOf(name).endsWith(type.name);
  }

  /** `interface TicketsView extends Busy, Shows<Ticket>`: each screen shows another thing, and the new one none yet. */
  private isForSamplesData(type: TypeDeclaration, supertype: Supertype): boolean {
    const { habits, index, sample } = this;
    if (!type.isInterface || type.supertypes.length < 2 || !habits.canCompare(sample.roles.get(type))) return false;
    const isData = (name: string): boolean =>
      habits.usersOf(name) === 0 &&
      index.hasFileFor(name) &&
      ![...sample.roles.keys()].some((part) => part.name === name);
    const typeArguments = descendants(supertype.node).filter((node) => node.type === 'type_arguments');
    return typeArguments.flatMap(namesIn).some(isData) && this.isAskedByNoBase(supertype);
  }

  /** A base may put a bound on the view's type, as in `Base<V extends Shows<T>>`. */
  private isAskedByNoBase({ name }: Supertype): boolean {
    const { index, sample } = this;
    const bases = [...sample.roles.keys()].flatMap((part) =>
      part.supertypes.filter(({ isClass }) => isClass).map((each) => index.resolve(each.name, part.file)),
    );
    return bases.every((base) => base !== undefined && !namesIn(base.node).includes(simpleNameOf(name)));
  }

  /** `implements BarOwner`, whose one method sets the title when the host asks. */
  private givesTitle(type: TypeDeclaration, supertype: Supertype): boolean {
    const { habits } = this;
    if (!habits.manyTake('title') || !habits.manyHave(supertype.node)) return false;
    const [only, another] = this.resolve(type, supertype)?.members ?? [];
    const own = only && !another ? sameMembersIn(type, only) : [];
    return own.flatMap(statementsIn).some((statement) => barStepOf(statement) === 'title');
  }

  /** Each screen may have a `RowListener` of its own. */
  private isNamesake(type: TypeDeclaration, supertype: Supertype): boolean {
    const declaration = this.resolve(type, supertype);
    if (!declaration || declaration.outer || !this.habits.haveTheirOwn(declaration.name, type.file)) return false;
    if (!isInPackage(declaration.file.package, this.sample.screen.package)) return false;
    return !this.holdsPartsTogether(type, supertype) || this.isListener(type, supertype);
  }

  /** One that the project declares by itself, and that its screens have as a rule. Others stay only if they are used. */
  private isHouseCallback(type: TypeDeclaration, supertype: Supertype): boolean {
    const declaration = this.resolve(type, supertype);
    if (!declaration) return false;
    // A host may pass Back only to the screens that ask for it.
    if (declaration.outer) return this.hearsBack(declaration) && this.habits.clearlyMostHave(supertype.node);
    const taken = declaration.members.flatMap(({ parameters }) => parameters).flatMap(({ type: its }) => namesIn(its));
    // One that hands over the app's data is for a feature.
    const isData = (name: string): boolean => this.index.hasFileFor(name);
    if ([...taken, ...namesIn(supertype.node).slice(1)].some(isData)) return false;
    // With the screen's name taken out, `LoginCallback` looks like any other screen's `Dialog.Callback`.
    return this.habits.clearlyMostHave(supertype.node) && this.habits.mostUse(declaration.name);
  }

  private hearsBack({ members }: TypeDeclaration): boolean {
    return members.length === 1 && looksLike('backHandler', members[0]?.name);
  }

  private isListener(type: TypeDeclaration, supertype: Supertype): boolean {
    if (looksLike('listenerType', supertype.name) || supertype.node.text.includes('->')) return true;
    const declaration = this.resolve(type, supertype);
    if (!declaration?.outer) return false;
    // An interface inside a class, such as `RowAdapter.Host`, is how that class calls back.
    if (!declaration.outer.isInterface && !looksLike('mvpInterface', declaration.name)) return true;
    const outerRole = this.sample.roles.get(declaration.outer);
    return outerRole !== undefined && outerRole !== 'contract';
  }

  /** Few screens may have it, and yet the presenter knows the view by it, or a base or an injector asks for it. */
  private holdsPartsTogether(type: TypeDeclaration, supertype: Supertype): boolean {
    const { sample } = this;
    const name = simpleNameOf(supertype.name);
    if (looksLike('concreteLibraryClass', name)) return true;
    // With few screens to compare, code that stays may lean on a delegate, out of our sight.
    if (supertype.node.text.includes(' by ') && !this.habits.canCompare(sample.roles.get(type))) return true;
    const declaration = this.resolve(type, supertype);
    if (declaration?.isInterface === false) return true;
    if (name.includes('Injector')) return sample.roles.get(type) === 'activity' && !!partOf(sample, 'fragment');
    // A base puts a bound on the view's type, which something must still meet.
    const hasUsualType = type.supertypes.some(
      (each) => !each.isClass && (this.isPart(type, each) || this.habits.mostHave(each.node)),
    );
    const isMvpType = type.isInterface || looksLike('mvpInterface', name);
    if (isMvpType && (!declaration || (!hasUsualType && !this.othersDoWithout(type)))) return true;
    return this.signatureWords().has(name);
  }

  /** Whether two other screens have such an interface that extends nothing. */
  private othersDoWithout(type: TypeDeclaration): boolean {
    const role = this.sample.roles.get(type);
    const isBare = ([each, its]: [TypeDeclaration, Role]): boolean =>
      its === role && each.isInterface && each.supertypes.length === 0;
    return type.isInterface && this.habits.peers.filter(({ roles }) => [...roles].some(isBare)).length >= 2;
  }

  /** The names in the parts' signatures and type arguments, and in the headers of their superclasses. */
  private signatureWords(): Set<string> {
    const nodes = [...this.sample.roles.keys()].flatMap((part) => {
      const declared = part.members.flatMap((member) => [member, ...member.parameters]).map(({ type }) => type);
      const superclasses = part.supertypes.filter(({ isClass }) => isClass);
      const bounds = superclasses.map((each) => child(this.resolve(part, each)?.node, 'type_parameters'));
      return [...declared, ...superclasses.map(({ node }) => node), child(part.node, 'type_parameters'), ...bounds];
    });
    return new Set(nodes.flatMap(namesIn));
  }
}
