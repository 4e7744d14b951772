import { CustomChart, HeatmapChart, LineChart } from 'echarts/charts';
import {
  GridComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from 'echarts/components';
import { use as register } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { ChartSurface } from '../shared/chart-surface';
import { element } from '../shared/dom';
import { Widget } from '../shared/widget';
import { figureLabel, figureOptions } from './options';
import type { Figure, FigureMessage } from './protocol';

register([
  CustomChart,
  HeatmapChart,
  LineChart,
  GridComponent,
  MarkLineComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
  CanvasRenderer,
]);

/** The chart of an analysis. Its numbers are also in a table, which is what a screen reader reads. */
class FigureElement extends Widget<FigureMessage, never> {
  private readonly key = element('div', { class: 'dt-figure-key' });
  private readonly surface = element('div', { class: 'dt-figure-surface', role: 'img' });
  private readonly drawing = new ChartSurface();
  private figure: Figure | null = null;

  protected mount(signal: AbortSignal): void {
    this.replaceChildren(this.key, element('div', { class: 'dt-figure-room' }, this.surface));
    this.drawing.mount(this.surface, signal, () => this.draw());
  }

  protected handle(figure: FigureMessage): void {
    this.figure = figure;
    this.surface.setAttribute('aria-label', figureLabel(figure));
    this.key.replaceChildren(
      ...figure.key.map(({ name, style }) => {
        const swatch = element('i', style.dashed ? { class: 'dt-figure-dashed' } : {});
        swatch.style.background = `var(--dt-${style.tone})`;
        return element('span', {}, swatch, name);
      }),
    );
    this.draw();
  }

  private draw(): void {
    if (!this.figure) return;
    this.drawing.chart?.setOption(figureOptions(this.figure, this.surface.clientWidth), {
      notMerge: true,
    });
  }
}

customElements.define('dt-figure', FigureElement);
