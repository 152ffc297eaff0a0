import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ERROR_CODES, NOTICE_CODES } from '../../src/base/problems.ts';
import { REPO } from '../support/project.mjs';

const ENTRY = join(REPO, 'dist/types/index.d.ts');
const program = ts.createProgram([ENTRY], { strict: true, types: [], lib: ['lib.es2022.d.ts'] });
const checker = program.getTypeChecker();
const { NoTruncation, InTypeAlias } = ts.TypeFormatFlags;

function spell(type) {
  // The members of a mapped type come in the order in which the checker first met their names.
  const sorted = (members) => members.split('; ').sort().join('; ');
  const text = checker.typeToString(type, undefined, NoTruncation | InTypeAlias);
  if (!type.isUnion()) return text.replace(/(?<=^\{ ).*(?=; \}$)/, sorted);
  return type.types.map(spell).sort().join(' | ').replace('false | true', 'boolean');
}

function linesOf(exported) {
  const symbol = checker.getAliasedSymbol(exported);
  if (symbol.flags & ts.SymbolFlags.Function) return [`${symbol.name}: ${spell(checker.getTypeOfSymbol(symbol))}`];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion()) return [`${symbol.name} = ${spell(type)}`];
  // The codes get a line each, below.
  const members = type.getProperties().filter(({ name }) => `${symbol.name}.${name}` !== 'Problem.code');
  return members.map((member) => `${symbol.name}.${member.name}: ${spell(checker.getTypeOfSymbol(member))}`);
}

test('the public API is the committed one', async () => {
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));
  const codes = [...Object.entries(ERROR_CODES), ...NOTICE_CODES.map((code) => [code, 0])];
  const lines = [...exports.flatMap(linesOf), ...codes.map(([code, exit]) => `Problem.code "${code}": exit ${exit}`)];
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot(join(REPO, 'snapshots/public-api.txt'));
});

test('the published types compile with no other package installed', () => {
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => [file?.fileName, messageText]);
  expect(errors).toEqual([]);
  const foreign = program
    .getSourceFiles()
    .filter((file) => program.isSourceFileFromExternalLibrary(file))
    .map(({ fileName }) => fileName);
  expect(foreign).toEqual([]);
});

test('importing the library patches neither fs nor the process', () => {
  const script = `const fs = require('node:fs');
    const before = [fs.close, process.cwd];
    require(${JSON.stringify(join(REPO, 'dist/index.js'))});
    console.log([fs.close, process.cwd].map((each, at) => each === before[at]).join());`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toBe('true,true\n');
});
