import { it } from 'vitest';
import { activity, base, drops, has, java } from '../support.mjs';

const PARTS = [
  activity('', 'extends Base'),
  java('@Module class LoginActivityModule {\n@Provides Api api() { return new Api(); }\n}'),
];

it('keeps the provider of what a base injects', has('Api api()', ...PARTS, base('@Inject Api api;')));
it('drops a provider that nothing asks for', drops('Api api()', ...PARTS, base('Api api;')));
