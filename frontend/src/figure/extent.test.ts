import { expect, test } from 'vitest';
import { digitsFor, filledRanges } from './extent';

test('an axis over a narrow range of large numbers gets more digits', () => {
  expect([digitsFor([0, 50]), digitsFor([1_000_000, 1_000_020]), digitsFor([3])]).toEqual([
    4, 7, 4,
  ]);
});

test('a band breaks where a period has no value', () => {
  expect(filledRanges([1, 1, null, 1, 1], [2, 2, 2, null, 2])).toEqual([[0, 1], [4]]);
});
