// The project's other screens, as far as names in a shared file show them.
import { cached } from '../../base/cached';
import { wordsOf } from '../../base/words';
import { wordsIn } from '../../source/entry-parts';
import type { Token } from '../../source/tokens';
import type { SharedFiles } from './shared-files';

const MAIN_PART = /^I?([A-Z]\w*?)(?:Mvp|MVP)?(Activity|Fragment|Dialog|Controller|Presenter)(?:Impl)?$/;
const OTHER_PART =
  /^I?([A-Z]\w*?)(?:Mvp|MVP)?(?:Activity|Fragment|Dialog)*(Module|Provider|Component|Subcomponent|Contract|View|Model|Interactor)$/;
/** A word that says what an entry is or does, even in an app with a `TabFragment` or an `OpenSourceActivity`. */
const KIND_WORD =
  /^(open|show|start|new|get|create|bind|provides?|inject|screen|page|tab|nav|navigation|action|type|to)$/;

const SHARED_CLASS = /(?:(?:abstract|annotation)\s+class|@interface)\s+(\w+)/g;

export interface ScreenPart {
  className: string;
  /** The name of its screen. */
  stem: string;
  /** Such as `Activity` or `Module`. */
  suffix: string;
}

export class OtherScreens {
  private readonly mainParts: ScreenPart[];
  private readonly stems: Set<string>;
  private readonly parts = new Map<string, ScreenPart | undefined>();

  constructor(private readonly files: SharedFiles) {
    this.mainParts = [...files.byClassName.keys()].flatMap((className) => {
      const [, stem, suffix = ''] = MAIN_PART.exec(className) ?? [];
      return stem === undefined || this.isShared(className) ? [] : { className, stem, suffix };
    });
    this.stems = new Set(this.mainParts.map(({ stem }) => stem));
    for (const part of this.mainParts) this.parts.set(part.className, part);
  }

  partNamed(className: string): ScreenPart | undefined {
    return cached(this.parts, className, () => {
      const [, stem = '', suffix = ''] = MAIN_PART.exec(className) ?? OTHER_PART.exec(className) ?? [];
      return this.stems.has(stem) ? { className, stem, suffix } : undefined;
    });
  }

  partsIn(tokens: Token[]): ScreenPart[] {
    return wordsIn(tokens).flatMap(({ text }) => this.partNamed(text) ?? []);
  }

  /** How many other screens have a class with this suffix, and a presenter. */
  count(suffix: string): number {
    const stemsWith = (wanted: string): string[] =>
      this.mainParts.filter((part) => part.suffix === wanted).map(({ stem }) => stem);
    const presented = new Set(stemsWith('Presenter'));
    return new Set(stemsWith(suffix).filter((stem) => presented.has(stem))).size;
  }

  /** Whether a screen's name starts with this word, as `UserBansFragment` does with `user`. */
  isFeatureWord(word: string): boolean {
    return !KIND_WORD.test(word) && this.mainParts.some(({ stem }) => wordsOf(stem)[0]?.toLowerCase() === word);
  }

  /** A base class, or a scope such as `@PerActivity`. */
  private isShared(className: string): boolean {
    const text = this.files.text(this.files.byClassName.get(className) ?? '');
    const declarations = text.matchAll(SHARED_CLASS);
    return (
      /^(I?Base|Abstract|I?Mvp[A-Z][a-z]+$)/.test(className) || [...declarations].some(([, name]) => name === className)
    );
  }
}
