import { CustomChart, LineChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendPlainComponent, TooltipComponent } from 'echarts/components';
import { use as register } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { ChartSurface } from '../shared/chart-surface';
import { element } from '../shared/dom';
import { clamp } from '../shared/numbers';
import { Widget } from '../shared/widget';
import { chartOptions, currentMarker, periodName } from './options';
import type { ChartEvent, ChartMessage, Plot } from './protocol';

register([
  CustomChart,
  LineChart,
  ScatterChart,
  GridComponent,
  LegendPlainComponent,
  TooltipComponent,
  CanvasRenderer,
]);

class ChartElement extends Widget<ChartMessage, ChartEvent> {
  // To a keyboard or a screen reader, the chart is a slider over the periods.
  private readonly surface = element('div', {
    class: 'dt-chart-surface',
    role: 'slider',
    tabindex: '0',
    'aria-valuemin': '0',
  });
  private readonly drawing = new ChartSurface();
  private plot: Plot = {
    labels: [],
    series: [],
    unit: { prefix: '', percent: false, date: false },
    actuals: 0,
    current: 0,
  };

  protected mount(signal: AbortSignal): void {
    this.replaceChildren(this.surface);
    this.drawing.mount(this.surface, signal, () => this.draw());
    this.surface.addEventListener('click', (event) => this.onClick(event), { signal });
    this.surface.addEventListener('keydown', (event) => this.onKeyDown(event), { signal });
  }

  protected handle(message: ChartMessage): void {
    if (message.type === 'plot') {
      this.plot = message;
      this.draw();
    } else {
      this.showCurrent(message.period);
    }
  }

  private draw(): void {
    const options = chartOptions(this.plot, this.surface.clientWidth);
    this.drawing.chart?.setOption(options, { replaceMerge: 'series', lazyUpdate: true });
    this.describe();
  }

  private showCurrent(period: number): void {
    this.plot = { ...this.plot, current: period };
    this.drawing.chart?.setOption({ series: [currentMarker(this.plot)] }, { lazyUpdate: true });
    this.describe();
  }

  private describe(): void {
    const { labels, series, current } = this.plot;
    const values = series.map(({ name, texts }) => `${name} ${texts[current] ?? ''}`);
    const names = series.map(({ name }) => name).join(', ');
    this.surface.setAttribute('aria-label', `Chart of ${names} by period`);
    this.surface.setAttribute('aria-valuemax', String(Math.max(0, labels.length - 1)));
    this.surface.setAttribute('aria-valuenow', String(current));
    this.surface.setAttribute(
      'aria-valuetext',
      `${periodName(this.plot, current)}: ${values.join(', ')}`,
    );
  }

  private onClick(event: MouseEvent): void {
    const x = event.clientX - this.surface.getBoundingClientRect().left;
    const period = this.drawing.chart?.convertFromPixel({ xAxisIndex: 0 }, x);
    if (period !== undefined && Number.isFinite(period)) this.pick(period);
  }

  private onKeyDown(event: KeyboardEvent): void {
    const { current, labels } = this.plot;
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: current - 1,
      ArrowRight: current + 1,
      Home: 0,
      End: labels.length - 1,
    };
    const period = targets[event.key];
    if (period === undefined || event.altKey) return;
    event.preventDefault();
    this.pick(period);
  }

  private pick(wanted: number): void {
    if (this.plot.labels.length === 0) return;
    const period = clamp(Math.round(wanted), 0, this.plot.labels.length - 1);
    this.showCurrent(period);
    this.send({ type: 'pick', period });
  }
}

customElements.define('dt-chart', ChartElement);
