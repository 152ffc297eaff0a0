// What a screen follows of the project's conventions. For each: the flag, then the config, then what was detected.
import { basename } from 'node:path';
import type { Target } from '../android/target';
import { lineOfKey, suggest } from '../base/config/json-file';
import { blamingConfig, configPath, type ProjectConfig } from '../base/config/project-config';
import type { Fact } from '../base/evidence';
import { Refusal } from '../base/problems';
import { detectAuthorTags } from '../house/conventions/author-tags';
import { composeVariables, detectComposeUi, signOfCompose } from '../house/conventions/compose';
import { detectLayoutName } from '../house/conventions/layout-names';
import { detectLicence } from '../house/conventions/licence';
import { findNavGraphs, graphsInUse, navGraphFiles, type NavGraph } from '../house/conventions/navigation';
import { detectBasePackage, detectScreenPackage } from '../house/conventions/packages';
import { spelledAsOnDisk } from '../screen/clashes';
import { inNamespace } from '../screen/packages';
import { NAME_IN_PATTERN } from '../screen/screen';
import { licenceComment } from '../templates/licence';
import { NO_COMPOSE, type ConventionVariables } from '../templates/variables';
import type { ScreenOptions } from './options';
import type { Workspace } from './workspace';

export class Conventions {
  private readonly target: Target;
  private readonly config: ProjectConfig;

  /** Unless it `followsProject`, only the licence header is detected. */
  constructor(
    private readonly workspace: Workspace,
    private readonly options: ScreenOptions,
    private readonly followsProject: boolean,
  ) {
    ({ target: this.target, config: this.config } = workspace);
  }

  /** A pattern. `isChosen` says whether the user or the config gave it. */
  get screenPackage(): Fact<string> & { isChosen: boolean } {
    const below = (parent: Fact<string> | undefined): Fact<string> | undefined =>
      parent && { ...parent, value: `${parent.value}.${NAME_IN_PATTERN}` };
    const chosen =
      given(this.options.package) ??
      below(given(this.target.intoPackage)) ??
      this.configured('package') ??
      below(this.configured('parentPackage'));
    const usual = { value: `${this.target.namespace.value}.${NAME_IN_PATTERN}` };
    return { ...(this.inFull(chosen) ?? this.detected(detectScreenPackage) ?? usual), isChosen: chosen !== undefined };
  }

  /** Where base classes go that are not there yet. */
  get basePackage(): Fact<string> {
    const usual = { value: spelledAsOnDisk(this.target, `${this.target.namespace.value}.base`) };
    const chosen = given(this.options.basePackage) ?? this.configured('basePackage');
    return this.inFull(chosen) ?? this.detected(detectBasePackage) ?? usual;
  }

  layoutName(kind: 'activity' | 'fragment'): Fact<string> {
    return (
      this.configured(`${kind}Layout`) ??
      this.detected((target) => detectLayoutName(target, kind)) ?? { value: `${kind}_${NAME_IN_PATTERN}` }
    );
  }

  get authorTags(): Fact<boolean> {
    return this.configured('authorTags') ?? this.detected(detectAuthorTags) ?? { value: true };
  }

  /** Empty for none. The config gives the text, which becomes a comment in the file's language. */
  licence(extension: string): Fact<string> {
    const configured = this.configured('licence');
    if (!configured || configured.value === true) return detectLicence(this.target, extension) ?? { value: '' };
    return {
      ...configured,
      value: typeof configured.value === 'string' ? licenceComment(configured.value, extension) : '',
    };
  }

  /** The graphs that the screen may go in: one that was named, or all that are in use. */
  get navGraphs(): NavGraph[] {
    const { navGraph, activity = this.config.activity } = this.options;
    if (navGraph !== undefined) return navGraph === false ? [] : [this.graphNamed(navGraph)];
    const { disk, root } = this.workspace;
    const configured = this.config.navGraph;
    if (typeof configured === 'string')
      return [blamingConfig(disk, root, 'navGraph', () => this.graphNamed(configured))];
    return this.followsProject && configured !== false && activity !== true ? graphsInUse(this.target) : [];
  }

