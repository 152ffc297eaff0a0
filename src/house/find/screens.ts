// The one notion of a screen: a class that extends an Activity, a Fragment or a Controller, and has a presenter.
import { sep } from 'node:path';
import { sourcesOf } from '../../android/sources';
import type { Target } from '../../android/target';
import { cached } from '../../base/cached';
import type { ScreenKind } from '../../base/public-types';
import { wordsOf } from '../../base/words';
import type { SourceIndex } from '../../source/source-index';
import { readClassHeader, type ClassHeader } from './class-header';
import { respelled } from './spellings';
import { looksLike } from '../vocabulary';

export interface FoundScreen {
  /** `Login` for `LoginActivity`. */
  name: string;
  kind: ScreenKind;
  className: string;
  package: string;
  path: string;
  /** Simple names of its superclasses, nearest first, up to the first that has no source. */
  bases: string[];
  /** Whether it is an Activity, or is shown by one of its own. */
  hasActivity: boolean;
  /** Whether a presenter's file is named after it. Others may share one, or only borrow it. */
  hasNamedPresenter: boolean;
  /** How much code it has. White space does not count, since it differs between checkouts. */
  size: number;
}

const SCREEN_SUFFIX =
  /(?<=.)(Mvp|MVP)?(Activity|(BottomSheet)?(Dialog)?Fragment|(BottomSheet)?Dialog|BottomSheet|Controller)(Impl)?$/;
const PRESENTER = /(Activity|Fragment|(?<=[a-z])[AF])?(Mvp|MVP)?Presenter(Impl?|Implementation)?$/;
const KIND_FIRST = /^(Activity|Fragment)(?=[A-Z])/;
const OTHER_PART = /(Presenter|Contract|Model|Module|Component|Adapter|Interactor|Holder|Impl)$/;
/** A presenter as a type or as a value. One whose constant is read, as in `HomePresenter.MODE`, is not held. */
const HOLDS_PRESENTER = /Presenter\w*\b(?!\s*\.\s*[A-Z_]{2})/;
const LONGEST_CHAIN = 12;
const SCREENS_HINTED = 10;

const stemOfFile = (path: string): string => path.slice(path.lastIndexOf(sep) + 1, path.lastIndexOf('.'));

const hasScreenSuffix = (path: string): boolean =>
  SCREEN_SUFFIX.test(stemOfFile(path)) || KIND_FIRST.test(stemOfFile(path));

/** Of the same order on every machine, whatever its locale and its separator. */
export function byCodePoint(a: string, b: string): number {
  const [left, right] = sep === '/' ? [a, b] : [a.replaceAll(sep, '/'), b.replaceAll(sep, '/')];
  return left === right ? 0 : left < right ? -1 : 1;
}

export const screenNameOf = (className: string): string =>
  className.replace(SCREEN_SUFFIX.test(className) ? SCREEN_SUFFIX : KIND_FIRST, '');

/** `RealIP` may be no presenter, but so many such names are no accident. */
const ENOUGH_RESPELLED = 3;

/** The class names of the presenters, in the usual spelling. */
function presentersIn(local: SourceIndex[]): string[] {
  const names = local.flatMap((sources) => sources.matching(/Pre|Pers|P(Impl)?\./)).map(stemOfFile);
  const usual = names.filter((name) => PRESENTER.test(name));
  const others = names
    .filter((name) => !PRESENTER.test(name))
    .map(respelled)
    .filter((name) => PRESENTER.test(name));
  return others.length >= ENOUGH_RESPELLED || usual.length > 0 ? [...usual, ...others] : usual;
}

class ScreenFinder {
  private readonly stems: Set<string>;
  private readonly files: string[];
  private readonly baseFiles = new Map<string, string | undefined>();

  /** A thorough one also looks for presenters in the Gradle modules that this one depends on. */
  constructor(
    private readonly target: Target,
    isThorough: boolean,
  ) {
    const { module, sourceSet } = target;
    const local = [...new Set([sourceSet, module.main])].map((set) => module.sources(set));
    const own = presentersIn(local);
    const presenters = own.length === 0 && isThorough ? presentersIn(sourcesOf(target).others) : own;
    const stems = presenters.map((name) => name.replace(PRESENTER, ''));
    this.stems = new Set(stems.filter((stem) => !/^(I?Base\w*|I?Mvp|Abstract|I|)$/.test(stem)));
    // A presenter may share the file of its contract.
    const hasMvp = presenters.length > 0 || local.some((sources) => sources.matching(/Contract\.kt$/, 1).length > 0);
    this.files = hasMvp ? local.flatMap((sources) => sources.matching(/./)) : [];
  }

  /** Such as `LoginPage` beside `LoginPresenter`. */
  private isNamedAfterPresenter(path: string): boolean {
    return this.stems.size > 0 && this.presenterStemOf(stemOfFile(path)) !== undefined;
  }

  candidates(): string[] {
    const found = this.files.filter((path) => hasScreenSuffix(path) || this.isNamedAfterPresenter(path));
    return [...new Set(found)].sort(byCodePoint);
  }

  /** Those candidates whose name shows both signs. */
  likeliest(): string[] {
    return this.files.filter((path) => hasScreenSuffix(path) && this.isNamedAfterPresenter(path)).sort(byCodePoint);
  }

