import { expect, test } from 'vitest';
import { actualShade, actualShare } from './actual-shade';

test('the shade ends halfway between the last actual point and the first forecast one', () => {
  expect(actualShare(1, 3)).toBe(0.25);
  expect(actualShare(2, 3)).toBe(0.75);
});

test('it covers a chart that is all actual, and is absent from a plan', () => {
  expect(actualShare(3, 3)).toBe(1);
  expect(actualShare(1, 1)).toBe(1);
  expect(actualShade(0, 3)).toEqual([]);
  expect(actualShade(2, 3)).toHaveLength(1);
});
