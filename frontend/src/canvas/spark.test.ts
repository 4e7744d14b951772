import { expect, test } from 'vitest';
import { sparklinePath } from './spark';

test('draws low levels at the bottom and breaks the line at a gap', () => {
  expect(sparklinePath('0z z', 1)).toEqual({ path: 'M0,18h0L24,0M72,0h0', dot: { x: 72, y: 0 } });
});

test('has no dot in a gap or without a current period', () => {
  expect(sparklinePath('0 z', 0.5).dot).toBeNull();
  expect(sparklinePath('0z', null).dot).toBeNull();
});
