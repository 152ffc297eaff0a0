import { expect } from 'vitest';
import { DOUBTS } from '../../../src/house/check/doubts';
import { doubtsAmong, namesOf, testRules } from '../support.mjs';

testRules(namesOf(DOUBTS), {
  untitled: () => {
    const titled = { onCreate: 'setTitle("$");' };
    expect(doubtsAmong({}, titled, titled, {}, {})).toEqual(['untitled']);
    expect(doubtsAmong(titled, titled, titled)).toEqual([]);
  },
  'rare-supertype': () => {
    const padded = { presenterHeader: 'extends PinPad' };
    expect(doubtsAmong(padded, {}, {})).toEqual(['rare-supertype']);
    expect(doubtsAmong(padded, padded, {})).toEqual([]);
  },
  'rare-widget': () => {
    const bar = (name) => ({ views: `<com.x.${name}Toolbar />` });
    expect(doubtsAmong(bar('Search'), bar('Plain'), bar('Plain'))).toEqual(['rare-widget']);
    expect(doubtsAmong(bar('Plain'), bar('Plain'), bar('Search'))).toEqual([]);
  },
  'lacks-presenter-step': () => {
    const routed = { onCreate: 'presenter.router = parent.router;' };
    expect(doubtsAmong({}, routed, routed)).toEqual(['lacks-presenter-step']);
    expect(doubtsAmong(routed, routed, routed)).toEqual([]);
  },
  'presenter-built-otherwise': () => {
    const built = { presenterHeader: 'implements Stoppable' };
    expect(doubtsAmong({}, built, built)).toEqual(['presenter-built-otherwise']);
    expect(doubtsAmong({}, built, {})).toEqual([]);
  },
});
