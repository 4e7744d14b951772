/** Runs one action a little later, however often it is asked to. */
export class DelayedAction {
  private timer: ReturnType<typeof setTimeout> | null = null;

  constructor(
    private readonly milliseconds: number,
    private readonly action: () => void,
  ) {}

  /** Runs once the requests pause. */
  debounce(): void {
    this.cancel();
    this.throttle();
  }

  /** Runs at most once per interval while the requests go on. */
  throttle(): void {
    this.timer ??= setTimeout(() => this.flush(), this.milliseconds);
  }

  /** Runs now, if a run is due. */
  flush(): void {
    if (this.timer === null) return;
    this.cancel();
    this.action();
  }

  cancel(): void {
    if (this.timer !== null) clearTimeout(this.timer);
    this.timer = null;
  }
}
