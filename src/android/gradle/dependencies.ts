import type { Fact } from '../../base/evidence';
import { flatten, is, splitAt, type Token } from '../../source/tokens';
import type { Configuration } from './configuration';
import { evidenceOf, type Statement } from './script';
import { textsOf } from './values';

export interface Dependency extends Fact<string> {
  /** Whether modules that depend on this one can compile against it too. */
  isExported: boolean;
  isTest: boolean;
}

const CONFIGURATION = /^(test)?(implementation|api|compile|compileOnly|provided)$/i;

/** A Gradle module path in a form that `:feature:my-auth` and `projects.feature.myAuth` share. */
export function moduleKey(path: string): string {
  return path.replace(/[-_]/g, '').toLowerCase();
}

function notations(argument: Token[], statement: Statement, configuration: Configuration): string[] {
  const [head, group] = argument;
  const strings = flatten(argument).filter((token) => token.kind === 'string');
  if (is(head, 'project') && is(group, '(')) return [moduleKey(`:${strings[0]?.text.replace(/^:/, '') ?? ''}`)];
  if (is(head, 'projects'))
    return [
      moduleKey(
        argument
          .slice(1)
          .map(({ text }) => (text === '.' ? ':' : text))
          .join(''),
      ),
    ];
  if (is(head, 'platform', 'enforcedPlatform')) return [];
  if (is(head, 'kotlin')) return [`org.jetbrains.kotlin:kotlin-${strings[0]?.text ?? ''}`];
  const known = textsOf(configuration.scope.evaluate(argument, statement)).filter((text) => text !== undefined);
  // An unknown version leaves the group and the name readable.
  return known.length > 0 ? known : strings.map(({ text }) => text);
}

function declaredBy(statement: Statement, configuration: Configuration): Dependency[] {
  const args = splitAt(statement.value, ',');
  const name = statement.name === 'add' ? (args.shift()?.[0]?.text ?? '') : statement.name;
  const blocks = statement.names.slice(0, -1);
  if (
    !CONFIGURATION.test(name) ||
    blocks.some((block) => /^(buildscript|constraints|ext|(ios|jvm|js|desktop|wasm)\w*)$/.test(block))
  )
    return [];
  if (!configuration.scope.mayRun(statement)) return [];
  const labelled = (label: string): string | undefined =>
    args.find((arg) => is(arg[0], label) && is(arg[1], ':', '='))?.[2]?.text;
  const values = labelled('group')
    ? [`${labelled('group')}:${labelled('name')}`]
    : args.flatMap((arg) => notations(arg, statement, configuration));
  const isTest = name.startsWith('test') || blocks.some((block) => block.endsWith('Test'));
  return values.map((value) => ({
    value,
    evidence: evidenceOf(statement),
    isExported: /^(api|compile)$/.test(name),
    isTest,
  }));
}

/** Libraries as `group:name…`, and other Gradle modules as their `moduleKey`. */
export function dependenciesOf(configuration: Configuration): Dependency[] {
  return configuration.statements.flatMap((statement) => declaredBy(statement, configuration));
}
