import { expect, test } from 'vitest';
import { unformatted } from '../../src/source/unformatted.ts';

const isSame = (path, a, b) => unformatted(a, path) === unformatted(b, path);

test.each([
  ['A.kt', 'fun a(b: Int, c: Int) {}', 'fun a(\r\n\tb: Int,\r\n\tc: Int,\r\n) {\r\n}\r\n'],
  ['A.java', 'import a.B;\nimport a.C;\nclass A {}', 'import a.*;\n\nclass A {}'],
  ['A.java', '/** One two. */', '/**\n * One\n * two.\n */'],
  ['a.xml', '<?xml version="1.0"?><a b="1" c="2" />', "<a c='2'\n  b='1'></a>"],
  ['a.md', 'a\nb\n', 'a  \r\nb'],
])('in %s, %j is %j reformatted', (path, a, b) => expect(isSame(path, a, b)).toBe(true));

test.each([
  ['A.kt', 'val a = "b c"', 'val a = "b  c"'],
  ['A.kt', 'val a = b', 'val a = b // why'],
  ['A.kt', 'val ab', 'val a b'],
  ['A.java', 'import a.B;', 'import a.B; class Mine {}'],
  ['a.xml', '<a b="1" />', '<a b="1 " />'],
  ['a.xml', '<a><b /><c /></a>', '<a><c /><b /></a>'],
  ['a.xml', '<a />', '<a /><!-- mine -->'],
  ['a.yml', 'a:\n  b: 1', 'a:\nb: 1'],
])('in %s, %j and %j differ in work', (path, a, b) => expect(isSame(path, a, b)).toBe(false));
