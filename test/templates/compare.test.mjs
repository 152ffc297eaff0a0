import { expect, test } from 'vitest';
import { isAsGenerated, resembles } from '../../src/templates/compare.ts';

const LINES = Array.from({ length: 9 }, (_, at) => `int field${at};`);
const form = ({ author }) => [`// by ${author}`, 'import a.B;', ...LINES, '}'].join('\n');
const file = { forms: () => [form] };
const withLines = (count, header = '// by Someone') => [header, ...LINES.slice(0, count), 'int mine;'].join('\n');

test('a file is as generated whoever made it, and in any of its forms', () => {
  expect(isAsGenerated(form({ author: 'Someone' }).replaceAll('\n', ' \r\n'), file)).toBe(true);
  expect(isAsGenerated('older', { forms: () => [form, () => 'older'] })).toBe(true);
  expect(isAsGenerated(withLines(9), file)).toBe(false);
});

test.each([
  ['its header and 6 of 10 distinctive lines', withLines(5), true],
  ['its header and 5 of 10', withLines(4), false],
  ['all but its header', withLines(9, ''), true],
  ['neither its header nor all the rest', withLines(8, ''), false],
  ['only its imports and braces', 'import a.B;\n}', false],
])('a file with %s is an edited copy: %#', (_, text, expected) => {
  expect(resembles(text, file)).toBe(expected);
});
