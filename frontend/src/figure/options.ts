import type { EChartsCoreOption } from 'echarts/core';
import { axisLabel } from '../chart/values';
import { actualShade } from '../shared/actual-shade';
import { textStyle, tooltipStyle } from '../shared/chart-style';
import { element } from '../shared/dom';
import { themeValue } from '../shared/theme';
import { digitsFor, numbersOnAxis } from './extent';
import type { Axis, Figure, Stop, Tip } from './protocol';
import { bandSeries, barSeries, curveSeries, markSeries } from './series';

const LONGEST_TITLE = 48;

export function figureOptions(figure: Figure, width: number): EChartsCoreOption {
  const hasLines = figure.stops.length > 0;
  const tips = hasLines ? figure.stops : figure.heat ? figure.cells : figure.bars;
  return {
    animation: false,
    grid: { left: 8, right: figure.heat ? 84 : 24, top: 26, bottom: 4, outerBoundsMode: 'same' },
    xAxis: axisOptions(figure, 'x', width),
    yAxis: axisOptions(figure, 'y', width),
    ...(figure.heat ? { visualMap: heatScale(figure, figure.heat) } : {}),
    tooltip: {
      trigger: hasLines ? 'axis' : 'item',
      ...tooltipStyle(),
      formatter: (points: { dataIndex: number } | { dataIndex: number }[]) =>
        tooltip(tips[[points].flat()[0]?.dataIndex ?? 0]?.tip),
    },
    series: figure.heat
      ? [{ type: 'heatmap', data: figure.cells.map(({ x, y, value }) => [x, y, value]) }]
      : [
          ...figure.curves.map((curve) => curveSeries(figure, curve)),
          ...figure.bands.map((band) => bandSeries(figure, band)),
          barSeries(figure),
          markSeries(figure),
          ...actualShade(actualStops(figure).length, figure.stops.length),
        ],
  };
}

function actualStops({ stops }: Figure): Stop[] {
  return stops.filter((stop) => stop.actual);
}

/** What a screen reader says of it. */
export function figureLabel(figure: Figure): string {
  const last = actualStops(figure).at(-1);
  return last ? `${figure.description}, with actuals to ${last.tip.title}` : figure.description;
}

function axisOptions(figure: Figure, which: 'x' | 'y', width: number): object {
  const axis = figure[which];
  const common = {
    name: axis.name.length > LONGEST_TITLE ? `${axis.name.slice(0, LONGEST_TITLE)}…` : axis.name,
    nameLocation: 'middle',
    nameGap: 28,
    nameTextStyle: textStyle(),
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: themeValue('border') } },
  };
  const hasBars = figure.bars.length > 0;
  if (axis.labels) {
    const room = which === 'y' ? width / 4 : width / axis.labels.length - 10;
    const isTight = which === 'x' && room < 50;
    return {
      ...common,
      type: 'category',
      data: axis.labels,
      boundaryGap: figure.stops.length <= 1,
      axisLabel: {
        ...textStyle(),
        hideOverlap: !hasBars,
        ...(hasBars && {
          interval: 0,
          rotate: isTight ? 40 : 0,
          width: isTight ? 90 : room,
          overflow: 'truncate',
        }),
      },
    };
  }
  const numbers = numbersOnAxis(figure, which);
  const digits = digitsFor(numbers);
  const followsData = which === 'x' && !figure.y.labels;
  // Bars that lie across have their figures beyond both ends.
  const margin = which === 'x' && figure.y.labels ? '14%' : 0;
  return {
    ...common,
    type: 'value',
    scale: true,
    boundaryGap: [margin, margin],
    ...(followsData &&
      new Set(numbers).size > 1 &&
      numbers.length > 0 && { min: Math.min(...numbers), max: Math.max(...numbers) }),
    ...(which === 'y' &&
      hasBars &&
      !numbers.some((value) => value < 0) && { min: Math.min(...numbers) }),
    splitLine: { show: !followsData, lineStyle: { color: themeValue('hover') } },
    axisLabel: {
      ...textStyle(),
      hideOverlap: true,
      formatter: (value: number) => axisLabel(value, axis.unit, undefined, digits),
    },
  };
}

/** Two colours where the values cross zero, since that is the line that a planner looks for. */
function heatScale({ cells }: Figure, { unit }: Axis): object {
  const values = cells.map((cell) => cell.value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const reach = Math.max(-least, most);
  const crosses = least < 0 && most > 0;
  const [min, max] = crosses ? [-reach, reach] : [least, most];
  const label = (value: number) => axisLabel(value, unit, undefined, digitsFor(values));
  return {
    type: 'continuous',
    min,
    max,
    right: 0,
    top: 'middle',
    itemWidth: 12,
    hoverLink: false,
    text: [label(max), label(min)],
    formatter: label,
    textStyle: textStyle(),
    inRange: {
      color: [...(crosses ? [themeValue('error')] : []), themeValue('hover'), themeValue('accent')],
    },
  };
}

/** Built from nodes, because ECharts would read a returned string as HTML. */
function tooltip(tip: Tip | undefined): HTMLElement {
  const lines = (tip?.lines ?? []).map(([name, value]) =>
    element('p', {}, element('span', {}, name), element('b', {}, value)),
  );
  return element('div', {}, tip?.title ?? '', ...lines);
}
