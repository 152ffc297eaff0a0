export { checkName } from './commands/check-name';
export { generateMvp } from './commands/generate';
export { inspectProject } from './commands/inspect';
export { removeScreens } from './commands/remove';
export { ejectTemplates, learnTemplates, listTemplates } from './commands/templates';

export type { Evidence } from './base/evidence';
export type { GradleModuleInfo, InspectResult, TargetInfo } from './commands/inspect';
export type {
  EjectOptions,
  GenerateOptions,
  InspectOptions,
  LearnOptions,
  ProjectOptions,
  RemoveOptions,
} from './commands/options';
export type { Change, ChangeResult, Result } from './commands/result';
export type { TemplateListResult, TemplateSetInfo } from './commands/templates';
export type { Problem } from './base/problems';
export type { Action, Decision, Followed, Role, ScreenGroupInfo, ScreenKind } from './base/public-types';
