import type { Point } from './protocol';

export const SPARKLINE = { width: 72, height: 18 };

const TOP_LEVEL = 35;

/** Decodes a card's sparkline into an SVG path, and the point on it at the fraction `at`. */
export function sparklinePath(
  spark: string,
  at?: number | null,
): { path: string; dot: Point | null } {
  const last = spark.length - 1;
  const points = Array.from(spark, (level, index) =>
    level === ' '
      ? null
      : {
          x: tenths(SPARKLINE.width * (last === 0 ? 0.5 : index / last)),
          y: tenths(SPARKLINE.height * (1 - parseInt(level, 36) / TOP_LEVEL)),
        },
  );
  // "h0" gives a point between two gaps a round cap, so that it shows.
  const steps = points.map((point, index) => {
    if (!point) return '';
    return points[index - 1] ? `L${point.x},${point.y}` : `M${point.x},${point.y}h0`;
  });
  return { path: steps.join(''), dot: at == null ? null : (points[Math.round(at * last)] ?? null) };
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}
