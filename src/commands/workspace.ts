import { resolve } from 'node:path';
import { unreadPrefix } from '../android/doubts';
import { BUILD_FILES, firstFile } from '../android/gradle/build';
import type { GradleModule } from '../android/gradle-module';
import { findDeclaredNamespace } from '../android/namespace';
import { findProject } from '../android/find-project';
import type { Project } from '../android/project';
import { asInSettings, clearDefault, defaultModule, moduleAround, moduleNamed } from '../android/select-module';
import { detectTarget, type Target } from '../android/target';
import { blamingConfig, readProjectConfig, type ProjectConfig } from '../base/config/project-config';
import { Disk, realPath } from '../base/files/disk';
import { ancestors, isWithin, portablePath } from '../base/files/paths';
import { asOnDisk } from '../base/files/spelling';
import { Refusal, warning, type Problem } from '../base/problems';
import { checkPackage, inNamespace } from '../screen/packages';
import type { InspectOptions } from './options';

/** One look at the project that the options point to. */
export class Workspace {
  readonly disk = new Disk();
  private opened: Project | undefined;

  constructor(private readonly options: InspectOptions) {}

  /** Safe to ask even when the options are not of their types. */
  get root(): string {
    const { project } = { ...this.options };
    return this.opened?.root ?? resolve(typeof project === 'string' ? project : '.');
  }

  get project(): Project {
    const { project } = this.options;
    const nearInto =
      project === undefined && this.into ? ancestors(this.into).find((dir) => this.disk.isDir(dir)) : undefined;
    this.opened ??= findProject(this.disk, nearInto ?? this.start, this.options.namespace !== undefined);
    return this.opened;
  }

  get config(): ProjectConfig {
    return this.disk.derived('config', () => {
      const config = readProjectConfig(this.disk, this.project.root);
      for (const key of ['namespace', 'package', 'parentPackage', 'basePackage'] as const) {
        const name = config[key];
        if (name !== undefined)
          blamingConfig(this.disk, this.project.root, key, () =>
            checkPackage(key === 'namespace' ? name : inNamespace(name, 'app'), `the ${key}`),
          );
      }
      return config;
    });
  }

  /** Precedence: the options, then the config, then detection. */
  get target(): Target {
    return this.disk.derived('target', () => this.targetIn(this.options.language ?? this.config.language));
  }

  targetIn(language: InspectOptions['language']): Target {
    const { project } = this;
    const around = moduleAround(project, this.inProject(this.into ?? this.start));
    const module = this.selectModule(around);
    const fromBuild = this.options.namespaces?.[portablePath(project.root, module.dir)];
    const namespace = this.options.namespace ?? fromBuild ?? this.configuredNamespace(module);
    if (namespace !== undefined) checkPackage(namespace, 'the namespace');
    const into = this.into && this.inProject(this.into);
    const target = detectTarget(project, module, {
      into: into && !isWithin(into, module.dir) ? into : undefined,
      namespace,
      language,
    });
    if (this.options.gradleModule === undefined) target.problems.push(...this.notInModule(around, module));
    if (this.config.fragmentLayout === undefined) target.problems.push(...unreadPrefix(module));
    return target;
  }

  private configuredModule(name: string): GradleModule {
    return blamingConfig(this.disk, this.project.root, 'gradleModule', () => moduleNamed(this.project, name));
  }

  /** The config has one namespace, so it is for the usual Gradle module, or else for one whose own cannot be read. */
  private configuredNamespace(module: GradleModule): string | undefined {
    const { namespace, gradleModule } = this.config;
    if (namespace === undefined) return undefined;
    const usual = gradleModule === undefined ? clearDefault(this.project) : this.configuredModule(gradleModule);
    return module === usual || (!usual && findDeclaredNamespace(module) === undefined) ? namespace : undefined;
  }

  /** Says so when the run began beside a build script that is not the target's. */
  private notInModule(around: GradleModule | undefined, module: GradleModule): Problem[] {
    const { root } = this.project;
    const dir = ancestors(this.inProject(this.into ?? this.start)).find((each) =>
      firstFile(this.disk, each, BUILD_FILES),
    );
    if (dir === undefined || isWithin(dir, root) || dir === module.dir || !isWithin(root, dir)) return [];
    const cause =
      dir === around?.dir
        ? `${around.path} is not an Android module`
        : `The settings do not include ${portablePath(root, dir)}`;
    return [
      warning('gradle-module-defaulted', `${cause}, so ${module.path} is used.`, 'Pick another with --gradle-module.'),
    ];
  }

  private get start(): string {
    return this.disk.derived('start', () => asOnDisk(resolve(this.options.project ?? '.')));
  }

  private get into(): string | undefined {
    const { into, project } = this.options;
    if (into === undefined) return undefined;
    const path = project !== undefined && !this.disk.isDir(resolve(into)) ? resolve(project, into) : resolve(into);
    return asOnDisk(this.disk.isFile(path) ? resolve(path, '..') : path);
  }

  /** The same place spelt from the project's root, when a symlink or letter case gave it another spelling. */
  private inProject(path: string): string {
    const { root } = this.project;
    if (isWithin(root, path)) return asInSettings(this.project, path);
    const [realRoot, real] = [realPath(root), realPath(path)];
    return isWithin(realRoot, real) ? asInSettings(this.project, root + real.slice(realRoot.length)) : path;
  }

  private selectModule(around: GradleModule | undefined): GradleModule {
    const { project, into } = this;
    const named = this.options.gradleModule === undefined ? undefined : moduleNamed(project, this.options.gradleModule);
    const clicked = into && this.inProject(into);
    const isAboveModules =
      clicked === undefined ||
      project.modules.some(({ dir, path }) => isWithin(clicked, dir) && (path === ':' || dir !== clicked));
    if (!isAboveModules && (!around?.kind || (named && named !== around))) {
      const where = named ? `the Gradle module ${named.path}` : 'an Android Gradle module of this project';
      throw new Refusal(
        'into-invalid',
        `The folder is not in ${where}.`,
        'Pick a package folder of the Gradle module that should get the screen.',
        { path: clicked },
      );
    }
    if (named) return named;
    const configured = this.config.gradleModule;
    if (around?.kind && (around.dir !== project.root || configured === undefined)) return around;
    return configured === undefined ? defaultModule(project) : this.configuredModule(configured);
  }
}
