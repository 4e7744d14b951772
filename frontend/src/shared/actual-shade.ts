import type { CustomSeriesOption } from 'echarts/charts';
import { textStyle } from './chart-style';
import { themeValue } from './theme';

const LABEL = { width: 40, height: 14 };

/** The share of a chart's width that is actual. The shade ends halfway to the first forecast point. */
export function actualShare(actuals: number, points: number): number {
  if (actuals <= 0) return 0;
  return actuals >= points ? 1 : (actuals - 0.5) / (points - 1);
}

/** A shade behind the first points of a chart over time. It is no series where none is actual. */
export function actualShade(actuals: number, points: number): CustomSeriesOption[] {
  const share = actualShare(actuals, points);
  if (share === 0) return [];
  return [
    {
      type: 'custom',
      silent: true,
      z: 1,
      tooltip: { show: false },
      data: [[0]],
      encode: { x: 0, y: -1 },
      renderItem: ({ coordSys }) => {
        const { x, y, width, height } = coordSys as unknown as DOMRect;
        const { color, ...font } = textStyle();
        const text = width * share >= LABEL.width && y >= LABEL.height ? 'Actuals' : '';
        return {
          type: 'group',
          children: [
            {
              type: 'rect',
              shape: { x, y, width: width * share, height },
              style: { fill: themeValue('border-strong'), opacity: 0.18 },
            },
            { type: 'text', style: { x: x + 2, y: y - LABEL.height, text, fill: color, ...font } },
          ],
        };
      },
    },
  ];
}
