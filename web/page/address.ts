/** Writes the address bar and the history, no faster than Safari allows. */

/** Safari throws after 100 calls in 30 seconds. A burst and a steady rate together stay under that. */
const BURST = 30;
const CALL_INTERVAL_MS = 500;

interface Change {
  fragment: string;
  isNewEntry: boolean;
}

export class Address {
  private waiting: Change[] = [];
  /** When the calls so far would have ended, had they been made at the steady rate. */
  private paidUntil = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** With `isNewEntry`, Back returns to the fragment before. */
  write(fragment: string, isNewEntry: boolean): void {
    const last = this.waiting.at(-1);
    if (fragment === (last?.fragment ?? location.hash)) return;
    if (last && !isNewEntry) last.fragment = fragment;
    else this.waiting.push({ fragment, isNewEntry });
    if (this.timer === undefined) this.flush();
  }

  /** After Back or Forward, what is waiting belongs to an entry that has been left. */
  forget(): void {
    this.waiting = [];
  }

  private flush(): void {
    this.timer = undefined;
    for (let [change] = this.waiting; change; [change] = this.waiting) {
      const now = performance.now();
      const wait = this.paidUntil - BURST * CALL_INTERVAL_MS - now;
      if (wait > 0) return void (this.timer = setTimeout(() => this.flush(), wait));
      this.paidUntil = Math.max(this.paidUntil, now) + CALL_INTERVAL_MS;
      this.waiting.shift();
      try {
        history[change.isNewEntry ? "pushState" : "replaceState"](null, "", change.fragment);
      } catch {
        // Some sandboxes forbid it.
      }
    }
  }
}
