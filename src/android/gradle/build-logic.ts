import { basename } from 'node:path';
import { escapeRegExp } from '../../base/files/text';
import { is } from '../../source/tokens';
import type { Build } from './build';
import { buildLogicFiles } from './build-logic-files';
import { evaluate } from './evaluate';
import type { Statement } from './script';
import { textOf } from './values';

/** The statements of the build-logic files that contain this text. Parsing only those keeps a large build quick. */
function statementsMentioning(build: Build, text: string): Statement[] {
  return build.once(`mentioning ${text}`, () =>
    buildLogicFiles(build)
      .filter((path) => build.disk.skimOnce(path).includes(text))
      .flatMap((path) => build.script(path)),
  );
}

/** The name in full, when the file of `from` imports its first part. */
function imported(build: Build, names: string[], from: Statement | undefined): string[] {
  const line = build
    .script(from?.path)
    .find(({ name, value }) => name === 'import' && is(value.at(-1), names[0] ?? ''));
  const words = line?.value.filter((token) => token.kind === 'word' && !is(token, 'static', 'Companion')) ?? [];
  return [...words.slice(0, -1).map(({ text }) => text), ...names];
}

function declaresConstant({ isAssignment, tokens, names }: Statement): boolean {
  if (!isAssignment || !tokens.some((token) => is(token, 'val', 'static', 'final'))) return false;
  const isInFunction = names.slice(0, -1).some((name) => /^[a-z]/.test(name) && name !== 'companion');
  return !isInFunction;
}

/** Most lookups are for a word such as `name`, which most files hold. */
function mayDeclare(text: string, name: string): boolean {
  if (!text.includes(name)) return false;
  return new RegExp(`\\b(val|static|final)\\b[^=({]{0,80}\\b${escapeRegExp(name)}\\b`).test(text);
}

/** A constant that is written with an owner stands in that owner's block, so its file has both words. */
function mayOwn(text: string, owner: string | undefined): boolean {
  return owner === undefined || new RegExp(`(?<!\\w)${escapeRegExp(owner)}(?!\\w)`).test(text);
}

function constantsNamed(build: Build, name: string, owner: string | undefined): Statement[] {
  const paths = build.once(`files that may declare ${name}`, () =>
    buildLogicFiles(build).filter((path) => mayDeclare(build.disk.skimOnce(path), name)),
  );
  if (paths.length === 0) return [];
  return build.once(`constants named ${name} in ${owner}`, () =>
    paths
      .filter((path) => mayOwn(build.disk.skimOnce(path), owner))
      .flatMap((path) => build.script(path))
      .filter((statement) => statement.name === name && declaresConstant(statement)),
  );
}

/** The declaration of a constant such as `Config.NAMESPACE`, as the statement `from` names it. */
export function findConstant(build: Build, written: string[], from?: Statement): Statement | undefined {
  const constants = constantsNamed(build, written.at(-1) ?? '', written.at(-2));
  if (constants.length === 0) return undefined;
  const names = written.length === 1 ? imported(build, written, from) : written;
  const suffix = `.${names.join('.')}`;
  return constants.find((statement) => {
    const declared = `.${statement.names.filter((name) => name !== 'companion').join('.')}`;
    return declared.endsWith(suffix) || (statement.names.length > 1 && suffix.endsWith(declared));
  });
}

function pluginClassName(build: Build, id: string): string | undefined {
  const descriptor = buildLogicFiles(build).find((path) => basename(path) === `${id}.properties`);
  if (descriptor) return /implementation-class\s*=\s*(\S+)/.exec(build.disk.skim(descriptor))?.[1];
  const constant = (statement: Statement | undefined): string | undefined =>
    textOf(
      evaluate(statement?.value ?? [], ([first = '', ...rest], args) => {
        if (args) return undefined;
        const declared = build.catalog(first)?.get(rest.join('.'));
        return declared ?? findConstant(build, [first, ...rest])?.value[0]?.text;
      }),
    );
  const registrations = statementsMentioning(build, 'implementationClass');
  const registration = registrations.find(
    (statement) => statement.name === 'id' && statement.names.includes('gradlePlugin') && constant(statement) === id,
  );
  const block = registration?.names.slice(0, -1).join();
  const siblings = registrations.filter(
    ({ names, path }) => path === registration?.path && names.join() === `${block},implementationClass`,
  );
  const distance = ({ line }: Statement): number => Math.abs(line - (registration?.line ?? 0));
  return constant(siblings.sort((a, b) => distance(a) - distance(b))[0]);
}

/** What a convention plugin does: its precompiled script, or the body of its class. Empty for any other plugin. */
export function conventionPlugin(build: Build, id: string): Statement[] {
  return build.once(`plugin ${id}`, () => {
    const script = buildLogicFiles(build).find((path) => {
      const name = /^(.+)\.gradle(\.kts)?$/.exec(basename(path))?.[1];
      return name !== undefined && /[\\/]src[\\/]main[\\/]/.test(path) && (id === name || id.endsWith(`.${name}`));
    });
    if (script) return build.script(script);
    const className = pluginClassName(build, id)?.split('.').at(-1);
    return className
      ? statementsMentioning(build, `class ${className}`).filter(({ names }) => names[0] === className)
      : [];
  });
}
