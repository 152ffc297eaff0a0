import { expect, it } from 'vitest';
import { alike } from '../support.mjs';

const OWN_ROUTER = { more: { 'Router.java': 'public class Router { }' } };

it('drops a habit whose class each screen has its own of', () => {
  expect(alike({ ...OWN_ROUTER, onCreate: 'Router.start(this);' })).not.toContain('Router');
});

it('drops such an interface', () => {
  const more = { 'Rows.java': 'public interface Rows { }' };
  expect(alike({ more, presenterHeader: 'implements Rows' })).not.toContain('Rows');
});

it('warns where the screen cannot do without it', () => {
  expect(alike({ ...OWN_ROUTER, onCreate: 'Router.inject(this);' })).toContain('still uses Router');
});
