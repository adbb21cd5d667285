/** One contender's work on one row. It lives in a process of its own. */
export interface Trial {
  /** How many operations one round performs. Times are reported per operation. */
  readonly operations: number;
  /** Does the untimed set-up of a round, and returns the timed part, whose result is compared. */
  prepare(): Round | Promise<Round>;
  /** For a reference, such as a floor, that does not do the whole job and gives another result. */
  readonly unchecked?: boolean;
  /** Runs after the last round. */
  close?(): unknown;
}

export type Round = () => unknown;

export interface Row {
  readonly name: string;
  /** Each function runs in its own process, and only there. `context` comes from `compare`. */
  readonly contenders: Record<string, (context: never) => Trial | Promise<Trial>>;
}

export interface Target {
  readonly name: string;
  readonly measured: number;
  readonly unit: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}

/** Rows of ratios to a peer, in panels side by side. Each panel has one ratio per label. */
export interface RatioChart {
  readonly title: string;
  readonly labels: string[];
  readonly panels: { readonly title: string; readonly ratios: number[] }[];
}

/** What a suite's report may ask of the runner. */
export interface Bench {
  /** With `--brief`, a suite may run just what its headline needs. */
  readonly brief: boolean;
  /** Does `--only` let this row or probe run? Targets are left out when `--only` is given. */
  wants(name: string): boolean;
  /** Checks that the contenders agree, then gives each one's median nanoseconds per operation. */
  compare(row: Row, context?: unknown): Promise<Record<string, number>>;
  /** Runs one of the suite's probes in a process of its own. */
  probe<T = number>(name: string, context?: unknown): Promise<T>;
  table(title: string, header: string[], rows: (string | number)[][]): void;
  /** A short table, which `--write` puts in the page's section for this suite and Node version. */
  summary(header: string[], rows: (string | number)[][]): void;
  /** With `--write`, draws the suite's chart. */
  chart(chart: RatioChart): void;
  target(target: Target): void;
  note(text: string): void;
}

/** The default export of `suites/<name>/index.ts`. Loading it must be cheap. */
export interface Suite {
  readonly rows: Row[];
  /** Measurements other than a race, such as memory. Results and contexts travel as JSON. */
  readonly probes?: Record<string, (context: never) => unknown>;
  report(bench: Bench): Promise<void>;
}

export async function loadSuite(name: string): Promise<Suite> {
  const url = new URL(`./suites/${name}/index.js`, import.meta.url);
  return ((await import(url.href)) as { default: Suite }).default;
}