  screenIn(path: string): FoundScreen | undefined {
    const header = readClassHeader(this.target.project.disk, path);
    if (!header || header.isAbstract) return undefined;
    const suffixless = screenNameOf(header.name);
    const name = suffixless === header.name ? (this.presenterStemOf(header.name) ?? header.name) : suffixless;
    if (/^(Base|Mvp|Abstract)(?![a-z])/.test(name)) return undefined;
    if (!this.stems.has(name) && !HOLDS_PRESENTER.test(header.code)) return undefined;
    const { bases, topFile } = this.ancestryOf(header, path);
    const kind = this.kindOf([header.name, ...bases], topFile);
    const size = header.code.replace(/\s+/g, '').length;
    const hasActivity = kind === 'activity';
    const place = { className: header.name, package: header.package, path };
    return kind && { name, kind, ...place, bases, hasActivity, hasNamedPresenter: this.stems.has(name), size };
  }

  /** An Activity that shows the Fragment of its name is one screen with it. One without a presenter is no screen. */
  merged(screens: FoundScreen[]): FoundScreen[] {
    const codeOf = ({ path }: FoundScreen): string => readClassHeader(this.target.project.disk, path)?.code ?? '';
    const holds = (screen: FoundScreen): boolean => HOLDS_PRESENTER.test(codeOf(screen));
    const shows = (host: FoundScreen, guest: FoundScreen): boolean =>
      host.kind === 'activity' && guest.kind !== 'activity' && codeOf(host).includes(guest.className);
    const byName = new Map<string, FoundScreen[]>();
    for (const screen of screens) cached(byName, screen.name, () => []).push(screen);
    return [...byName.values()].flatMap((namesakes) => {
      const holders = namesakes.some(holds) ? namesakes.filter(holds) : namesakes;
      return holders
        .filter((screen) => !holders.some((guest) => shows(screen, guest)))
        .map((screen) => (namesakes.some((host) => shows(host, screen)) ? { ...screen, hasActivity: true } : screen));
    });
  }

  /** A class on one of Android's own, with no interface and no Fragment, cannot be given a presenter out of sight. */
  isUnfinished({ path, bases }: FoundScreen): boolean {
    const code = readClassHeader(this.target.project.disk, path)?.code ?? '';
    const hasInterface = /\bimplements\b|\(\)\s*,\s*[A-Z]/.test(code);
    return (
      looksLike('concreteLibraryClass', bases[0]) && !hasInterface && !/Contract|\wFragment|[pP]resenter/.test(code)
    );
  }

  private presenterStemOf(className: string): string | undefined {
    if (OTHER_PART.test(className)) return undefined;
    const withoutLastWord = wordsOf(className).slice(0, -1).join('');
    return [screenNameOf(className), withoutLastWord, screenNameOf(withoutLastWord)].find((stem) =>
      this.stems.has(stem),
    );
  }

  private ancestryOf(header: ClassHeader, path: string): { bases: string[]; topFile: string } {
    const bases: string[] = [];
    let topFile = path;
    for (let name = header.superclass; name !== undefined && bases.length < LONGEST_CHAIN;) {
      bases.push(name);
      const file = this.fileOf(name);
      // A base can have the name of the library class that it extends.
      if (file === undefined || file === topFile) break;
      topFile = file;
      name = readClassHeader(this.target.project.disk, file)?.superclass;
    }
    return { bases, topFile };
  }

  private fileOf(className: string): string | undefined {
    return cached(this.baseFiles, className, () => {
      const { local, others } = sourcesOf(this.target);
      return [...local, ...others].flatMap((sources) => sources.named(className).sort(byCodePoint))[0];
    });
  }

  /** The farthest class whose name tells decides: a `LoginActivity` may extend a Fragment. */
  private kindOf(chain: string[], topFile: string): ScreenKind | undefined {
    const telling = chain.findLast((name) => /Activity$|Fragment(Compat)?$|Dialog$|Controller$/.test(name)) ?? '';
    if (/Activity$/.test(telling)) return 'activity';
    // `android.app.Dialog` has no lifecycle for a presenter to follow.
    if (/^(AppCompat|Alert|BottomSheet)?Dialog$/.test(telling)) return undefined;
    if (/Dialog(Fragment)?$/.test(telling)) return 'dialog';
    if (/Fragment(Compat)?$/.test(telling)) return 'fragment';
    const isConductor = /conductor/i.test(this.target.project.disk.skimOnce(topFile));
    return telling && isConductor ? 'controller' : undefined;
  }
}

/** The MVP screens of the target's Gradle module, by name. */
export function findScreens(target: Target): FoundScreen[] {
  return target.project.disk.derived(`screens ${target.module.path} ${target.sourceSet.name}`, () => {
    const finder = new ScreenFinder(target, true);
    const screens = finder.merged(finder.candidates().flatMap((path) => finder.screenIn(path) ?? []));
    const finished = screens.filter((screen) => !finder.isUnfinished(screen));
    return (finished.length > 0 ? finished : screens).sort((a, b) => byCodePoint(a.name, b.name));
  });
}

export const namesOf = (screens: FoundScreen[]): string[] => [...new Set(screens.map(({ name }) => name))];

/** A few of the screens that are not built on these base classes. Every plain run asks, so it reads few files. */
export function screensOnOtherBases(target: Target, baseNames: string[]): string[] {
  const finder = new ScreenFinder(target, false);
  const screens: FoundScreen[] = [];
  for (const path of finder.likeliest()) {
    const screen = finder.screenIn(path);
    if (screen && screens.push(screen) >= SCREENS_HINTED) break;
  }
  const isOnOurs = ({ bases }: FoundScreen): boolean => bases.some((base) => baseNames.includes(base));
  const ours = namesOf(screens.filter(isOnOurs));
  return namesOf(screens).filter((name) => !ours.includes(name));
}
