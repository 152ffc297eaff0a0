import { expect, test } from 'vitest';
import { wordsOf } from '../../src/base/words';

test.each([
  ['HTTPLog', ['HTTP', 'Log']],
  ['OAuth2Login', ['OAuth2', 'Login']],
  ['FAQs', ['FAQs']],
  ['order-detail_page', ['order', 'detail', 'page']],
  ['caféÉté', ['café', 'Été']],
  ['ЭкранВхода', ['Экран', 'Входа']],
])('the words of %s', (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});
