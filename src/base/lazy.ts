/* eslint-disable @typescript-eslint/no-require-imports */
// Libraries that most runs never need. The build gives each one named here a file of its own under dist/vendor.

export const loadPrompts = (): typeof import('@inquirer/prompts') =>
  require('@inquirer/prompts') as typeof import('@inquirer/prompts');

export const loadTemplateCompiler = (): typeof import('handlebars') =>
  require('handlebars/dist/cjs/handlebars') as typeof import('handlebars');

export const loadDiff = (): typeof import('diff') => require('diff') as typeof import('diff');

export const loadToml = (): typeof import('smol-toml') => require('smol-toml') as typeof import('smol-toml');

export const loadJsonc = (): typeof import('jsonc-parser') => require('jsonc-parser') as typeof import('jsonc-parser');

export const loadGlob = (): typeof import('picomatch') => require('picomatch') as typeof import('picomatch');

export const loadTreeSitter = (): typeof import('web-tree-sitter') =>
  require('web-tree-sitter') as typeof import('web-tree-sitter');
