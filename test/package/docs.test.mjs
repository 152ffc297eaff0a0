import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ERROR_CODES, NOTICE_CODES } from '../../src/base/problems.ts';
import { BLOCK_HELPERS, INLINE_HELPERS } from '../../src/templates/helpers.ts';
import { VARIABLE_NAMES } from '../../src/templates/variables.ts';
import { app } from '../support/apps.mjs';
import { REPO, TestProject } from '../support/project.mjs';

const read = (path) => fs.readFileSync(join(REPO, path), 'utf8');
const inDocs = fs.readdirSync(join(REPO, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...inDocs.map((name) => `docs/${name}`)];

/** The cells of each row of the table that has this first heading, and this second one when given. */
function rowsOf(page, ...headings) {
  const tables = read(page)
    .match(/(^\|.*\n)+/gm)
    .map((table) =>
      table
        .trim()
        .split('\n')
        .map((row) =>
          row
            .split('|')
            .slice(1, -1)
            .map((cell) => cell.trim()),
        ),
    );
  return tables.find(([head]) => headings.every((heading, at) => head[at] === heading)).slice(2);
}

const namesIn = (rows) => rows.flatMap(([cell]) => [...cell.matchAll(/`([^`]+)`/g)].map(([, name]) => name)).sort();

test.each(['mvp', 'inspect', 'remove', 'templates list', 'templates eject', 'templates learn'])(
  'the docs have the flags of %s',
  (command) => {
    const words = command.split(' ');
    const help = new TestProject().run([...words, '--help']).stdout;
    const flags = help.match(/(?<=^ {2}(-\w, )?)--[\w-]+( <[^>]+>)?/gm);
    const rows = rowsOf('docs/cli.md', 'Flag').filter(
      ([, commands]) => commands === 'all' || commands.split(', ').includes(words.at(-1)),
    );
    expect(namesIn(rows)).toEqual(flags.sort());
  },
);

test('the docs have each problem code with its exit code', () => {
  const documented = rowsOf('docs/cli.md', 'Code', 'Exit').map(([code, exit]) => [code.slice(1, -1), Number(exit)]);
  const notices = Object.fromEntries(NOTICE_CODES.map((code) => [code, 0]));
  expect(Object.fromEntries(documented)).toEqual({ ...ERROR_CODES, ...notices });
});

const keysOf = ({ properties }) => Object.keys(properties).filter((key) => key !== '$schema');
const [config, set] = ['config', 'set'].map((name) => JSON.parse(read(`schemas/${name}.schema.json`)));

test.each([
  ['Key', keysOf(config)],
  ['Key of the set', keysOf(set)],
  ['Key of a file', keysOf(set.properties.files.items)],
  ['Variable', VARIABLE_NAMES],
  ['Helper', Object.keys({ ...BLOCK_HELPERS, ...INLINE_HELPERS })],
])('the templates page has each %s', (heading, names) => {
  expect(namesIn(rowsOf('docs/templates.md', heading))).toEqual(names.toSorted());
});

test('the wiring page has each key of an edit', () => {
  expect(namesIn(rowsOf('docs/wiring.md', 'Key'))).toEqual(keysOf(set.properties.edits.items).sort());
});

test('the detection page has each fact', () => {
  expect(namesIn(rowsOf('docs/detection.md', 'Fact'))).toEqual(Object.keys(app().json(['inspect']).target).sort());
});

const blockOf = (language) =>
  new RegExp(`\`\`\`${language}\n([^\`]+)\`\`\``).exec(read('README.md'))[1].trimEnd().split('\n');

test("the README's example is what the CLI gives", () => {
  const project = new TestProject();
  fs.cpSync(join(REPO, 'test/android/fixtures/wired-apps/dagger'), project.root, { recursive: true });
  const sample = project.read('src/main/java/com/example/notes/ui/settings/SettingsActivity.java').split('\n');
  expect(sample).toEqual(expect.arrayContaining(blockOf('java').filter((line) => line.trim() !== '…')));
  const [command, ...printed] = blockOf('console');
  const output = project.run([...command.split(' ').slice(2), '--diff']).stdout.split('\n');
  expect(output).toEqual(expect.arrayContaining([...printed, ...blockOf('diff').filter((line) => line[0] === '+')]));
});

test('the picture of the terminal shows what the CLI prints', () => {
  const project = new TestProject();
  fs.cpSync(join(REPO, 'examples/notes'), project.root, { recursive: true });
  const shown = read('docs/images/terminal.svg').replace(/^ *<text[^>]*>|<[^>]+>/gm, '');
  expect(shown).toContain(project.run(['mvp', 'Login', '--house-style']).stdout);
});

test('every link between the pages leads somewhere', () => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
      page,
      anchor,
      path: file ? join(dirname(page), file) : page,
    })),
  );
  const leadsSomewhere = ({ path, anchor }) =>
    fs.existsSync(join(REPO, path)) && (!anchor || anchorsOf(path).includes(anchor));
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
  expect(links.map(({ path }) => path)).toEqual(expect.arrayContaining(PAGES.slice(1)));
});
