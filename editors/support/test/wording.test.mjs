import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EDITORS, REPO } from '../paths.mjs';

const WORDING = Object.entries(JSON.parse(readFileSync(join(EDITORS, 'wording.json'), 'utf8')));
// The terminal's own words, and those about options that the editors never send.
const TERMINAL_ONLY = /^cli\/|^commands\/(options|option-table)\.ts$/;
// The editors ask for the value or leave out the hint, and they send neither --no-wiring nor, to remove, --like.
// A build system that is not known takes the terminal, since the editors have no field for its folder.
const NEVER_SHOWN = /In a terminal, pass|Pass --set|add --house-style|--no-wiring was given|Give --like the screen/;

const lines = readdirSync(join(REPO, 'src'), { recursive: true })
  .filter((path) => path.endsWith('.ts') && !TERMINAL_ONLY.test(path))
  .flatMap((path) => readFileSync(join(REPO, 'src', path), 'utf8').split('\n'))
  .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line) && !NEVER_SHOWN.test(line));

test('wording.json has words for every flag that a message of the engine names', () => {
  const reworded = lines.map((line) => WORDING.reduce((text, [flags, fields]) => text.replaceAll(flags, fields), line));
  expect(reworded.filter((line) => /(?<!&&) --[a-z]/.test(line))).toEqual([]);
});

test('each phrase of wording.json is one that the engine still uses', () => {
  expect(WORDING.filter(([flags]) => !lines.some((line) => line.includes(flags)))).toEqual([]);
});
