// A `node --require` preload that makes the disk ignore letter case and the form of accents, as a Mac's does.
const fs = require('node:fs');
const { basename, dirname, join } = require('node:path');

const { readdirSync } = fs;
const fold = (name) => name.normalize('NFD').toUpperCase();

function stored(path) {
  if (typeof path !== 'string' || dirname(path) === path) return path;
  const [dir, name] = [stored(dirname(path)), basename(path)];
  try {
    return join(dir, readdirSync(dir).find((each) => fold(each) === fold(name)) ?? name);
  } catch {
    return join(dir, name);
  }
}

function translating(name, original) {
  const paths = /^(rename|link)/.test(name) ? 2 : 1;
  return (...args) => original(...args.map((arg, at) => (at < paths ? stored(arg) : arg)));
}

const { native } = fs.realpathSync;
for (const name of Object.keys(fs).filter((key) => key.endsWith('Sync') && typeof fs[key] === 'function'))
  fs[name] = translating(name, fs[name]);
fs.realpathSync.native = translating('realpath', native);
