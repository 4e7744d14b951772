import { expect, test } from 'vitest';
import { axisLabel, labelledPeriods, lonePoints, stackedHeights } from './values';

test.each([
  [30e6, '$', false, '$30M'],
  [-1500, '$', false, '-$1.5k'],
  [0, '', false, '0'],
  [0.07, '', true, '7%'],
  [2e21, '', false, '2E21'],
])('labels %d', (value, prefix, percent, label) => {
  expect(axisLabel(value, { prefix, percent, date: false }, 'en')).toBe(label);
});

test('labels a date by its day, and leaves a number that is no date', () => {
  const dates = { prefix: '', percent: false, date: true };
  expect([46433.5, 0].map((value) => axisLabel(value, dates, 'en'))).toEqual(['15 Feb 2027', '0']);
});

test('finds the points that no line segment touches', () => {
  expect(lonePoints([0, null, 1, 2, null, 3])).toEqual([
    [0, 0],
    [5, 3],
  ]);
});

test('names both ends of the timeline, and more periods where there is room', () => {
  const months = Array<string>(24).fill('Jan 2027');
  expect([...labelledPeriods(months, 308)]).toEqual([0, 12, 23]);
  expect([...labelledPeriods(months, 700)]).toEqual([0, 4, 8, 12, 16, 23]);
  expect([...labelledPeriods(['2027'], 308)]).toEqual([0]);
});

test('a stack piles losses below the axis, and passes over gaps', () => {
  expect(stackedHeights([2, -1, null, 3, -4])).toEqual([2, -1, null, 5, -5]);
});
