import { setRealTimer } from '@keyq/async/internal';
import { SentinelWatch } from './sentinel-watch.ts';
import type { Topology, Translate } from './topology.ts';

/** The first Sentinel to answer may be out of date, so the others get this long to answer too. */
const GRACE = 500;

export interface SentinelSettings {
  name: string;
  seeds: string[];
  dial: Topology['dial'];
  dialSentinel: Topology['dial'];
  translate: Translate;
}

/**
 * The primary that the Sentinel with the newest epoch names. ioredis asks only one Sentinel, and
 * hears of a failover only when it has ended, by which time the old primary has taken more writes.
 */
export class SentinelTopology implements Topology {
  readonly dial: Topology['dial'];
  onChange?: () => void;
  readonly #settings: SentinelSettings;
  readonly #watches = new Map<string, SentinelWatch>();
  /** Kept while no Sentinel answers, since it may well still be the primary. */
  #primary: string | undefined;
  #firstRound: Promise<void> | undefined;
  /** Set while the first round lasts. */
  #endFirstRound: (() => void) | undefined;
  #cancelGrace: (() => void) | undefined;
  #isClosed = false;

  constructor(settings: SentinelSettings) {
    this.#settings = settings;
    this.dial = settings.dial;
  }

  async discover(): Promise<void> {
    if (this.#primary) return;
    this.#firstRound ??= new Promise((resolve) => {
      this.#endFirstRound = resolve;
      this.#watch(this.#settings.seeds);
    });
    await this.#firstRound;
    if (this.#primary) return;
    const errors = [...this.#watches.values()].map(({ error }) => error as Error | undefined);
    // What a Sentinel said explains more than that another is down.
    const error = errors.find((each) => each?.name === 'ReplyError') ?? errors.find(Boolean);
    throw error ?? new Error('No Sentinel has answered');
  }

  primaryOf(): string | undefined {
    return this.#primary;
  }

  primaries(): string[] {
    return this.#primary ? [this.#primary] : [];
  }

  /** The Sentinels are followed all the time. */
  refresh(): void {}

  catchUp(): Promise<unknown> {
    return Promise.all(Array.from(this.#watches.values(), (watch) => watch.catchUp()));
  }

  checkPrimary(address: string): void {
    const isLeaving = [...this.#watches.values()].some(
      ({ report }) => report?.leaving && this.#settings.translate(report.leaving) === address,
    );
    if (isLeaving || address !== this.#primary) throw new Error('A failover is under way');
  }

  close(): void {
    this.#isClosed = true;
    this.#cancelGrace?.();
    this.#endFirstRound?.();
    for (const watch of this.#watches.values()) watch.close();
  }

  #watch(addresses: string[]): void {
    const { name, dialSentinel, translate } = this.#settings;
    for (const address of addresses) {
      if (this.#isClosed || this.#watches.has(address)) continue;
      const watch = new SentinelWatch(name, (settings) => dialSentinel(address, settings), {
        onReport: () => this.#onReport(address, watch),
        onPeers: (peers) => this.#watch(peers.map(translate)),
      });
      this.#watches.set(address, watch);
    }
  }

  #onReport(address: string, watch: SentinelWatch): void {
    if (watch.error && !this.#settings.seeds.includes(address)) {
      // If it comes back, its peers will list it again.
      watch.close();
      this.#watches.delete(address);
    }
    const isComplete = [...this.#watches.values()].every(({ report, error }) => report || error);
    if (isComplete || !this.#endFirstRound) this.#choose();
    else if (watch.report) this.#cancelGrace ??= setRealTimer(() => this.#choose(), GRACE);
  }

  #choose(): void {
    this.#cancelGrace?.();
    this.#endFirstRound?.();
    this.#endFirstRound = undefined;
    const reports = [...this.#watches.values()].flatMap(({ report }) => report ?? []);
    const newest = Math.max(...reports.map(({ epoch }) => epoch));
    const named = reports
      .filter(({ epoch }) => epoch === newest)
      .map(({ primary }) => this.#settings.translate(primary));
    if (named.length === 0 || named.includes(this.#primary!)) return;
    this.#primary = named[0];
    this.onChange?.();
  }
}
