/** Orders byte strings so that each resembles those just before it. Gzip looks back only 32 KB for a repeat. */

/** Two strings are alike by the runs of this many bytes that they share. */
const RUN = 6;

/** How many bytes of the latest strings the next should resemble. */
const WINDOW = 12_000;

/** A run that is in more strings than this is in any window anyway. */
const COMMONEST = 200;

/** Added to each string's size, so that the shortest do not win by one shared run. */
const HANDICAP = 30;

interface Item {
  position: number;
  size: number;
  runs: Run[];
  /** What it shares with the window. */
  score: number;
}

interface Run {
  holders: Item[];
  /** How many strings in the window have it. */
  inWindow: number;
}

function itemsOf(strings: Buffer[]): Item[] {
  const runs = new Map<number, Run>();
  return strings.map((bytes, position) => {
    const item: Item = { position, size: bytes.length, runs: [], score: 0 };
    for (let start = 0; start + RUN <= bytes.length; start++) {
      const key = bytes.readUIntLE(start, RUN);
      const run = runs.get(key) ?? { holders: [], inWindow: 0 };
      runs.set(key, run);
      if (run.holders.at(-1) === item) continue;
      run.holders.push(item);
      item.runs.push(run);
    }
    return item;
  });
}

/** Moves an item into the window, or out of it. A rarer run counts for more. */
function shift(item: Item, change: 1 | -1): void {
  for (const run of item.runs) {
    const wasAbsent = run.inWindow === 0;
    run.inWindow += change;
    if ((!wasAbsent && run.inWindow > 0) || run.holders.length > COMMONEST) continue;
    for (const holder of run.holders) holder.score += change / Math.sqrt(run.holders.length);
  }
}

/** The strings' positions, in a greedy order. */
export function byLikeness(strings: Buffer[]): number[] {
  const likeness = ({ score, runs }: Item) => score / (runs.length + HANDICAP);
  const [left, placed]: [Item[], Item[]] = [itemsOf(strings), []];
  let [oldest, bytes] = [0, 0];
  while (left.length > 0) {
    const next = left.reduce((best, item) => (likeness(item) > likeness(best) ? item : best));
    left.splice(left.indexOf(next), 1);
    placed.push(next);
    shift(next, 1);
    bytes += next.size;
    for (let item = placed[oldest]; item && item !== next && bytes > WINDOW; item = placed[++oldest]) {
      shift(item, -1);
      bytes -= item.size;
    }
  }
  return placed.map(({ position }) => position);
}
