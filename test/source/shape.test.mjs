import { expect, it } from 'vitest';
import { shapeOf } from '../../src/source/shape';

it.each([
  ['A.java', 'abstract class A<V extends B<C, D>, P> { void done() { } abstract void b(); abstract P a(); }'],
  ['A.kt', 'abstract class A<V : B<C, D>, P> {\nfun done() { }\nabstract fun b()\nabstract fun a(): P\n}'],
])('gives %s the shape that it has in the other language', (path, source) => {
  expect(shapeOf(source, path, 'A')).toEqual({ kind: 'class', typeParameters: 2, abstractMethods: ['a', 'b'] });
});

it('counts an interface’s methods that have no body', () => {
  const shape = shapeOf('interface A {\nfun a()\nfun b() = c()\n}', 'A.kt', 'A');
  expect(shape).toEqual({ kind: 'interface', typeParameters: 0, abstractMethods: ['a'] });
});

it('has none for a class that is only mentioned', () => {
  expect(shapeOf('// class A\nclass B extends A { }', 'B.java', 'A')).toBeUndefined();
});
