import { snakeCase } from '../../base/words';
import { looksLike } from '../name-rules';
import { placeholder } from '../placeholders';

/** How a new screen's layout is named, given that the sample's is called `layout`. */
export function layoutPattern(layout: string, sample: string, kind: 'activity' | 'fragment'): string {
  return (
    patternAround(layout, snakeCase(sample), 'snakeCase name') ??
    patternAround(layout, sample.toLowerCase(), 'lowerCase name') ??
    patternByKindWord(layout) ??
    placeholder(`${kind}Layout`)
  );
}

/** For a layout that is named after the sample. */
function patternAround(layout: string, spelling: string, expression: string): string | undefined {
  // The last one: in `layout_layout`, the first is the prefix.
  const [, before = '', rest = ''] = new RegExp(`^(.*_|)${spelling}(_.*|)$`).exec(layout) ?? [];
  // The `form` of `login_form_layout` is about the sample.
  const isGeneral = (word: string): boolean => looksLike('layoutKindWord', word) || looksLike('layoutFillerWord', word);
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
