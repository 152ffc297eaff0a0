// Bundles src/ into dist/. Libraries that src/base/lazy.ts loads on demand get a file each, so a plain run never parses them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { builtInSet } from './built-in-set.mjs';
import { toCommonJs } from './parts.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const lazyLibraries = [...readFileSync('src/base/lazy.ts', 'utf8').matchAll(/require\('([^']+)'\)/g)].map(
  ([, name]) => name,
);
const vendorName = (library) => library.replace('@', '').replaceAll('/', '-');
const wasmFiles = [
  'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-java/tree-sitter-java.wasm',
  '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
].map((file) => `node_modules/${file}`);

const keepLazy = {
  name: 'keep-lazy',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer }) =>
      basename(importer) === 'lazy.ts' && lazyLibraries.includes(path)
        ? { path: `./vendor/${vendorName(path)}.js`, external: true }
        : undefined,
    );
  },
};

// Imports that only serve features which we do not use: commander's external commands, and Handlebars' source maps.
const UNUSED_IMPORTS = { commander: 'node:child_process', handlebars: 'source-map' };

const dropUnused = {
  name: 'drop-unused',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, importer }) => {
      const [, library] = /node_modules[\\/]([^\\/]+)/.exec(importer) ?? [];
      return UNUSED_IMPORTS[library] === path ? { path, namespace: 'unused' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

// fs-extra's graceful-fs retries asynchronous calls, of which we make none. To do so it loads Node's streams, and patches
// the fs and the process of whoever imports the library. This gives fs-extra the synchronous functions alone.
const SYNCHRONOUS_FS = `const fs = require('node:fs');
for (const name of Object.keys(fs)) if (/Sync$|^(constants|realpath)$/.test(name) && !name.startsWith('opendir')) exports[name] = fs[name];`;

const plainFs = {
  name: 'plain-fs',
  setup(bundler) {
    bundler.onResolve({ filter: /^graceful-fs$/ }, ({ path }) => ({ path, namespace: 'plain-fs' }));
    bundler.onLoad({ filter: /./, namespace: 'plain-fs' }, () => ({ contents: SYNCHRONOUS_FS }));
  },
};

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  mainFields: ['module', 'main'],
  // A script that is started from stored bytecode cannot call import().
  supported: { 'dynamic-import': false },
  minify: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

/** What is reached only by `import()` gets a file of its own, and the entry points share the rest. */
async function buildInParts(entryPoints) {
  const result = await build({
    ...common,
    entryPoints,
    outdir: 'dist',
    format: 'esm',
    splitting: true,
    supported: {},
    minify: false,
    write: false,
    plugins: [keepLazy, dropUnused, plainFs, builtInSet],
    conditions: ['import'],
  });
  const { target, format, supported, minify } = common;
  for (const { path, text } of result.outputFiles) {
    const { code } = await transform(toCommonJs(text), { target, format, supported, minify });
    writeFileSync(path, code);
  }
  return result;
}

function writeNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
  });
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join('\n\n---\n\n'));
}

// Bytecode of an earlier bundle must not outlive it.
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/vendor', { recursive: true });
const results = await Promise.all([
  buildInParts({ index: 'src/index.ts', cli: 'src/cli/main.ts' }),
  build({ ...common, entryPoints: ['src/cli/launch.ts'], outdir: 'dist' }),
  ...lazyLibraries.map((library) =>
    build({
      ...common,
      stdin: { contents: `module.exports = require('${library}');`, resolveDir: '.' },
      plugins: [dropUnused],
      outfile: `dist/vendor/${vendorName(library)}.js`,
    }),
  ),
]);
for (const file of wasmFiles) copyFileSync(file, join('dist/vendor', basename(file)));
writeNotices([...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)), ...wasmFiles]);

execFileSync(process.execPath, ['scripts/code-cache.mjs'], { stdio: ['ignore', 'ignore', 'inherit'] });

const declarations = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...declarations], { stdio: 'inherit' });
