import type { CustomSeriesOption, LineSeriesOption } from 'echarts/charts';
import { textStyle } from '../shared/chart-style';
import { themeValue } from '../shared/theme';
import { filledRanges } from './extent';
import type { Band, Bar, Curve, Figure } from './protocol';

const THICKEST_BAR = { across: 22, upright: 72 };
const MOST_DOTS = 45;

export function barSeries({ bars, x, y }: Figure): CustomSeriesOption {
  return {
    type: 'custom',
    data: bars.map((bar) => [bar.x0, bar.x1, bar.y0, bar.y1]),
    encode: { x: [0, 1], y: [2, 3] },
    renderItem: ({ dataIndex }, api) => {
      const bar = bars[dataIndex] as Bar;
      const [left = 0, top = 0] = api.coord([bar.x0, bar.y0]);
      const [right = 0, bottom = 0] = api.coord([bar.x1, bar.y1]);
      const [column = 0, row = 0] = [api.size?.([1, 1]) ?? []].flat();
      const width = x.labels
        ? Math.min(THICKEST_BAR.upright, column * 0.7)
        : Math.abs(right - left);
      const height = y.labels ? Math.min(THICKEST_BAR.across, row * 0.7) : Math.abs(bottom - top);
      const shape = {
        x: (left + right - width) / 2,
        y: (top + bottom - height) / 2,
        width: Math.max(1, width - (x.labels || y.labels ? 0 : 1)),
        height: Math.max(x.labels ? 1 : 0, height),
      };
      const { color, ...font } = textStyle();
      return {
        type: 'rect',
        shape,
        style: { fill: themeValue(bar.tone) },
        textContent: { type: 'text', style: { text: bar.text, fill: color, ...font } },
        textConfig: { position: y.labels ? (right < left ? 'left' : 'right') : 'top' },
      };
    },
  };
}

export function curveSeries({ stops }: Figure, curve: Curve): LineSeriesOption {
  return {
    type: 'line',
    data: stops.map((stop, index) => [stop.x, curve.values[index] ?? null]),
    color: themeValue(curve.style.tone),
    lineStyle: { type: curve.style.dashed ? 'dashed' : 'solid' },
    showSymbol: stops.length <= MOST_DOTS,
    symbol: 'circle',
    symbolSize: 4,
    z: 3,
  };
}

export function bandSeries({ stops }: Figure, band: Band): CustomSeriesOption {
  const parts = filledRanges(band.low, band.high);
  return {
    type: 'custom',
    silent: true,
    tooltip: { show: false },
    // The extremes of each stretch, so that the axis makes room for it.
    data: parts.map((part) => [
      stops[part[0] ?? 0]?.x ?? 0,
      Math.min(...part.map((index) => band.low[index] ?? 0)),
      Math.max(...part.map((index) => band.high[index] ?? 0)),
    ]),
    encode: { x: 0, y: [1, 2] },
    renderItem: ({ dataIndex }, api) => {
      const edge = (values: (number | null)[]) =>
        (parts[dataIndex] ?? []).map((index) =>
          api.coord([stops[index]?.x ?? 0, values[index] ?? 0]),
        );
      const fill = themeValue(band.tone);
      return {
        type: 'polygon',
        shape: { points: [...edge(band.low), ...edge(band.high).reverse()] },
        style: {
          fill,
          stroke: fill,
          lineWidth: parts[dataIndex]?.length === 1 ? 40 : 0,
          opacity: 0.17,
        },
      };
    },
  };
}

export function markSeries({ marks }: Figure): LineSeriesOption {
  return {
    type: 'line',
    data: [],
    silent: true,
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      lineStyle: { color: themeValue('text'), type: 'dashed', width: 1 },
      data: marks.map(({ axis, value, text }) => ({
        [axis === 'x' ? 'xAxis' : 'yAxis']: value,
        label: {
          ...textStyle(),
          color: themeValue('text'),
          formatter: () => text,
          position: axis === 'x' ? 'end' : 'insideEndTop',
        },
      })),
    },
  };
}
