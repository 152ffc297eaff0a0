// A preload that keeps the file HELD open, as a virus scanner does, until Windows has refused a rename three times.
const fs = require('node:fs');

const { renameSync } = fs;
const handle = fs.openSync(process.env.HELD, 'r');
let refusals = 0;

fs.renameSync = (from, to) => {
  try {
    renameSync(from, to);
  } catch (failure) {
    fs.writeSync(2, `${failure.code}\n`);
    refusals += 1;
    if (refusals === 3 && !process.env.HELD_FOR_GOOD) fs.closeSync(handle);
    throw failure;
  }
};
