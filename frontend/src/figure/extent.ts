import type { Figure } from './protocol';

/** Every number that the figure places on one of its axes. */
export function numbersOnAxis(figure: Figure, axis: 'x' | 'y'): number[] {
  const ofBars = figure.bars.flatMap((bar) => (axis === 'x' ? [bar.x0, bar.x1] : [bar.y0, bar.y1]));
  const ofLines =
    axis === 'x'
      ? figure.stops.map((stop) => stop.x)
      : [
          ...figure.curves.flatMap((curve) => curve.values),
          ...figure.bands.flatMap((band) => [...band.low, ...band.high]),
        ];
  const ofMarks = figure.marks.filter((mark) => mark.axis === axis).map((mark) => mark.value);
  return [...ofBars, ...ofLines, ...ofMarks].filter((value) => value !== null);
}

/** How many digits tell apart the labels of an axis that spans these numbers. */
export function digitsFor(numbers: number[]): number {
  const size = Math.max(...numbers.map(Math.abs));
  const width = Math.max(...numbers) - Math.min(...numbers);
  return width > 0 ? Math.min(15, Math.max(4, Math.ceil(Math.log10(size / width)) + 2)) : 4;
}

/** The stretches of indexes at which both edges of a band have a value. */
export function filledRanges(low: (number | null)[], high: (number | null)[]): number[][] {
  const found: number[][] = [[]];
  low.forEach((value, index) => {
    if (value === null || high[index] == null) found.push([]);
    else found.at(-1)?.push(index);
  });
  return found.filter((stretch) => stretch.length > 0);
}
