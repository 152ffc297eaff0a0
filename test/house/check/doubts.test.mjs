import { expect } from 'vitest';
import { DOUBTS } from '../../../src/house/check/doubts';
import { doubtsAmong, namesOf, testRules } from '../support.mjs';

testRules(namesOf(DOUBTS), {
  untitled: () => {
    const titled = { onCreate: 'setTitle("$");' };
    expect(doubtsAmong({}, titled, titled, {}, {})).toEqual(['untitled']);
    expect(doubtsAmong(titled, titled, titled)).toEqual([]);
  },
  'presenter-built-otherwise': () => {
    const built = { presenterHeader: 'implements Stoppable' };
    expect(doubtsAmong({}, built, built)).toEqual(['presenter-built-otherwise']);
    expect(doubtsAmong({}, built, {})).toEqual([]);
  },
});
