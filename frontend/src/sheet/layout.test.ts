import { expect, test } from 'vitest';
import { Layout } from './layout';

const shape = { rows: 100_000, columns: 10_000, corner: '', headerWidth: 200 };
const viewport = { scrollLeft: 0, scrollTop: 0, clientWidth: 1000, clientHeight: 600 };

test('scrolling to the last cell shows it, and overscan stops at the edge', () => {
  const { left, top } = new Layout(shape, viewport).scrollTo({ row: 99_999, column: 9_999 });
  const scrolled = new Layout(shape, { ...viewport, scrollLeft: left, scrollTop: top });
  expect(scrolled.visible(10, 2)).toEqual({
    top: 99_969,
    left: 9_990,
    bottom: 99_999,
    right: 9_999,
  });
});

test('a cell in view needs no scrolling', () => {
  const layout = new Layout(shape, { ...viewport, scrollTop: 100 });
  expect(layout.scrollTo({ row: 10, column: 3 })).toEqual({ left: 0, top: 100 });
});

test('few columns stretch to fill the width', () => {
  expect(new Layout({ ...shape, columns: 4 }, viewport).left(4)).toBe(1000);
});

test('every row of a sheet too tall for a browser can be scrolled to', () => {
  const tall = { ...shape, rows: 5_000_000 };
  for (const row of [0, 1234, 2_500_001, 4_999_999]) {
    const scrollTop = new Layout(tall, viewport).scrollTo({ row, column: 0 }).top;
    const layout = new Layout(tall, { ...viewport, scrollTop });
    const y = layout.top(row) - scrollTop;

    expect(scrollTop).toBeLessThanOrEqual(layout.height - viewport.clientHeight + 1);
    expect(y).toBeGreaterThanOrEqual(32);
    expect(y + 28).toBeLessThanOrEqual(viewport.clientHeight);
    expect(layout.cellAt(300, y + 1).row).toBe(row);
  }
});
