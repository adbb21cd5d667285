import { setRealTimer } from '@keyq/async/internal';
import { Endpoint } from '../endpoint.ts';
import type { Dial, Link } from '../link.ts';

/** Events tell of a failover at once. Polling covers one that was missed. */
const POLL_INTERVAL = 1000;
const POLLS_PER_PEER_LIST = 10;
/** A Sentinel that has been silent for this many checks no longer has a say. */
const MAX_SILENT_CHECKS = 6;
/** Sent two steps of the Sentinel's timer, at least 100 ms, before it promotes a replica. */
const ELECTED = '+elected-leader';
const EVENTS = [ELECTED, '+promoted-slave', '+switch-master'];

/** What one Sentinel says. Addresses are as it announces them. */
export interface Report {
  readonly primary: string;
  /** Grows with each failover. */
  readonly epoch: number;
  /** The primary that this Sentinel is replacing. */
  readonly leaving: string | undefined;
}

export interface WatchHooks {
  /** `report` or `error` has been set. */
  onReport(): void;
  onPeers(addresses: string[]): void;
}

function fieldsOf(reply: unknown): Record<string, string | undefined> {
  const list = reply as string[];
  return Object.fromEntries(list.flatMap((name, i) => (i % 2 ? [] : [[name, list[i + 1]]])));
}

/** Follows what one Sentinel knows of one primary. */
export class SentinelWatch {
  report: Report | undefined;
  /** Why there is no report. */
  error: unknown;
  readonly #name: string;
  readonly #hooks: WatchHooks;
  readonly #endpoint: Endpoint;
  #subscribed: Link | undefined;
  #cancelPoll: (() => void) | undefined;
  /** Numbers the polls. The answer to one that an event has overtaken is ignored. */
  #polls = 0;
  #silentChecks = 0;

  constructor(name: string, dial: Dial, hooks: WatchHooks) {
    this.#name = name;
    this.#hooks = hooks;
    this.#endpoint = new Endpoint(dial, () => {
      if (++this.#silentChecks !== MAX_SILENT_CHECKS) return;
      this.#set(undefined, new Error('A Sentinel does not answer'));
    });
    void this.#poll();
  }

  close(): void {
    this.#polls++;
    this.#cancelPoll?.();
    this.#endpoint.close(new Error('Connection is closed.'));
  }

  #set(report: Report | undefined, error?: unknown): void {
    this.report = report;
    this.error = error;
    this.#hooks.onReport();
  }

  async #poll(): Promise<void> {
    const poll = ++this.#polls;
    this.#cancelPoll?.();
    let error: unknown;
    const report = await this.#ask(poll).catch((reason: unknown) => {
      error = reason;
      return undefined;
    });
    if (poll !== this.#polls) return;
    this.#silentChecks = 0;
    const delay = report && !report.leaving ? POLL_INTERVAL : POLL_INTERVAL / 4;
    this.#cancelPoll = setRealTimer(() => void this.#poll(), delay, true);
    this.#set(report, error);
  }

  async #ask(poll: number): Promise<Report> {
    const link = await this.#endpoint.open();
    const ask = (what: string): Promise<unknown> =>
      link.send((redis) => redis.call('sentinel', what, this.#name));
    if (link !== this.#subscribed || poll % POLLS_PER_PEER_LIST === 0) {
      this.#subscribe(link);
      ask('sentinels')
        .then((peers) => {
          const live = (peers as unknown[]).map(fieldsOf).filter((it) => it.flags === 'sentinel');
          this.#hooks.onPeers(live.map(({ ip, port }) => `${ip}:${port}`));
        })
        .catch(() => {});
    }
    // Until a failover has ended, only the second names the new primary. It is asked last, so that
    // an old primary never comes with a new epoch.
    const [state, address] = await Promise.all([ask('master'), ask('get-master-addr-by-name')]);
    const { ip, port, 'config-epoch': epoch, 'failover-state': step } = fieldsOf(state);
    return {
      primary: (address as string[]).join(':'),
      epoch: Number(epoch),
      leaving: step && step !== 'wait_start' ? `${ip}:${port}` : undefined,
    };
  }

  #subscribe(link: Link): void {
    if (link === this.#subscribed) return;
    this.#subscribed = link;
    link.redis.on('message', (event: string, message: string) => {
      const words = message.split(' ');
      if (link.error || !words.includes(this.#name)) return;
      if (event === ELECTED && this.report) {
        this.report = { ...this.report, leaving: words.slice(2, 4).join(':') };
      }
      void this.#poll();
    });
    link.send((redis) => redis.subscribe(...EVENTS)).catch(() => {});
  }
}
