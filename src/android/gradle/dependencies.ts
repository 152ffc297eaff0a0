import type { Fact } from '../../base/evidence';
import { flatten, is, splitAt, type Token } from '../../source/tokens';
import type { Build } from './build';
import type { Configuration } from './configuration';
import { evidenceOf, type Statement } from './script';
import { textsOf } from './values';

export interface Dependency extends Fact<string> {
  /** Whether modules that depend on this one can compile against it too. */
  isExported: boolean;
  isTest: boolean;
  /** Whether the main source set compiles against it. Not so with `runtimeOnly` or `debugImplementation`. */
  isForMain: boolean;
  /** Not packaged, as under `compileOnly`. */
  isCompileOnly?: boolean;
  /** A `platform(…)`, which gives versions and no classes. */
  isPlatform: boolean;
  isFromCatalog: boolean;
}

const COMPILE_CONFIGURATION = /^(test)?(implementation|api|compile|compileOnly|provided)$/i;
const OTHER_CONFIGURATION = /^\w+(Implementation|Api|Compile|RuntimeOnly)$|^(runtimeOnly|apk)$/;
const FOREIGN_BLOCK = /^(buildscript|constraints|ext|(ios|jvm|js|desktop|wasm)\w*)$/;

/** A Gradle module path in a form that `:feature:my-auth` and `projects.feature.myAuth` share. */
export function moduleKey(path: string): string {
  return path.replace(/[-_]/g, '').toLowerCase();
}

function stringsIn(tokens: Token[]): string[] {
  return flatten(tokens)
    .filter(({ kind }) => kind === 'string')
    .map(({ text }) => text);
}

/** `project(':core')` or `projects.core`. */
function moduleNamedBy(argument: Token[]): string | undefined {
  const head = argument[0];
  const rest = argument.slice(1);
  if (is(head, 'project') && is(rest[0], '(')) return moduleKey(`:${stringsIn(rest)[0]?.replace(/^:/, '') ?? ''}`);
  if (!is(head, 'projects')) return undefined;
  return moduleKey(rest.map(({ text }) => (text === '.' ? ':' : text)).join(''));
}

/** A team's own helper, as in `libs.library("fragment")`, takes an alias of the catalog. */
function entriesOfAlias(build: Build, alias: string): string[] {
  const entries = build.catalogs.map((catalog) => catalog.get(alias) ?? catalog.get(`bundles.${alias}`));
  return textsOf(entries).filter((text) => text !== undefined);
}

class DependencyReader {
  constructor(
    private readonly build: Build,
    private readonly configuration: Configuration,
    private readonly statement: Statement,
  ) {}

  read(): Dependency[] {
    const { statement } = this;
    const args = splitAt(statement.value, ',');
    const name = statement.name === 'add' ? (args.shift()?.[0]?.text ?? '') : statement.name;
    const blocks = statement.names.slice(0, -1);
    const isCompiledAgainst = COMPILE_CONFIGURATION.test(name);
    const isOther = OTHER_CONFIGURATION.test(name) && blocks.includes('dependencies');
    if ((!isCompiledAgainst && !isOther) || name.startsWith('androidTest')) return [];
    if (blocks.some((block) => FOREIGN_BLOCK.test(block)) || !this.configuration.scope.mayRun(statement)) return [];

    const isTest = /^test|[a-z]Test/.test(name) || blocks.some((block) => block.endsWith('Test'));
    const dependencyOn = (value: string, isPlatform = false, isFromCatalog = false): Dependency => ({
      evidence: evidenceOf(statement),
      isExported: name === 'api' || name === 'compile',
      isTest,
      isCompileOnly: name === 'compileOnly' || name === 'provided',
      isForMain: isCompiledAgainst && !isTest,
      value,
      isPlatform,
      isFromCatalog,
    });
    const labelled = this.labelledCoordinates(args);
    if (labelled) return [dependencyOn(labelled)];
    return args.flatMap((argument) => {
      const isPlatform = is(argument[0], 'platform', 'enforcedPlatform');
      const notation = isPlatform ? (argument[1]?.children ?? []) : argument;
      const isFromCatalog = this.startsWithCatalog(notation);
      return this.valuesOf(notation).map((value) => dependencyOn(value, isPlatform, isFromCatalog));
    });
  }

  private startsWithCatalog([head, next]: Token[]): boolean {
    const isAccessor = head?.kind === 'word' && head.text !== 'projects' && is(next, '.');
    return isAccessor && this.build.catalog(head.text) !== undefined;
  }

  /** `group: 'junit', name: 'junit'`. */
  private labelledCoordinates(args: Token[][]): string | undefined {
    const valueOf = (label: string): string | undefined =>
      args.find((argument) => is(argument[0], label) && is(argument[1], ':', '='))?.[2]?.text;
    return valueOf('group') && `${valueOf('group')}:${valueOf('name')}`;
  }

  private valuesOf(notation: Token[]): string[] {
    const module = moduleNamedBy(notation);
    if (module !== undefined) return [module];
    if (is(notation[0], 'kotlin')) return [`org.jetbrains.kotlin:kotlin-${stringsIn(notation)[0] ?? ''}`];
    const evaluated = this.configuration.scope.evaluate(notation, this.statement);
    const known = textsOf(evaluated).filter((text) => text !== undefined);
    if (known.length > 0) return known;
    // An unknown version leaves the group and the name readable.
    return stringsIn(notation).flatMap((text) => {
      const entries = text.includes(':') ? [] : entriesOfAlias(this.build, text);
      return entries.length > 0 ? entries : text;
    });
  }
}

const mayDeclare = ({ name }: Statement): boolean =>
  name === 'add' || COMPILE_CONFIGURATION.test(name) || OTHER_CONFIGURATION.test(name);

/** Libraries as `group:name…`, and other Gradle modules as their `moduleKey`. Instrumented tests' are left out. */
export function dependenciesOf(build: Build, configuration: Configuration): Dependency[] {
  return configuration.statements
    .filter(mayDeclare)
    .flatMap((statement) => new DependencyReader(build, configuration, statement).read());
}
