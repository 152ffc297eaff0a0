import { dirname, resolve } from 'node:path';
import { upperFirst } from '../../base/files/text';
import type { Fact } from '../../base/evidence';
import { is, splitAt } from '../../source/tokens';
import { BUILD_FILES, firstFile, type Build } from './build';
import { conventionPlugin } from './build-logic';
import { helperFunction } from './helpers';
import { Scope, type ProjectIdentity } from './scope';
import { evidenceOf, type Statement } from './script';
import { textOf } from './values';

/** Everything that configures one Gradle module, wherever it is written. */
export class Configuration {
  /** In the order that Gradle would run them, so the last one of a kind wins. */
  readonly statements: Statement[] = [];
  readonly plugins: (Fact<string> & { isCertain: boolean })[] = [];
  readonly scope: Scope;
  private readonly followed = new Set<string>();

  constructor(
    private readonly build: Build,
    private readonly project: ProjectIdentity,
    scripts: Statement[],
  ) {
    const inherited = project.dir === build.root ? [] : rootStatements(build);
    this.scope = new Scope(build, project, [this.statements, inherited], (id) => this.isApplied(id));
    const blocks = ['allprojects', 'subprojects', `project(${project.path})`];
    this.add(inherited.filter(({ names }) => blocks.includes(names[0] ?? '')));
    this.add(
      project.dir === build.root
        ? scripts.filter(({ names }) => !/^(subprojects|project\(.*)$/.test(names[0] ?? ''))
        : scripts,
    );
    this.scope.forget();
  }

  /** The statements with one of these names that may run, last first. */
  find(...names: string[]): Statement[] {
    return this.statements
      .filter((statement) => names.includes(statement.name) && this.scope.mayRun(statement))
      .reverse();
  }

  /** The value of a setting, given as `name value`, `name = value`, `setName(value)` or `name.set(value)`. */
  setting(...names: string[]): Fact<string | undefined> | undefined {
    const setters = names.map((name) => `set${upperFirst(name)}`);
    const rivals = this.find(...names, ...setters, 'set', 'version').filter(
      ({ name, names: all, value, tokens }) =>
        value.length > 0 &&
        !is(tokens[0], 'val', 'var', 'def') &&
        !all.some((each) => ['ext', 'extra', 'publishing', 'buildscript'].includes(each)) &&
        (!['set', 'version'].includes(name) || names.includes(all.at(-2) ?? '')),
    );
    // Other plugins' blocks have settings of the same names.
    const androids = rivals.filter((each) => each.names.some((name) => /^android(Library)?$/.test(name)));
    const { value, statement } = this.scope.decide(androids.length > 0 ? androids : rivals, (each) =>
      this.scope.text(each),
    );
    return statement && { value: textOf(value), evidence: evidenceOf(statement) };
  }

  /** Android's plugins exclude each other. Any other may have come with one that cannot be read. */
  private isApplied(id: string): boolean | undefined {
    const applied = this.plugins.filter(({ isCertain }) => isCertain).map(({ value }) => value);
    if (applied.includes(id)) return true;
    const isAndroid = (each: string): boolean =>
      /^com\.android\.(application|library|dynamic-feature|test)$/.test(each);
    if (!applied.some(isAndroid)) return undefined;
    return id === 'com.android.base' ? true : isAndroid(id) ? false : undefined;
  }

  private add(statements: Statement[]): void {
    for (const statement of statements) {
      this.statements.push(statement);
      if (
        ['apply', 'id', 'alias', 'kotlin', 'plugin', 'from'].includes(statement.name) ||
        statement.names.at(-2) === 'plugins'
      ) {
        this.scope.forget();
        if (this.scope.mayRun(statement)) this.apply(statement);
      } else if (mayCallHelper(statement)) {
        this.follow(`function ${statement.name}`, () => helperFunction(this.build, statement.name));
      }
    }
  }

  private follow(key: string, read: () => Statement[]): void {
    if (this.followed.has(key)) return;
    this.followed.add(key);
    this.add(read());
  }

  private apply(statement: Statement): void {
    const { name, names, tokens } = statement;
    const [argument = []] = splitAt(statement.value, ',');
    const isLabelled = is(argument[1], ':', '=');
    const inPluginsBlock =
      names.at(-2) === 'plugins' && (['id', 'alias', 'kotlin'].includes(name) || tokens.length === 1);
    if (!inPluginsBlock && !names.slice(-2).includes('apply')) return;
    if (names.includes('gradlePlugin') || isNotApplied(statement)) return;
    const value = textOf(
      this.scope.evaluate(
        isLabelled
          ? argument.slice(2)
          : inPluginsBlock && tokens[1]?.kind === 'string'
            ? argument.slice(0, 1)
            : argument,
        statement,
      ),
    );
    if ((isLabelled ? argument[0]?.text : name) === 'from') {
      // Gradle resolves the path against the module; some scripts mean their own folder.
      const path = [this.project.dir, dirname(statement.path)]
        .map((dir) => resolve(dir, value ?? ''))
        .find((file) => this.build.disk.isFile(file));
      if (path) this.follow(path, () => this.build.script(path));
      return;
    }
    const id =
      name === 'kotlin' ? `org.jetbrains.kotlin.${value ?? ''}` : (value ?? (tokens.length === 1 ? name : undefined));
    if (id === undefined) return;
    this.plugins.push({ value: id, evidence: evidenceOf(statement), isCertain: this.scope.willRun(statement) });
    if (!/^(com\.android|org\.jetbrains|com\.google\.(gms|dagger|devtools))\./.test(id)) {
      this.follow(`plugin ${id}`, () => conventionPlugin(this.build, id));
    }
  }
}

/** `shared()` or `target.shared()` in Kotlin, unless it is said of another project. */
function mayCallHelper({ isAssignment, path, name, tokens }: Statement): boolean {
  if (isAssignment || !/\.kts?$/.test(path) || is(tokens[0], 'rootProject')) return false;
  const opener = tokens.findIndex(({ kind }) => kind === 'group');
  return is(tokens[opener - 1], name) && (opener === 1 || is(tokens[opener - 2], '.', '?.')) && is(tokens[opener], '(');
}

function isNotApplied({ tokens }: Statement): boolean {
  const last = tokens.at(-1);
  return is(tokens.at(-2), 'apply') && (is(last, 'false') || is(last?.children[0], 'false'));
}

/** The root build script with the scripts that it applies. */
function rootStatements(build: Build): Statement[] {
  return build.once('root statements', () => {
    const script = build.script(firstFile(build.disk, build.root, BUILD_FILES));
    const own = new Configuration(build, { path: ':', dir: build.root }, script).statements;
    return [...new Set([...own, ...script])];
  });
}
