import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { expect, test } from 'vitest';
import { isPlainXml } from '../../src/android/plain-xml';

const USUAL = `<?xml version="1.0" encoding="utf-8"?>
<!-- A <note> -->
<a xmlns:b="c"
    b:d="e > f">
    <g.h i="'" j="" />
    <k>l &amp; m</k>
</a>
`;

test('a usual file is plain', () => {
  expect(isPlainXml(USUAL)).toBe(true);
});

test.each(['', '<a>', '</a>', '<a></b>', '<a/><a/>', '<a/>b', 'b<a/>', '<a>&</a>', '<a b="" b=""/>', '<a b/>'])(
  '%j is not',
  (text) => expect(isPlainXml(text)).toBe(false),
);

test('whatever is plain is valid to the library', () => {
  const pieces = ['', ...'<>/"\'=&;?!- \na:', '<k>', '</k>', '<k/>', ' j=""', '<!--', '-->', '&lt;', '<?xml ?>'];
  const change = fc.tuple(fc.nat(USUAL.length), fc.nat(3), fc.constantFrom(...pieces));
  const apply = (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length);
  const holds = (changes) => {
    const text = changes.reduce(apply, USUAL);
    return !isPlainXml(text) || XMLValidator.validate(text) === true;
  };
  fc.assert(fc.property(fc.array(change, { maxLength: 3 }), holds), { numRuns: 5000 });
});
