import { join } from 'node:path';
import { describe, it } from 'vitest';
import { scratchDir, writeFile } from './rig/files.mjs';
import { JUNIT_4, JUNIT_5, libraries } from './rig/libraries.mjs';
import { checkJavaImports, ktlint } from './rig/linters.mjs';
import { createProject } from './rig/project.mjs';

// On either side of each length at which a template wraps a line, and the longest that keeps within 100 columns.
const NAMES = [
  'Faq',
  'Onboarding',
  'UserProfile',
  'PaymentMethodSelector',
  'PaymentMethodSelection',
  'PaymentMethodSelectionScreen',
  'PaymentMethodSelectionSheetPage',
];

// Each library and option, with packages that sort before and after `android` and `org`.
const VARIANTS = [
  ...['appcompat', 'fragment', 'support', 'platform'].flatMap((name) => [
    libraries[name],
    { ...libraries[name], viewBinding: true },
  ]),
  libraries.oldPlatform,
  { ...libraries.appcompat, testDependencies: [JUNIT_5], script: 'tasks.withType(Test) { useJUnitPlatform() }' },
  { ...libraries.appcompat, namespace: 'ai.example.app', viewBinding: true },
  { ...libraries.appcompat, namespace: 'uk.example.app', viewBinding: true },
];

async function generateEveryVariant(language, extension) {
  const files = [];
  for (const variant of VARIANTS) {
    const androidX = variant.dependencies.some((dependency) => dependency.startsWith('androidx.'));
    const app = createProject({ androidX }).addModule('app', { kotlin: true, testDependencies: [JUNIT_4], ...variant });
    const options = ['--language', language, '--test', '--author', 'Ada'];
    await app.scaffold('mvp', ...NAMES, ...options);
    await app.scaffold('mvp', 'Cart', '--no-activity', '--description', 'Lists what is to be bought.', ...options);
    files.push(...app.sources(extension));
  }
  return files;
}

function scratchFile(name, text) {
  const file = join(scratchDir('style'), name);
  writeFile(file, text);
  return file;
}

describe.concurrent('ktlint, in the android_studio style', () => {
  it('passes the generated Kotlin', async ({ expect }) => {
    const files = await generateEveryVariant('kotlin', '.kt');

    expect(files.length).toBeGreaterThan(VARIANTS.length * 20);
    expect(await ktlint(files)).toBe('');
  });

  it('holds a line to 100 columns', async ({ expect }) => {
    const file = scratchFile('Wide.kt', `val wide = listOf(${Array(30).fill('10').join(', ')})\n`);

    expect(await ktlint([file])).toContain('Exceeded max line length (100)');
  });
});

describe.concurrent('Checkstyle', () => {
  it('finds no unused, redundant or star import in the generated Java', async ({ expect }) => {
    const files = await generateEveryVariant('java', '.java');

    expect(files.length).toBeGreaterThan(VARIANTS.length * 20);
    expect(await checkJavaImports(files)).toBe('');
  });

  it('finds an unused import', async ({ expect }) => {
    const file = scratchFile('Unused.java', 'import java.util.List;\n\nclass Unused {}\n');

    expect(await checkJavaImports([file])).toContain('Unused import - java.util.List');
  });
});
