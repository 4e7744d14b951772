import { themeValue } from './theme';

export function textStyle(): { color: string; fontFamily: string; fontSize: number } {
  return { color: themeValue('muted'), fontFamily: themeValue('font'), fontSize: 11 };
}

/** How the tooltip of every chart looks, as ECharts options. */
export function tooltipStyle() {
  return {
    confine: true,
    transitionDuration: 0,
    className: 'dt-chart-tooltip',
    padding: [6, 10],
    backgroundColor: themeValue('surface'),
    borderColor: themeValue('border'),
    textStyle: { ...textStyle(), color: themeValue('text'), fontSize: 12 },
  };
}
