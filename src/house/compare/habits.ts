// The vote: what most screens of a group do is habit, and what only a few do is feature.
import { snakeCase } from '../../base/words';
import type { Member, SourceFile } from '../../source/declarations';
import { isInPackage, packageOf } from '../../source/header';
import type { Node } from '../../source/syntax';
import type { Role } from '../find/roles';
import type { Sample } from '../find/sample';
import { looksLike } from '../vocabulary';
import type { BarStep } from './bar-steps';
import { calleeIn, type Profile, type Trait } from './profile';

/** With fewer other screens than this, two can agree by chance, and names must help. */
const ENOUGH_PEERS = 2;

/** More than half of the screens. The sample is one of them, and is not enough by itself. */
export const isMost = (agreeing: number, peers: number): boolean => agreeing > 0 && (agreeing + 1) * 2 > peers + 1;

/** Most, and three at the least: two screens can be twins, such as a login and a sign-up. */
export const isClearlyMost = (agreeing: number, peers: number): boolean => agreeing >= 2 && isMost(agreeing, peers);

/** Three in four. One large feature can hold half of an app's screens, and give them its package and its prefix. */
export const isNearlyAll = (agreeing: number, peers: number): boolean => agreeing * 4 >= peers * 3;

/** A third of the screens, and three at the least. */
export const isMany = (agreeing: number, peers: number): boolean =>
  isMost(agreeing, peers) || (agreeing >= 2 && (agreeing + 1) * 3 >= peers + 1);

/** A vote among all the screens, where the sample need not be one of those that agree. */
export function holdsAmong(profiles: Profile[], test: (profile: Profile) => boolean, isEnough: typeof isMost): boolean {
  return isEnough(profiles.filter(test).length - 1, profiles.length - 1);
}

function isAlike(one: Trait | undefined, other: Trait | undefined): boolean {
  if (!one || !other) return false;
  return one.role === other.role && one.forms.some((form) => other.forms.includes(form));
}

/** What the other screens of its group say about the sample's code. */
export class Habits {
  constructor(
    readonly own: Profile,
    readonly others: Profile[],
  ) {}

  get peers(): Sample[] {
    return this.others.map(({ sample }) => sample);
  }

  /** Whether there are enough screens with such a part to do without guesses. */
  canCompare(role: Role | undefined): boolean {
    return role !== undefined && this.withRole(role).length >= ENOUGH_PEERS;
  }

  /** Whether most screens have this member, parameter, supertype or annotation. */
  mostHave(node: Node): boolean {
    return this.vote(node, isMost);
  }

  clearlyMostHave(node: Node): boolean {
    return this.vote(node, isClearlyMost);
  }

  someHave(node: Node): boolean {
    return this.vote(node, (agreeing) => agreeing > 0);
  }

  fewHave(node: Node): boolean {
    return this.vote(node, (agreeing, peers) => agreeing * 4 < peers);
  }

  manyHave(node: Node): boolean {
    return this.vote(node, isMany);
  }

  /** How many of the other screens have this name or string anywhere in their code. */
  usersOf(word: string): number {
    return this.others.filter(({ words }) => words.has(word)).length;
  }

  mostUse(word: string): boolean {
    return isMost(this.usersOf(word), this.others.length);
  }

  manyUse(word: string): boolean {
    return isMany(this.usersOf(word), this.others.length);
  }

  /** Whether a class is the house's. One that is named after a screen is used by that screen's relatives too. */
  isSharedClass(name: string): boolean {
    const isOfScreen = ({ sample }: Profile): boolean => `_${snakeCase(name)}_`.includes(`_${snakeCase(sample.name)}_`);
    if (![this.own, ...this.others].some(isOfScreen))
      // A cast to the host of a few would crash in any other.
      return looksLike('screenClass', name) ? this.mostUse(name) : this.manyUse(name);
    return this.mostUse(name) && isNearlyAll(this.usersOf(name), this.others.length);
  }

  /** Whether other screens have a class of this name, and none has the one that it means in this file. */
  haveTheirOwn(className: string, file: SourceFile): boolean {
    const homesIn = ({ imports, package: home }: SourceFile): string[] => {
      const imported = imports.filter(({ alias }) => alias === className);
      const wildcards = imports.filter(({ alias }) => alias === '*');
      const homes = (imported.length > 0 ? imported : wildcards).map(({ name }) => packageOf(name));
      return imported.length > 0 ? homes : [home, ...homes];
    };
    const [home] = homesIn(file);
    const users = this.others.filter(({ words }) => words.has(className));
    const isInOwnPackage = home !== undefined && isInPackage(home, this.own.sample.screen.package);
    return (
      isInOwnPackage && users.length > 0 && !users.some(({ sample }) => sample.files.flatMap(homesIn).includes(home))
    );
  }

  /** Whether most screens have the statement in the same hook. One that has it in another hook backs those up. */
  mostDo(statement: Node): boolean {
    const trait = this.own.traits.get(statement);
    if (!trait) return false;
    const peers = this.withRole(trait.role);
    const anywhere = peers.filter((peer) => peer.has(trait));
    const inPlace = anywhere.filter((peer) => trait.hooks.some((hook) => peer.has(trait, hook)));
    return isMost(anywhere.length, peers.length) && inPlace.length * 2 >= anywhere.length;
  }

