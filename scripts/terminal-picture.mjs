// Draws docs/images/terminal.svg from a real run at the prompt, in a copy of the example app.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { spawn } from '@lydell/node-pty';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const [WIDTH, LINE_HEIGHT] = [700, 20];
const answers = [
  ['Author', 'Your Name\r'],
  ['Module name', 'Login\r'],
];

function runAtThePrompt(app) {
  const env = { PATH: process.env.PATH, HOME: app, TERM: 'xterm' };
  const pty = spawn(process.execPath, [inRepository('bin/scaffold.js'), 'mvp'], { cwd: app, env, cols: 120 });
  let output = '';
  pty.onData((data) => {
    output += data;
    if (answers.length > 0 && output.includes(answers[0][0])) pty.write(answers.shift()[1]);
  });
  return new Promise((resolve) => pty.onExit(() => resolve(output)));
}

/** What is left of a line after the prompts have drawn over it. */
const lastDrawn = (line) => stripVTControlCharacters(line.replace(/^.*(?=✔)|^.*…\r *\r/s, '')).replaceAll('\r', '');

function draw(line, at) {
  const text = line.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const coloured = text.replace(/^ *(✔|create|update)/, '<tspan fill="#81c995">$&</tspan>');
  return `  <text x="16" y="${28 + at * LINE_HEIGHT}" xml:space="preserve">${coloured}</text>\n`;
}

const app = mkdtempSync(join(tmpdir(), 'scaffold-picture-'));
cpSync(inRepository('examples/notes'), app, { recursive: true });
const lines = ['$ scaffold mvp', ...(await runAtThePrompt(app)).split('\r\n').map(lastDrawn)];
rmSync(app, { recursive: true });

const height = 12 + lines.length * LINE_HEIGHT;
writeFileSync(
  inRepository('docs/images/terminal.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="monospace" font-size="14" fill="#e8eaed">
  <rect width="${WIDTH}" height="${height}" rx="8" fill="#202124"/>
${lines.map(draw).join('')}</svg>\n`,
);
