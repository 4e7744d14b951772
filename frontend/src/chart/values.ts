import type { AxisUnit } from '../shared/chart-protocol';
import { integersBetween } from '../shared/numbers';

const PIXELS_PER_CHARACTER = 6.5;
const LABEL_GAP = 16;
const Y_AXIS_WIDTH = 50;
const DATES = { first: 61, last: 2_958_465 };

/** A short axis label, such as $30M, 12% or 15 Feb 2027. */
export function axisLabel(
  value: number,
  { prefix, percent, date }: AxisUnit,
  locale?: string,
  mostDigits = 4,
): string {
  if (date && value >= DATES.first && value <= DATES.last) {
    const day = new Date(Date.UTC(1899, 11, 30 + Math.floor(value)));
    const month = day.toLocaleString('en-US', { month: 'short', timeZone: 'UTC' });
    return `${day.getUTCDate()} ${month} ${day.getUTCFullYear()}`;
  }
  const size = Math.abs(percent ? value * 100 : value);
  const extreme = size >= 1e15 || (size > 0 && size < 1e-4);
  const digits = size.toLocaleString(locale, {
    notation: extreme ? 'scientific' : 'compact',
    maximumSignificantDigits: mostDigits,
  });
  return `${value < 0 ? '-' : ''}${percent ? `${digits}%` : prefix + digits.replace(/K$/, 'k')}`;
}

/** The [period, value] of each point without a neighbour, which a line alone would not show. */
export function lonePoints(values: (number | null)[]): [number, number][] {
  return values.flatMap<[number, number]>((value, period) =>
    value !== null && values[period - 1] == null && values[period + 1] == null
      ? [[period, value]]
      : [],
  );
}

/** The periods to name under a chart of this width: the first, the last, and some evenly between. */
export function labelledPeriods(labels: string[], width: number): Set<number> {
  const last = labels.length - 1;
  const room = (labels[0]?.length ?? 0) * PIXELS_PER_CHARACTER * 1.5 + LABEL_GAP;
  const gaps = Math.max(1, Math.floor((width - Y_AXIS_WIDTH) / room));
  const stride = Math.max(1, Math.ceil(last / gaps));
  const inner = integersBetween(0, gaps)
    .map((index) => index * stride)
    .filter((period) => last - period > stride * 0.8);
  return new Set([0, ...inner, last]);
}

/** Where each of one period's values ends in a stack. Negative ones pile up below the axis. */
export function stackedHeights(values: (number | null)[]): (number | null)[] {
  let [above, below] = [0, 0];
  return values.map((value) => {
    if (value === null) return null;
    return value < 0 ? (below += value) : (above += value);
  });
}
