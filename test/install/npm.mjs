import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { NODE, NPM, nodeBinary, npmScripts } from '../support/runtimes.mjs';

// npm 12 does not run on Node 20.
const NODE_FOR_NPM = { 10: NODE[22], 11: NODE[24], 12: NODE[24] };

// What `npm run` exports would steer the inner npm.
const STEERING = /^npm_(package|lifecycle|execpath|node_execpath|command|.*prefix)/;
const inherited = Object.entries(process.env).filter(([name]) => !STEERING.test(name));

/** An environment whose `node`, `npm` and `npx` are those of this major version of npm. Their links go in `shelf`. */
export async function environmentWithNpm(major, shelf) {
  const [node, scripts] = await Promise.all([nodeBinary(NODE_FOR_NPM[major]), npmScripts(NPM[major])]);
  const bin = join(shelf, `npm-${major}`);
  fs.mkdirSync(bin);
  fs.symlinkSync(node, join(bin, 'node'));
  for (const name of ['npm', 'npx']) fs.symlinkSync(join(scripts, `${name}-cli.js`), join(bin, name));
  return {
    ...Object.fromEntries(inherited),
    PATH: bin + delimiter + process.env.PATH,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    // A compiler that is called fails.
    CC: 'false',
    CXX: 'false',
  };
}
