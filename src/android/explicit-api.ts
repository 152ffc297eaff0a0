// Kotlin's explicit API mode, in which a declaration must state its visibility and its type.
import type { Fact } from '../base/evidence';
import { lineAt } from '../base/files/text';
import { flatten, type Token } from '../source/tokens';
import type { GradleModule } from './gradle-module';
import { evidenceOf, type Statement } from './gradle/script';
import type { Project } from './project';

const TYPE_DECLARATION = /^(\w+ )*(class|interface|object) /gm;
const MENTION = /xplicit(Api|-api)/;
const VISIBILITY = /\b(public|internal|private) /;

/** `kotlin { explicitApi() }`, `explicitApiWarning()` or `explicitApi = ExplicitApiMode.Strict`. */
function modeSetBy({ name, names, value, block }: Statement): boolean | undefined {
  const setting = name === 'set' ? names.at(-2) : name;
  if (block || !/^(setE|e)xplicitApi(Warning|Mode)?$/.test(setting ?? '')) return undefined;
  return !flatten(value).some(({ text }) => /^(disabled|null)$/i.test(text));
}

/** `freeCompilerArgs.add("-Xexplicit-api=strict")`, also where the argument stands in a list or a variable. */
function modePassedBy({ tokens, block }: Statement): boolean | undefined {
  const isFlag = ({ kind, text }: Token): boolean => kind === 'string' && text.startsWith('-Xexplicit-api=');
  const own = block ? tokens.slice(0, -1) : tokens;
  const flag = flatten(own).find(isFlag);
  return flag && !flag.text.endsWith('disable');
}

/** `public class Ruler`, and no type without a visibility: the sign of a mode that an unreadable plugin sets. */
function shownBySources({ disk }: Project, module: GradleModule): Fact<boolean> {
  const kotlinFiles = module.sources().sample.filter((path) => path.endsWith('.kt'));
  let sign: Fact<boolean> = { value: false };
  for (const path of kotlinFiles) {
    const text = disk.skimOnce(path);
    for (const { 0: head, index } of text.matchAll(TYPE_DECLARATION)) {
      if (!VISIBILITY.test(head)) return { value: false };
      if (!sign.value && head.includes('public '))
        sign = { value: true, evidence: { path, line: lineAt(text, index) } };
    }
  }
  return sign;
}

/** Explicit code compiles in every mode, so a setting that only may run counts as on. */
export function detectExplicitApi(project: Project, module: GradleModule): Fact<boolean> {
  const { statements, scope } = module.configuration;
  const scripts = new Set(statements.map(({ path }) => path));
  const mentioning = [...scripts].filter((path) => MENTION.test(project.disk.text(path) ?? ''));
  for (const statement of statements.filter(({ path }) => mentioning.includes(path)).reverse()) {
    const isOn = modeSetBy(statement) ?? modePassedBy(statement);
    if (isOn === undefined) continue;
    const counts = isOn ? scope.mayRun(statement) : scope.willRun(statement);
    if (counts) return { value: isOn, evidence: evidenceOf(statement) };
  }
  return shownBySources(project, module);
}
