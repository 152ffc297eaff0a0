// A run takes these for granted, and does not check them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BASE_MARK } from '../../src/screen/bases';
import { parseDescriptor, parseSoundDescriptor } from '../../src/templates/descriptor';

const read = (file) => readFileSync(new URL(`../../templates/${file}`, import.meta.url), 'utf8');

test('the checks of a descriptor find nothing to refuse or change in the built-in one', () => {
  expect(parseSoundDescriptor(read('set.json'))).toEqual(parseDescriptor(read('set.json'), 'set.json'));
});

test('every built-in base class has the mark', () => {
  const { files } = parseSoundDescriptor(read('set.json'));
  const bases = files.filter((entry) => entry.class?.startsWith('{{basePackage}}'));
  expect(read('partials/base-header.hbs')).toContain(BASE_MARK);
  for (const { template } of bases) expect(read(template)).toContain('{{> base-header}}');
});
