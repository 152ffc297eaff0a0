import { upperFirst } from './files/text';

/** Splits at separators and at changes of case: `HTTPLog` is HTTP and Log, `OAuth2Login` is OAuth2 and Login, `FAQs` is one. */
export function wordsOf(text: string): string[] {
  return text
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu}{2})(?!\p{Lu}s(?!\p{Ll}))(\p{Lu}\p{Ll})/gu, '$1 $2')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

export function pascalCase(text: string): string {
  return wordsOf(text).map(upperFirst).join('');
}

export function camelCase(text: string): string {
  const [first = '', ...rest] = wordsOf(text);
  return first.toLowerCase() + pascalCase(rest.join(' '));
}

export function snakeCase(text: string): string {
  return wordsOf(text).join('_').toLowerCase();
}

export function kebabCase(text: string): string {
  return wordsOf(text).join('-').toLowerCase();
}
