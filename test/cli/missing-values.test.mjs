import { expect, test } from 'vitest';
import { CODE, app } from '../support/apps.mjs';

test.each([
  'remove Cart --module --dry-run --force',
  'remove Cart --module Other --module --diff',
  'remove Cart --author --dry-run --author Ada',
  'remove Cart --author --dryrun',
  'remove Cart --description --date=2026-01-01',
  'mvp Login --author -y',
  'mvp Login --author --help',
  'mvp --author -- Login',
  'templates eject --name --dry-run',
])('`%s` takes no flag for a value, and writes nothing', (line) => {
  const project = app();
  project.mvp('Cart');
  const before = project.tree();
  const { status, stderr } = project.run(line.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining('has no value')]);
  expect(project.tree()).toEqual(before);
});

test.each([
  [['--description=--dry-run'], '--dry-run'],
  [['--description', '-5 degrees'], '-5 degrees'],
  [['--description', '--force is not needed'], '--force is not needed'],
])('%j is a value', (flags, text) => {
  const project = app();
  expect(project.mvp('Login', ...flags).status).toBe(0);
  expect(project.read(`${CODE}/login/LoginPresenter.java`)).toContain(text);
});
