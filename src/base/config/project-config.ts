import { join } from 'node:path';
import schema from '../../../schemas/config.schema.json';
import type { Disk } from '../files/disk';
import { readOwnFormat } from '../files/text';
import { ERROR_CODES, Refusal, exitCodeOf } from '../problems';
import type { Language } from '../public-types';
import { lineOfKey, parseJsonFile } from './json-file';

/** `.scaffold/config.json`; `schemas/config.schema.json` describes each key. */
export interface ProjectConfig {
  template?: string;
  houseStyle?: boolean;
  language?: Language;
  gradleModule?: string;
  namespace?: string;
  package?: string;
  parentPackage?: string;
  basePackage?: string;
  activity?: boolean;
  test?: boolean;
  values?: Record<string, string | boolean | number>;
}

export function configPath(root: string): string {
  return join(root, '.scaffold', 'config.json');
}

export function readProjectConfig(disk: Disk, root: string): ProjectConfig {
  const path = configPath(root);
  const bytes = disk.bytes(path);
  return bytes ? (parseJsonFile(readOwnFormat(bytes, path), path, schema, 'config-invalid') as ProjectConfig) : {};
}

/** Runs what uses a configured value. A refusal that would blame the command line blames the key's line instead. */
export function blamingConfig<T>(disk: Disk, root: string, key: keyof ProjectConfig, use: () => T): T {
  try {
    return use();
  } catch (failure) {
    if (!(failure instanceof Refusal) || exitCodeOf([failure.problem]) !== ERROR_CODES.usage) throw failure;
    const { message, choices, solution } = failure.problem;
    const path = configPath(root);
    const remedy = choices ? `Set "${key}" to one of: ${choices.join(', ')}.` : solution;
    throw new Refusal('config-invalid', message, remedy, { path, line: lineOfKey(disk.text(path) ?? '', [key]) });
  }
}
