import { init, type EChartsType } from 'echarts/core';
import { observeTheme } from './theme';
import { observeSize, onAbort } from './widget';

/** Keeps an ECharts instance on an element while that is in the document, and says when to draw. */
export class ChartSurface {
  chart: EChartsType | null = null;

  mount(surface: HTMLElement, signal: AbortSignal, draw: () => void): void {
    observeSize(surface, signal, () => {
      this.chart ??= init(surface);
      this.chart.resize();
      draw();
    });
    observeTheme(signal, draw);
    // Text on a canvas does not redraw by itself when its font arrives.
    document.fonts.addEventListener('loadingdone', draw, { signal });
    onAbort(signal, () => {
      this.chart?.dispose();
      this.chart = null;
    });
  }
}
