import { expect, it } from 'vitest';
import { dialectOf, flatten, is, splitAt, tokenize } from '../../src/source/tokens';

const textsOf = (tokens) => tokens.map(({ text }) => text);

it.each([
  ['java', 'a /* /* */ b // c', ['a', 'b']],
  ['kotlin', 'a /* /* */ b */ c', ['a', 'c']],
  ['java', '"a\\n// b"', ['a\n// b']],
  ['kotlin', '"""a\\n"""', ['a\\n']],
  ['kotlin', '`a b`?.c', ['a b', '?.', 'c']],
  ['groovy', 'a = /"(/', ['a', '=', '/…/']],
  ['kotlin', '"${a} $b"', ['$ $', '{', 'a', '{', 'b']],
  ['java', '"$b"', ['$b']],
  ['java', 'f(a, "b', ['f', '(', 'a', ',', 'b']],
])('reads the %s %s', (dialect, source, expected) => {
  expect(textsOf(flatten(tokenize(source, dialect)))).toEqual(expected);
});

it('counts lines through comments and any line ending', () => {
  expect(tokenize('a\r\n/*\n*/\rb', 'java').at(-1).line).toBe(4);
});

it('reads brackets of any depth', () => {
  expect(flatten(tokenize('('.repeat(20_000), 'java'))).toHaveLength(20_000);
});

it('does not take a string for the word in it', () => {
  expect(tokenize('a "a"', 'java').map((token) => is(token, 'a'))).toEqual([true, false]);
});

it('splits outside brackets only', () => {
  expect(splitAt(tokenize('a,\nf(b, c),', 'java'), ',').map(textsOf)).toEqual([['a'], ['f', '(']]);
});

it('knows a dialect by the extension', () => {
  expect(['A.java', 'a.gradle.kts', 'a.gradle'].map(dialectOf)).toEqual(['java', 'kotlin', 'groovy']);
});
