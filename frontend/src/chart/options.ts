import type { CustomSeriesOption, LineSeriesOption, ScatterSeriesOption } from 'echarts/charts';
import type {
  GridComponentOption,
  LegendComponentOption,
  TooltipComponentOption,
} from 'echarts/components';
import type { ComposeOption } from 'echarts/core';
import { actualShade } from '../shared/actual-shade';
import { textStyle, tooltipStyle } from '../shared/chart-style';
import { element } from '../shared/dom';
import { themeValue } from '../shared/theme';
import type { Plot } from './protocol';
import { axisLabel, labelledPeriods, lonePoints, stackedHeights } from './values';

type Options = ComposeOption<
  | CustomSeriesOption
  | LineSeriesOption
  | ScatterSeriesOption
  | GridComponentOption
  | LegendComponentOption
  | TooltipComponentOption
>;

const DENSE_PERIODS = 500;

function colourOf(plot: Plot, index: number): string {
  return themeValue(plot.series[index]?.style.tone ?? 'accent');
}

/** Enough for the names to run over several lines. */
function legendHeight({ series }: Plot, width: number): number {
  let [lines, used] = [1, 0];
  for (const { name } of series) {
    const entry = Math.min(name.length * 6.5, 110) + 33;
    [lines, used] = used > 0 && used + entry > width ? [lines + 1, entry] : [lines, used + entry];
  }
  return 8 + 22 * Math.min(lines, 3);
}

export function chartOptions(plot: Plot, width: number): Options {
  const labelled = labelledPeriods(plot.labels, width);
  const text = textStyle();
  const hasLegend = plot.series.length > 1;
  return {
    animation: false,
    grid: {
      left: 2,
      right: 8,
      top: hasLegend ? legendHeight(plot, width) : 10,
      bottom: 2,
      outerBoundsMode: 'same',
    },
    legend: {
      show: hasLegend,
      selectedMode: false,
      top: 0,
      right: 0,
      itemWidth: 18,
      itemStyle: { opacity: 0 },
      textStyle: { ...text, width: 110, overflow: 'truncate' },
      data: plot.series.map((series) => series.name),
    },
    xAxis: {
      type: 'category',
      data: plot.labels,
      boundaryGap: plot.labels.length === 1,
      axisLine: { lineStyle: { color: themeValue('border') } },
      axisTick: { show: false },
      axisLabel: {
        ...text,
        margin: 10,
        interval: (period: number) => labelled.has(period),
        alignMinLabel: plot.labels.length > 1 ? 'left' : 'center',
        alignMaxLabel: plot.labels.length > 1 ? 'right' : 'center',
      },
    },
    yAxis: {
      type: 'value',
      splitNumber: 3,
      splitLine: { lineStyle: { color: themeValue('hover') } },
      axisLabel: {
        ...text,
        formatter: (value: number) => axisLabel(value, plot.unit),
      },
    },
    tooltip: {
      trigger: 'axis',
      ...tooltipStyle(),
      axisPointer: { lineStyle: { color: themeValue('border-strong') } },
      formatter: (points) => tooltip(plot, [points].flat()[0]?.dataIndex ?? 0),
    },
    series: [
      ...plot.series.flatMap((_, index) => drawnSeries(plot, index)),
      currentMarker(plot),
      ...actualShade(plot.actuals, plot.labels.length),
    ],
  };
}

function drawnSeries(plot: Plot, index: number): (LineSeriesOption | ScatterSeriesOption)[] {
  const series = plot.series[index];
  if (!series) return [];
  const color = colourOf(plot, index);
  const thin = series.style.dashed || series.values.length > DENSE_PERIODS;
  return [
    {
      type: 'line',
      name: series.name,
      data: series.values,
      color,
      ...(plot.stacked && { stack: 'total', areaStyle: { opacity: 0.3 } }),
      showSymbol: false,
      symbol: 'circle',
      symbolSize: 6,
      lineStyle: { width: thin ? 1.5 : 2, type: series.style.dashed ? 'dashed' : 'solid' },
      emphasis: { lineStyle: { width: thin ? 1.5 : 2 } },
    },
    {
      type: 'scatter',
      data: plot.stacked ? [] : lonePoints(series.values),
      color,
      symbolSize: 5,
      silent: true,
      tooltip: { show: false },
    },
  ];
}

/** A dot on each line at the current period: a series of its own, so that moving it is cheap. */
export function currentMarker(plot: Plot): ScatterSeriesOption {
  const now = plot.series.map(({ values }) => values[plot.current] ?? null);
  return {
    id: 'current',
    type: 'scatter',
    symbolSize: 10,
    z: 5,
    silent: true,
    tooltip: { show: false },
    itemStyle: { opacity: 1, borderColor: themeValue('surface'), borderWidth: 1.5 },
    data: (plot.stacked ? stackedHeights(now) : now).flatMap((value, index) => {
      if (value == null) return [];
      return [{ value: [plot.current, value], itemStyle: { color: colourOf(plot, index) } }];
    }),
  };
}

/** Built from nodes, because ECharts would read a returned string as HTML. */
function tooltip(plot: Plot, period: number): HTMLElement {
  const rows = plot.series.map((series, index) => {
    const swatch = element('i');
    swatch.style.background = colourOf(plot, index);
    const value = element('b', {}, series.texts[period] ?? '');
    return element('p', {}, swatch, element('span', {}, series.name), value);
  });
  return element('div', {}, periodName(plot, period), ...rows);
}

export function periodName({ labels, actuals }: Plot, period: number): string {
  return `${labels[period] ?? ''}${period < actuals ? ' · actual' : ''}`;
}