  get navGraph(): NavGraph | undefined {
    const [graph, another] = this.navGraphs;
    if (!another) return graph;
    const choices = this.navGraphs.map(({ name }) => name);
    const message = `${this.target.module.path} has several navigation graphs: ${choices.join(', ')}.`;
    throw new Refusal('nav-graph-ambiguous', message, 'Pick one with --nav-graph, or pass --no-nav-graph.', {
      choices,
    });
  }

  get compose(): Fact<boolean> {
    const isKotlin = this.target.language.value === 'kotlin';
    return (
      given(this.options.compose) ??
      this.configured('compose') ??
      (isKotlin ? this.detected(detectComposeUi) : undefined) ?? { value: false }
    );
  }

  /** `hasCompose` says whether the template set has a Compose screen. */
  variables(hasCompose: boolean, navGraph: NavGraph | undefined): ConventionVariables {
    const wasAskedFor = (this.options.compose ?? this.config.compose) === true;
    if (wasAskedFor) this.requireCompose(hasCompose);
    const compose = hasCompose && this.compose.value ? composeVariables(this.target) : NO_COMPOSE;
    return { ...compose, authorTags: this.authorTags.value, navGraph: navGraph?.name ?? '' };
  }

  private requireCompose(hasCompose: boolean): void {
    const { module, language } = this.target;
    const refuse = (cause: string, remedy: string): never => {
      throw new Refusal('compose-unavailable', cause, `${remedy}, or pass --no-compose.`);
    };
    if (language.value === 'java')
      refuse('Compose needs Kotlin, and the screen would be in Java.', 'Pass --language kotlin');
    if (!signOfCompose(this.target))
      refuse(`${module.path} shows no sign of Compose.`, 'Turn Compose on in its build script');
    if (!hasCompose)
      refuse('These templates have no Compose screen.', 'Pass --template builtin, without --house-style and --like');
  }

  private graphNamed(written: string): NavGraph {
    const graphs = findNavGraphs(this.target);
    const name = written.replace(/^.*[\\/]|\.xml$/g, '');
    const graph = graphs.find((each) => each.name === name);
    if (graph) return graph;
    const path = navGraphFiles(this.target).find((each) => basename(each, '.xml') === name);
    if (path !== undefined) {
      const cause = 'It is not well-formed XML with a <navigation> root.';
      throw new Refusal('nav-graph-not-found', cause, 'Fix the file, or pass --no-nav-graph.', { path });
    }
    const choices = graphs.map((each) => each.name);
    const solution =
      choices.length > 0 ? suggest(name, choices) : 'Create one in res/navigation, or leave out --nav-graph.';
    throw new Refusal(
      'nav-graph-not-found',
      `${this.target.module.path} has no navigation graph "${name}".`,
      solution,
      { choices },
    );
  }

  private inFull(name: Fact<string> | undefined): Fact<string> | undefined {
    return name && { ...name, value: inNamespace(name.value, this.target.namespace.value) };
  }

  private detected<T>(detect: (target: Target) => Fact<T> | undefined): Fact<T> | undefined {
    return this.followsProject ? detect(this.target) : undefined;
  }

  private configured<Key extends keyof ProjectConfig>(key: Key): Fact<NonNullable<ProjectConfig[Key]>> | undefined {
    const value = this.config[key];
    if (value === undefined) return undefined;
    const { disk, root } = this.workspace;
    const path = configPath(root);
    // Finding the line loads a parser, and only `inspect` shows it.
    const evidence = {
      path,
      get line() {
        return lineOfKey(disk.skim(path), [key]);
      },
    };
    return { value, evidence };
  }
}

function given<T>(value: T | undefined): Fact<T> | undefined {
  return value === undefined ? undefined : { value };
}
