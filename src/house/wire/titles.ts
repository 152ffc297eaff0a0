// The sample's title among the string resources. A new screen gets its own, in the default language.
import { parseXml, unlessInvalid } from '../../android/xml';
import { isWithin } from '../../base/files/paths';
import { wordsOf } from '../../base/words';
import type { EmitContext } from '../emit/context';
import { TITLE, placeholder } from '../placeholders';
import type { Stems } from './new-names';
import { anyOf } from './own-names';
import type { SharedFiles } from './shared-files';
import type { Wire } from './wire';

/** The words that may stand beside a screen's name in the name of its title. */
const TITLE_WORD =
  /^(title|label|heading|header|name|screen|page|activity|fragment|toolbar|nav|menu|tab|drawer|text|str)$/;
const SCREEN_FILE = /(Activity|Fragment|Controller|Dialog)\.\w+$/;

export class Titles {
  readonly wires: Wire[] = [];
  private readonly renamed = new Map<string, string>();

  constructor(
    private readonly context: EmitContext,
    private readonly files: SharedFiles,
    private readonly stems: Stems,
  ) {}

  /** The name of the new screen's string, when this one is the sample's title. `isUsedAsTitle` is what the code around it says, and `differsByScreen` what the other screens do. */
  rename(name: string, isUsedAsTitle: boolean, differsByScreen = false): string | undefined {
    const known = this.renamed.get(name);
    if (known !== undefined) return known;
    const replaced = this.stems.replaceIn(name, true);
    const otherWords = wordsOf(replaced?.replace(/\0.*\0/, ' ') ?? '');
    const isNamedAsTitle = replaced !== undefined && otherWords.every((word) => TITLE_WORD.test(word.toLowerCase()));
    const isOwn = replaced !== undefined || this.isSampleAlone(name);
    if (!differsByScreen && !isNamedAsTitle && !(isUsedAsTitle && isOwn)) return undefined;
    const isReusable = replaced !== undefined && !(isUsedAsTitle && this.hasOwnPrefix(name, replaced));
    const newName = isReusable ? replaced : `${placeholder('resourcePrefix')}${placeholder('snakeCase name')}_title`;
    // The sample's may be in a folder that only the build knows of.
    if (!this.declare(name, newName) && !(differsByScreen && this.declare('app_name', newName))) return undefined;
    this.renamed.set(name, newName);
    return newName;
  }

  /** The `manage` of `manage_roles`, which few of the app's strings start with. */
  private hasOwnPrefix(name: string, replaced: string): boolean {
    const [prefix] = replaced.startsWith('\0') ? [] : wordsOf(name);
    // The plain name can be given only once.
    if (prefix === undefined || TITLE_WORD.test(prefix) || this.renamed.size > 0) return false;
    const text = this.files
      .resourcesWith(/^values$/, name)
      .map((path) => this.files.text(path))
      .join('');
    const countOf = (start: string): number => text.split(`<string name="${start}`).length - 1;
    return countOf(prefix) * 4 < countOf('');
  }

  private isSampleAlone(name: string): boolean {
    return (
      name !== 'app_name' && !this.files.pathsWith(anyOf([`string.${name}`])).some((path) => SCREEN_FILE.test(path))
    );
  }

  /** Beside the sample's string, unless that stands among others of the sample's. */
  private declare(name: string, newName: string): boolean {
    const { module } = this.context.target;
    const paths = this.files.resourcesWith(/^values$/, name);
    const isInMain = (path: string): number => Number(module.main.resRoots.some((root) => isWithin(root, path)));
    for (const path of paths.toSorted((a, b) => isInMain(b) - isInMain(a))) {
      const strings =
        unlessInvalid(() => parseXml(this.files.text(path), path))?.children.filter((each) => each.name === 'string') ??
        [];
      const at = strings.findIndex(({ attributes }) => attributes.name === name);
      if (at < 0) continue;
      const isInOwnSection = [strings[at - 1], strings[at + 1]].some((each) =>
        this.stems.areIn(each?.attributes.name ?? ''),
      );
      const untranslated = strings[at]?.attributes.translatable === 'false' ? ' translatable="false"' : '';
      const text = `<string name="${newName}"${untranslated}>${TITLE}</string>`;
      if (!this.wires.some((wire) => wire.text === text))
        this.wires.push({ path, text, beside: isInOwnSection ? undefined : name });
      return true;
    }
    return false;
  }
}
