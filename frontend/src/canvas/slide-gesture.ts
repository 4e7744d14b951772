import { DelayedAction } from '../shared/timing';

/** Turns a slider's changes into throttled reports, and a last one on release or after a pause. */
export class SlideGesture {
  private value: number | null = null;
  private pointerDown = false;
  private readonly pause = new DelayedAction(400, () => this.finish());
  private readonly progress = new DelayedAction(40, () => {
    if (this.value !== null) this.report(this.value, false);
  });

  constructor(private readonly report: (value: number, done: boolean) => void) {}

  press(): void {
    this.pointerDown = true;
    this.pause.cancel();
  }

  change(value: number): void {
    this.value = value;
    this.progress.throttle();
    if (!this.pointerDown) this.pause.debounce();
  }

  finish(): void {
    this.pointerDown = false;
    this.progress.cancel();
    this.pause.cancel();
    if (this.value !== null) this.report(this.value, true);
    this.value = null;
  }
}
