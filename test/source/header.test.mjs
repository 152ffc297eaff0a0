import { expect, it } from 'vitest';
import { isInPackage, packageOf, parseHeader, seesClass, simpleNameOf } from '../../src/source/header';

it('reads the package and imports, and none from a comment', () => {
  expect(parseHeader('/*\npackage old;\n*/\npackage a.b;\nimport static c.D.e;\nimport f.*;', 'A.java')).toMatchObject({
    package: 'a.b',
    imports: [
      { value: 'c.D.e', evidence: { line: 5 } },
      { value: 'f.*', evidence: { line: 6 } },
    ],
  });
});

it.each([
  ['package a', true],
  ['package b', false],
  ['package b\nimport a.*', true],
  ['package b\nimport a.Base', true],
  ['package a\nimport c.Base', false],
  ['package b\nimport a\n    .Base\nimport c.D', true],
  ['package b\nimport a.\n    Base', true],
])('sees a.Base from %j: %s', (source, expected) => {
  expect(seesClass(parseHeader(source, 'A.kt'), 'a.Base')).toBe(expected);
});

it('splits a class name', () => {
  expect([packageOf('a.b.C'), simpleNameOf('a.b.C'), packageOf('C')]).toEqual(['a.b', 'C', '']);
});

it('compares packages by whole segments', () => {
  expect(['a.b', 'a.b.c', 'a.bc'].filter((name) => isInPackage(name, 'a.b'))).toEqual(['a.b', 'a.b.c']);
});
