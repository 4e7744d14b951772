const OVERDUE_MS = 3000;

/** What is typed while the server moves rows. It is played, in order, once the rows are where it was meant for. */
export class TypeAhead {
  private waiting: { play: () => void; text: string }[] = [];
  private answersDue = 0;
  private since = 0;

  get isHolding(): boolean {
    return this.answersDue > 0;
  }

  get isOverdue(): boolean {
    return this.isHolding && Date.now() - this.since > OVERDUE_MS;
  }

  hold(): void {
    this.since = Date.now();
    this.answersDue++;
  }

  /** Plays at once where nothing is awaited. */
  add(play: () => void, text: string): void {
    if (this.isHolding) this.waiting.push({ play, text });
    else play();
  }

  /** A key that is played may add another row, and then the rest wait again. */
  release(): void {
    this.answersDue = Math.max(0, this.answersDue - 1);
    while (!this.isHolding && this.waiting.length > 0) this.waiting.shift()?.play();
  }

  giveUp(): string {
    this.answersDue = 0;
    return this.takeBack();
  }

  /** Drops what waits, and gives it as text. */
  takeBack(): string {
    return this.waiting
      .splice(0)
      .map(({ text }) => text)
      .join('')
      .trim();
  }
}
