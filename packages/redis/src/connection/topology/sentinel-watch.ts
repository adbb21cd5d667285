import { realNow, setRealTimer } from '@keyq/async/internal';
import { Endpoint } from '../endpoint.ts';
import type { Dial, Link } from '../link.ts';

/** Events tell of a failover at once. Polling covers one that was missed. */
const POLL_INTERVAL = 1000;
const POLLS_PER_PEER_LIST = 10;
/** A Sentinel that has been silent for this many checks no longer has a say. */
const MAX_SILENT_CHECKS = 6;
/** Sent two steps of the Sentinel's timer, at least 100 ms, before it promotes a replica. */
const ELECTED = '+elected-leader';
/** A Sentinel that was down this recently cannot have started, and promoted a replica, since. */
const RECENTLY = 50;
/** How long a write waits to hear from a Sentinel. One that takes longer is not waited for again. */
const CATCH_UP_TIMEOUT = 500;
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
  /** The link of the last poll that ended. While it lasts, events arrive on it. */
  #polled: Link | undefined;
  #polledAt = -Infinity;
  /** Set from when `catchUp` times out until the Sentinel answers, or refuses a connection. */
  #isUnreachable = false;
  #catchingUp: Promise<void> | undefined;
  #endCatchUp: (() => void) | undefined;

  constructor(name: string, dial: Dial, hooks: WatchHooks) {
    this.#name = name;
    this.#hooks = hooks;
    this.#endpoint = new Endpoint(dial, () => {
      if (++this.#silentChecks !== MAX_SILENT_CHECKS) return;
      this.#set(undefined, new Error('A Sentinel does not answer'));
    });
    void this.#poll();
  }

  /**
   * A Sentinel that has restarted may begin a failover before the next poll finds it. So without a
   * link, this asks it now, and resolves once it has answered or is known to be down.
   */
  catchUp(): Promise<void> | undefined {
    const isCurrent = this.#polled?.isReady || realNow() - this.#polledAt < RECENTLY;
    if (isCurrent || this.#isUnreachable) return undefined;
    this.#catchingUp ??= new Promise((resolve) => {
      const cancel = setRealTimer(() => {
        this.#isUnreachable = true;
        this.#endCatchUp?.();
      }, CATCH_UP_TIMEOUT);
      this.#endCatchUp = () => {
        cancel();
        this.#catchingUp = this.#endCatchUp = undefined;
        resolve();
      };
      this.#endpoint.skipBackoff();
      void this.#poll();
    });
    return this.#catchingUp;
  }

  close(): void {
    this.#polls++;
    this.#isUnreachable = true;
    this.#endCatchUp?.();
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
    this.#polled = this.#subscribed;
    // During a backoff the error is that of an earlier try, and says nothing of the present.
    if (report || error !== this.error) this.#polledAt = realNow();
    if (report || (error as { code?: unknown }).code === 'ECONNREFUSED')
      this.#isUnreachable = false;
    this.#endCatchUp?.();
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
