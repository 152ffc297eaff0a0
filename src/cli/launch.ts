import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

// Compiling the bundles would take longer than a whole run, so the build stores V8's bytecode for them. That fits only
// the Node that made it; any other finds no file of its name, and compiles as usual.

type Cli = typeof import('./main');
type ModuleFunction = (module: object, exports: object, load: (id: string) => unknown, dirname: string) => void;

/** The bundles loaded so far, by the path of their bytecode. */
export const scripts = new Map<string, Script>();

const modules = new Map<string, { exports: object }>();

function readBytecode(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function compile(bundle: string): ModuleFunction {
  const bytecode = bundle.replace(/\.js$/, `-${process.version}-${process.platform}-${process.arch}.cache`);
  const source = `(function (module, exports, require, __dirname) {${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, { filename: bundle, cachedData: readBytecode(bytecode) });
  scripts.set(bytecode, script);
  return script.runInThisContext() as ModuleFunction;
}

function load(bundle: string): object {
  const known = modules.get(bundle);
  if (known) return known.exports;
  const loaded = { exports: {} };
  const folder = dirname(bundle);
  const loadOther = (id: string): unknown => (id.startsWith('.') ? load(join(folder, id)) : module.require(id));
  compile(bundle)(loaded, loaded.exports, loadOther, folder);
  modules.set(bundle, loaded);
  return loaded.exports;
}

export const loadCli = (): Cli => load(join(__dirname, 'cli.js')) as Cli;
