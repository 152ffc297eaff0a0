import { closest, distance } from 'fastest-levenshtein';
import type { JSONPath, ParseError } from 'jsonc-parser';
import { lineAt } from '../files/text';
import { loadJsonc } from '../lazy';
import { Refusal, type ErrorCode } from '../problems';
import { wordsOf } from '../words';
import type { Schema } from './schema';

export interface Fault {
  at: JSONPath;
  message: string;
  solution: string;
}

/** "Did you mean …?" when one of the known names is near, else the whole list. */
export function suggest(typed: string, known: string[]): string {
  const contained = known.find((name) => name.toLowerCase().startsWith(typed.toLowerCase().replace(/[-_]/g, '')));
  const nearest = known.length > 0 ? closest(typed, known) : undefined;
  const guess = nearest !== undefined && distance(typed, nearest) <= 2 ? nearest : contained;
  return guess === undefined ? `Use one of: ${known.join(', ')}.` : `Did you mean "${guess}"?`;
}

function typeOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

function* objectFaults(value: object, schema: Schema, at: JSONPath): Generator<Fault> {
  const { properties = {}, additionalProperties } = schema;
  for (const [key, child] of Object.entries(value)) {
    if (child === undefined) continue;
    const rule = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (typeof rule === 'object') yield* faults(child, rule, [...at, key]);
    else if (rule !== true)
      yield { at: [...at, key], message: `Unknown key "${key}".`, solution: suggest(key, Object.keys(properties)) };
  }
  for (const key of schema.required ?? [])
    if (!(key in value)) yield { at, message: `The key "${key}" is missing.`, solution: 'Add it.' };
}

function* faults(value: unknown, schema: Schema, at: JSONPath): Generator<Fault> {
  const label = at.length > 0 ? `"${at.join('.')}"` : 'The top level';
  const types = [schema.type ?? []].flat();
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (schema.enum && !schema.enum.includes(value)) {
    const solution =
      at.at(-1) === 'formatVersion' ? 'Update scaffold-mvp.' : suggest(String(value), schema.enum.map(String));
    yield { at, message: `${label} cannot be ${shown}.`, solution };
  } else if (types.length > 0 && !types.includes(typeOf(value))) {
    yield { at, message: `${label} is of type ${typeOf(value)}.`, solution: `Make it a JSON ${types.join(' or ')}.` };
  } else if (typeof value === 'string' && !new RegExp(schema.pattern ?? '').test(value)) {
    yield {
      at,
      message: `${label} cannot be ${shown}.`,
      solution: schema.description ?? `Make it match ${schema.pattern}.`,
    };
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* faults(item, schema.items ?? {}, [...at, index]);
  } else if (typeOf(value) === 'object') yield* objectFaults(value as object, schema, at);
}

export function firstFault(value: unknown, schema: Schema): Fault | undefined {
  const [fault] = faults(value, schema, []);
  return fault;
}

export function parseWithComments(text: string, path: string, code: ErrorCode): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = loadJsonc().parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    const [first] = errors;
    if (!first) return value ?? {};
    const cause = wordsOf(loadJsonc().printParseErrorCode(first.error)).join(' ').toLowerCase();
    const message = `The JSON does not parse: ${cause}.`;
    throw new Refusal(code, message, 'Fix the syntax on that line.', { path, line: lineAt(text, first.offset) });
  }
}

export function lineOfKey(text: string, at: JSONPath): number {
  const tree = loadJsonc().parseTree(text, [], { allowTrailingComma: true });
  return lineAt(text, (tree && loadJsonc().findNodeAtLocation(tree, at)?.offset) ?? 0);
}

/** Parses JSON with comments, and refuses it at the line of the first thing that the schema does not allow. */
export function parseJsonFile(text: string, path: string, schema: Schema, code: ErrorCode): unknown {
  const value = parseWithComments(text, path, code);
  const fault = firstFault(value, schema);
  if (fault) throw new Refusal(code, fault.message, fault.solution, { path, line: lineOfKey(text, fault.at) });
  return value;
}
