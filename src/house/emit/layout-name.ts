import { snakeCase } from '../../base/words';
import { looksLike } from '../vocabulary';
import { placeholder } from '../placeholders';

/** How a new screen's layout is named, given that the sample's is called `layout`. */
export function layoutPattern(
  layout: string,
  sample: string,
  kind: 'activity' | 'fragment',
  isUsualWord: (word: string) => boolean = () => true,
): string {
  return (
    patternAround(layout, snakeCase(sample), 'snakeCase name', isUsualWord) ??
    patternAround(layout, sample.toLowerCase(), 'lowerCase name', isUsualWord) ??
    patternByKindWord(layout) ??
    placeholder(`${kind}Layout`)
  );
}

/** For a layout that is named after the sample. */
function patternAround(
  layout: string,
  spelling: string,
  expression: string,
  isUsualWord: (word: string) => boolean,
): string | undefined {
  // The last one: in `layout_layout`, the first is the prefix.
  const [, start = '', rest = ''] = new RegExp(`^(.*_|)${spelling}(_.*|)$`).exec(layout) ?? [];
  // The `form` of `login_form_layout` is about the sample.
  const isGeneral = (word: string): boolean => looksLike('layoutKindWord', word) || looksLike('layoutFillerWord', word);
  // So is the `auth` of `fragment_auth_login`, unless most layouts have it.
  const before = start.replace(/([^_]*)_/g, (all, word: string) => (isGeneral(word) || isUsualWord(word) ? all : ''));
  const after = rest.replace(/_([^_]*)/g, (all, word: string) => (isGeneral(word) ? all : ''));
  return before || after ? `${before}${placeholder(expression)}${after}` : undefined;
}

/** For one that is not, such as `act_entry`. */
function patternByKindWord(layout: string): string | undefined {
  const words = layout.split('_');
  const first = words[0];
  const last = words.at(-1);
  const name = placeholder('snakeCase name');
  if (looksLike('layoutKindWord', first)) return `${first}_${name}`;
  if (looksLike('layoutKindWord', last)) return `${name}_${last}`;
  return undefined;
}

/** Whether the two patterns can give one name, as `activity_<snake case>` and the default for an Activity do. */
export function mayCoincide(one: string, other: string): boolean {
  const name = placeholder('snakeCase name');
  const plain = (pattern: string): string =>
    pattern
      .replace(placeholder('lowerCase name'), name)
      .replace(placeholder('activityLayout'), `activity_${name}`)
      .replace(placeholder('fragmentLayout'), `fragment_${name}`);
  return plain(one) === plain(other);
}
