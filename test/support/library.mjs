import { createRequire } from 'node:module';
import { join } from 'node:path';
import { REPO } from './project.mjs';

const { generateMvp, inspectProject, removeScreens } = createRequire(import.meta.url)(join(REPO, 'dist/index.js'));

// The built library in this process, for tables of cases that a process each would make slow.

export const generate = ({ root }, options) =>
  generateMvp({ project: root, names: ['Login'], author: 'Tester', ...options });

export const remove = ({ root }, options) => removeScreens({ project: root, names: ['Login'], ...options });

export const inspect = async ({ root }, options) => (await inspectProject({ project: root, ...options })).target;
