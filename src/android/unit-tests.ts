import { readHeader } from '../source/header';
import { flatten, is } from '../source/tokens';
import type { GradleModule } from './gradle-module';
import type { Project } from './project';

export interface UnitTests {
  /** The generation of JUnit to write the test in. */
  junit: 4 | 5;
  hasLibrary: boolean;
  /** What the module's test task would have to be told before it runs such a test. */
  missingRunner?: 'useJUnitPlatform()' | 'useJUnit()';
}

// Each pattern matches imports, and the coordinates of libraries that export them.
const JUNIT_4 =
  /^(org\.junit\.(?!jupiter|platform|vintage)|junit[:-]|androidx\.test\.ext:junit|com\.google\.truth:truth|org\.jetbrains\.kotlin:kotlin-test-junit(:|$))/;
const JUNIT_5 = /^org\.junit\.jupiter[.:](?!junit-jupiter-engine)|^org\.jetbrains\.kotlin:kotlin-test-junit5/;
const VINTAGE_ENGINE = /^org\.junit\.vintage:/;
const PLATFORM_LAUNCHER = /^org\.junit\.platform:junit-platform-launcher/;
const PLATFORM_PLUGIN = /^de\.mannodermaus\.android-junit/;

/** The call may stand anywhere in a statement: `unitTests.all { it.useJUnitPlatform() }`, `all(Test::useJUnitPlatform)`. */
function calls({ configuration }: GradleModule, method: string): boolean {
  return configuration.statements.some(
    (statement) =>
      !statement.block &&
      flatten(statement.tokens).some((token) => is(token, method)) &&
      configuration.scope.mayRun(statement),
  );
}

/** Gradle's runner finds JUnit 4 tests alone. The JUnit Platform finds those of the engines that it has. */
export function detectUnitTests({ disk }: Project, module: GradleModule): UnitTests {
  const tests = module.sources(module.unitTestsOf(module.main)).sample;
  const imports = tests.flatMap((path) => readHeader(disk, path).imports).map(({ value }) => value);
  const libraries = module.dependencies.filter(({ isPlatform }) => !isPlatform).map(({ value }) => value);
  const shows = (pattern: RegExp, signs = [...imports, ...libraries]): boolean =>
    signs.some((sign) => pattern.test(sign));

  // A team's own Jupiter tests are taken to run, since the setting may be in a plugin that cannot be read.
  const isOnPlatform =
    calls(module, 'useJUnitPlatform') ||
    module.configuration.plugins.some(({ value }) => PLATFORM_PLUGIN.test(value)) ||
    shows(PLATFORM_LAUNCHER) ||
    shows(JUNIT_5, imports);
  if (isOnPlatform && !shows(JUNIT_5) && shows(VINTAGE_ENGINE)) return { junit: 4, hasLibrary: shows(JUNIT_4) };
  if (isOnPlatform) return { junit: 5, hasLibrary: shows(JUNIT_5) };
  if (calls(module, 'useTestNG')) return { junit: 4, hasLibrary: shows(JUNIT_4), missingRunner: 'useJUnit()' };
  if (shows(JUNIT_5) && !shows(JUNIT_4)) return { junit: 5, hasLibrary: true, missingRunner: 'useJUnitPlatform()' };
  return { junit: 4, hasLibrary: shows(JUNIT_4) };
}
