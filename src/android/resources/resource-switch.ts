import type { GradleModule } from '../gradle-module';
import type { Statement } from '../gradle/script';
import type { Project } from '../project';
import { signOfAndroidPlugin9 } from '../toolchain';

const DEFAULT_PROPERTY = 'android.library.defaults.buildfeatures.androidresources';
const [OLD_SWITCH, NEW_SWITCH] = ['buildFeatures.androidResources', 'androidResources.enable'];

/** The switch, in either of its spellings, that a statement sets. */
function switchSetBy({ names, block }: Statement): string | undefined {
  const setting = names.slice(-2).join('.');
  return !block && [OLD_SWITCH, NEW_SWITCH].includes(setting) ? setting : undefined;
}

/** The setting of the `android` block that must become true before the module has layouts and an `R`, if there is one. */
export function resourceSwitchToSet(project: Project, module: GradleModule): string | undefined {
  if (module.kind?.value !== 'library') return undefined;
  const { statements, scope } = module.configuration;
  const { value, statement } = scope.decide(statements.filter(switchSetBy).reverse(), (each) => scope.text(each));
  if (statement) return value === 'false' ? switchSetBy(statement) : undefined;
  if (module.isMultiplatformLibrary) return NEW_SWITCH;
  const { build, root } = project;
  if (build.property(root, DEFAULT_PROPERTY)?.value !== 'false') return undefined;
  return signOfAndroidPlugin9(project, module) ? NEW_SWITCH : OLD_SWITCH;
}