  /** Whether most screens, and two at the least, have this statement of another screen in the same hook. */
  mostOthersDo(peer: Profile, statement: Node): boolean {
    const trait = peer.traits.get(statement);
    if (!trait) return false;
    const peers = this.withRole(trait.role);
    const agreeing = peers.filter((each) => trait.hooks.some((hook) => each.has(trait, hook))).length;
    // The sample votes against.
    return isMost(agreeing - 1, peers.length);
  }

  nearlyAllDo(statement: Node): boolean {
    return this.vote(statement, isNearlyAll);
  }

  /** Whether nearly all the screens that have the other statement have this one too. */
  goTogether(statement: Node, other: Node): boolean {
    const holders = this.others.filter((peer) => this.isIn(peer, other));
    const agreeing = holders.filter((peer) => this.isIn(peer, statement)).length;
    return agreeing >= ENOUGH_PEERS && isNearlyAll(agreeing, holders.length);
  }

  /** `setUpBar(bar, true, title)` beside `setUpBar(bar)`: most screens make the call, and most of those in this way. */
  mostCallAlike(statement: Node): boolean {
    const trait = this.own.traits.get(statement);
    const callee = calleeIn(statement);
    if (!trait || callee === undefined) return false;
    const peers = this.withRole(trait.role);
    return trait.hooks.some((hook) => {
      const callers = peers.filter((peer) => peer.calls(trait.role, callee, hook));
      const agreeing = callers.filter((peer) => peer.has(trait, hook));
      return isMost(callers.length, peers.length) && isClearlyMost(agreeing.length, callers.length);
    });
  }

  /** For a hook that a screen may do without, such as `onBackPressed`: many screens have it, and most of those agree. */
  mostDoInHook(statement: Node): boolean {
    const trait = this.own.traits.get(statement);
    const peers = trait ? this.withRole(trait.role) : [];
    const agrees = ({ role }: Trait, hook: string): boolean => {
      const agreeing = peers.filter((peer) => trait && peer.has(trait, hook)).length;
      const withHook = peers.filter((peer) => peer.hasHook(role, hook)).length;
      return isMany(agreeing, peers.length) && isMost(agreeing, withHook);
    };
    return trait?.hooks.some((hook) => agrees(trait, hook)) ?? false;
  }

  /** Whether a back arrow in the layout is left to each screen, and not to a base or to the bar itself. */
  get screensHandleArrow(): boolean {
    const holders = [this.own, ...this.others].filter(({ shown }) => shown.arrow);
    const handling = holders.filter(({ shown }) => shown.handlesArrow).length;
    return handling >= ENOUGH_PEERS && handling * 3 >= holders.length;
  }

  /** Whether the sample draws a top bar, as many screens do. Each may draw its own in another way. */
  get keepsBar(): boolean {
    const drawing = this.others.filter(({ shown }) => shown.bar).length;
    return this.own.shown.bar !== undefined && isMany(drawing, this.others.length);
  }

  /** Whether many screens take this step, in whatever words. A bar that stays keeps all of its steps. */
  manyTake(step: BarStep): boolean {
    if (this.others.length === 0 || this.keepsBar) return true;
    // Some draw the arrow, and some switch it on.
    const wanted = step === 'arrow' ? 'back' : step;
    return isMany(this.others.filter(({ barSteps }) => barSteps.has(wanted)).length, this.others.length);
  }

  /** The same member in each of the other screens that has one. */
  counterpartsOf({ node }: Member): Member[] {
    const trait = this.own.traits.get(node);
    return this.others.flatMap(({ sample, traits }) => {
      const members = [...sample.roles.keys()].flatMap((part) => part.members);
      return members.find((member) => isAlike(trait, traits.get(member.node))) ?? [];
    });
  }

  /** The same code in each of the other screens that has it. */
  alikeInEachPeer(node: Node): Node[] {
    const trait = this.own.traits.get(node);
    return this.others.flatMap(
      ({ traits }) => [...traits.keys()].find((each) => isAlike(trait, traits.get(each))) ?? [],
    );
  }

  /** The other screens that have such a part, and all of these supertypes. */
  builtOn(role: Role | undefined, supertypes: string[]): Profile[] {
    const peers = role === undefined ? [] : this.withRole(role);
    return peers.filter((peer) => supertypes.every((name) => peer.supertypes.has(name)));
  }

  isIn(peer: Profile, node: Node): boolean {
    const trait = this.own.traits.get(node);
    return trait !== undefined && peer.has(trait);
  }

  private withRole(role: Role): Profile[] {
    return this.others.filter((peer) => peer.hasRole(role));
  }

  private vote(node: Node, isEnough: typeof isMost): boolean {
    const trait = this.own.traits.get(node);
    if (!trait) return false;
    const peers = this.withRole(trait.role);
    return isEnough(peers.filter((peer) => peer.has(trait)).length, peers.length);
  }
}
