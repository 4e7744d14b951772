import type { Viewport } from '@xyflow/react';
import { clamp } from '../shared/numbers';
import { tabStorage } from '../shared/storage';
import { DelayedAction } from '../shared/timing';
import type { Board } from './board';
import { boundsOf, centreOf, contains, overlaps, type Box } from './geometry';
import type { Point } from './protocol';

export const ZOOM = { min: 0.05, far: 0.4, readable: 0.5, max: 2 };

const CROWDED_CARDS = 300;
const PADDING = 32;
/** Room for the controls along the bottom. */
const FOOTER = 40;

/** Decides what part of the board is in view, and remembers that for each page. */
export class Camera {
  viewport: Viewport = { x: 0, y: 0, zoom: 1 };

  private applyToFlow: ((viewport: Viewport) => void) | null = null;
  private page: string | null = null;
  private waitingForSize: (() => void)[] = [];
  private readonly save = new DelayedAction(100, () => {
    if (this.page !== null) tabStorage.set(`viewport:${this.page}`, JSON.stringify(this.viewport));
  });

  constructor(
    private readonly host: HTMLElement,
    private readonly board: Board,
  ) {}

  attach(applyToFlow: ((viewport: Viewport) => void) | null): void {
    this.applyToFlow = applyToFlow;
    applyToFlow?.(this.viewport);
  }

  resized(): void {
    for (const action of this.waitingForSize.splice(0)) action();
  }

  moved(viewport: Viewport): void {
    if (!this.applyToFlow) return;
    this.viewport = viewport;
    this.save.debounce();
  }

  showPage(page: string): void {
    if (page === this.page) return;
    this.save.flush();
    this.page = page;
    this.waitingForSize = [];
    this.whenSized(() => {
      const remembered = parseViewport(tabStorage.get(`viewport:${page}`));
      if (remembered && this.showsAnything(remembered)) this.show(remembered);
      else this.frame(this.board.boxes(), ZOOM.readable, 1);
    });
  }

  fit(): void {
    this.whenSized(() => this.frame(this.board.boxes(), ZOOM.min, 1));
  }

  /** Pans to the items unless they are in view already. */
  reveal(ids: string[]): void {
    this.whenSized(() => {
      const boxes = this.board.boxes(ids);
      const bounds = boundsOf(boxes);
      if (!bounds) return;
      const { zoom } = this.viewport;
      if (this.showsOverview(zoom)) this.frame(boxes, ZOOM.readable, ZOOM.readable);
      else if (contains(this.view(), bounds)) return;
      else if (boxes.length === 1 && overlaps(this.view(), bounds)) this.edgeInto(bounds);
      else this.frame(boxes, zoom, zoom);
    });
  }

  /** Whether the page is so crowded, and seen from so far, that only outlines are drawn. */
  showsOverview(zoom: number): boolean {
    return zoom < ZOOM.far && this.board.cards.size > CROWDED_CARDS;
  }

  panBy(x: number, y: number): void {
    this.show({ ...this.viewport, x: this.viewport.x + x, y: this.viewport.y + y });
  }

  centreOn({ x, y }: Point, zoom = this.viewport.zoom): void {
    const { clientWidth, clientHeight } = this.host;
    this.show({ x: clientWidth / 2 - x * zoom, y: clientHeight / 2 - y * zoom, zoom });
  }

  /** The part of the board that a viewport shows. */
  view({ x, y, zoom }: Viewport = this.viewport): Box {
    const { clientWidth, clientHeight } = this.host;
    return { x: -x / zoom, y: -y / zoom, width: clientWidth / zoom, height: clientHeight / zoom };
  }

  /** The view without the strip that the controls cover. */
  clearView(): Box {
    const view = this.view();
    return { ...view, height: view.height - (FOOTER + 16) / this.viewport.zoom };
  }

  toBoard({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const { left, top } = this.host.getBoundingClientRect();
    const { x, y, zoom } = this.viewport;
    return { x: (clientX - left - x) / zoom, y: (clientY - top - y) / zoom };
  }

  private edgeInto(box: Box): void {
    const view = this.clearView();
    const shift = (start: number, length: number, viewStart: number, viewLength: number) =>
      clamp(0, viewStart + PADDING - start, viewStart + viewLength - PADDING - start - length);
    const { zoom } = this.viewport;
    this.panBy(
      shift(box.x, box.width, view.x, view.width) * zoom,
      shift(box.y, box.height, view.y, view.height) * zoom,
    );
  }

  /** Centres the boxes; where they do not fit at `minZoom`, shows their top left corner. */
  private frame(boxes: Box[], minZoom: number, maxZoom: number): void {
    const bounds = boundsOf(boxes);
    if (!bounds) {
      this.show({ x: 0, y: 0, zoom: 1 });
      return;
    }
    const width = this.host.clientWidth - 2 * PADDING;
    const height = this.host.clientHeight - 2 * PADDING - FOOTER;
    const zoom = clamp(Math.min(width / bounds.width, height / bounds.height), minZoom, maxZoom);
    const viewport = {
      x: Math.round(PADDING + Math.max(0, width - bounds.width * zoom) / 2 - bounds.x * zoom),
      y: Math.round(PADDING + Math.max(0, height - bounds.height * zoom) / 2 - bounds.y * zoom),
      zoom,
    };
    const view = this.view(viewport);
    if (boxes.length === 1 || boxes.some((box) => overlaps(view, box))) {
      this.show(viewport);
      return;
    }
    // That corner is empty, so go to the item nearest to it.
    const distance = (box: Box) =>
      Math.hypot(centreOf(box).x - bounds.x, centreOf(box).y - bounds.y);
    this.frame([boxes.reduce((a, b) => (distance(b) < distance(a) ? b : a))], zoom, zoom);
  }

  private showsAnything(viewport: Viewport): boolean {
    const view = this.view(viewport);
    return this.board.boxes().some((box) => overlaps(view, box));
  }

  private show(viewport: Viewport): void {
    this.viewport = viewport;
    this.applyToFlow?.(viewport);
    this.save.debounce();
  }

  private whenSized(action: () => void): void {
    this.waitingForSize.push(action);
    if (this.host.clientWidth > 0 && this.host.clientHeight > 0) this.resized();
  }
}

function parseViewport(stored: string | null): Viewport | null {
  try {
    const { x, y, zoom } = JSON.parse(stored ?? '') as Viewport;
    return [x, y, zoom].every(Number.isFinite) && zoom > 0 ? { x, y, zoom } : null;
  } catch {
    return null;
  }
}
