// Runs on the Windows side, so that the CLI gets real Windows pipes, as it does from an editor.
const { spawnSync } = require('node:child_process');
const { writeSync } = require('node:fs');

const { stdout, stderr, status } = spawnSync(process.execPath, process.argv.slice(2), { input: '' });
writeSync(1, stdout);
writeSync(2, stderr);
process.exit(status ?? 1);
