import { systemClock } from '@keyq/async';
import type { Meter } from '@keyq/work-queue/internal';
import { backoff } from '@keyq/work-queue/internal';
import { encodeError, LeaseLostError } from './errors.ts';
import { uniqueNames } from './ids.ts';
import { type DurableLease, type EndLease, HeldLease } from './lease.ts';
import { LeaseRenewer } from './lease-renewer.ts';
import type { DurableSettings } from './options.ts';
import type { Claim, Ending, ExpiredLease, Store, TakenEntry } from './store.ts';
import type { Waiter } from './store-waits.ts';

/** Bounds the time for which one take holds the store. */
const MAX_TAKE = 1000;

export interface LeaseManagerHost {
  readonly store: Store;
  readonly background: Store;
  readonly meter: Meter;
  /** Throws if the queue may not change now. */
  check(): void;
  onTaken(): void;
  onEnded(): void;
}

/** A handle's leases, from the take that starts one to whatever ends it. */
export class LeaseManager<V> {
  readonly #settings: DurableSettings<V>;
  readonly #host: LeaseManagerHost;
  readonly #renewer: LeaseRenewer<V>;
  readonly #nextName = uniqueNames();
  /** Starts each token, to show how its holder combines values: `m`, `r` or `d`. */
  readonly #mergeMode: string;
  #closed = false;

  constructor(settings: DurableSettings<V>, host: LeaseManagerHost) {
    this.#settings = settings;
    this.#host = host;
    this.#renewer = new LeaseRenewer(host.background, settings.leaseTimeout);
    this.#mergeMode = settings.onUpdate[0]!;
  }

  /** Takes for these waiters, each of which requests a number of leases. Returns the time until the next poll. */
  async serve(waiters: ReadonlySet<Waiter<number, DurableLease<V>[]>>): Promise<number> {
    let wanted = 0;
    for (const { request } of waiters) {
      wanted = Math.min(wanted + request, MAX_TAKE);
      if (wanted === MAX_TAKE) break;
    }
    const token = this.#mergeMode + this.#nextName();
    const safeUntil = systemClock.now() + this.#settings.leaseTimeout;
    const { entries, expired, wait } = await this.#host.background.take(wanted, token);

    const endings = this.#expiries(expired);
    const decoded: [TakenEntry, V][] = [];
    for (const entry of entries) {
      try {
        decoded.push([entry, this.#settings.values.decode(entry.value)]);
      } catch (error) {
        endings.push({ id: entry.id, token, kind: 'fail', error: encodeError(error) });
      }
    }
    // After so long a pause, the entries may already be another's.
    for (const waiter of systemClock.now() < safeUntil ? waiters : []) {
      if (decoded.length === 0) break;
      waiter.settle(() =>
        decoded
          .splice(0, waiter.request)
          .map(([entry, value]) => this.#lease(entry, value, token, safeUntil)),
      );
    }
    for (const [{ id }] of decoded) endings.push({ id, token, kind: 'restore', delay: 0 });
    if (entries.length > 0) this.#host.onTaken();
    await this.#endInBackground(endings);
    if (entries.length + endings.length > 0) return 0;
    // What has expired is this handle's own, and about to be renewed.
    return expired.length > 0 ? Math.min(wait, this.#settings.leaseTimeout) : wait;
  }

  /**
   * Brings back expired leases for a handle that is not taking, and says whether there were any. It
   * may have been opened only to poll, without `merge`, so it leaves those of unlike holders alone.
   */
  async recover(expired: readonly ExpiredLease[]): Promise<boolean> {
    const endings = this.#expiries(expired.filter(({ token }) => token[0] === this.#mergeMode));
    await this.#endInBackground(endings);
    return endings.length > 0;
  }

  /** Gives back every lease that is still held. */
  close(): Promise<void> {
    this.#closed = true;
    const restore = ({ id, token }: Claim): Ending => ({ id, token, kind: 'restore', delay: 0 });
    return this.#endInBackground(this.#renewer.close().map(restore));
  }

  #lease(entry: TakenEntry, value: V, token: string, safeUntil: number): HeldLease<V> {
    const lease = new HeldLease(entry, value, token, safeUntil, this.#end);
    this.#renewer.add(lease);
    this.#host.meter.taken++;
    this.#host.meter.reportWait(Math.max(0, entry.waited));
    return lease;
  }

  /** A holder's death counts as an attempt, so that a job which kills its process can run out. */
  #expiries(expired: readonly ExpiredLease[]): Ending[] {
    if (expired.length === 0) return [];
    const error = encodeError(new LeaseLostError('The lease was lost: it expired'));
    return this.#renewer.others(expired).map(({ id, token, attempt }) => {
      const delay = attempt < this.#settings.retry.attempts ? 0 : undefined;
      return { id, token, kind: 'expire', delay, error };
    });
  }

  async #endInBackground(endings: Ending[]): Promise<void> {
    if (endings.length === 0) return;
    await this.#host.background.end(endings);
    this.#host.onEnded();
  }

  readonly #end: EndLease<V> = async (lease, kind, reason) => {
    this.#host.check();
    if (!this.#renewer.remove(lease) && (!lease.mayEndAgain || this.#closed)) return false;
    lease.mayEndAgain = false;
    let delay = kind === 'release' ? 0 : undefined;
    if (kind === 'fail') delay = backoff(this.#settings.retry, lease.attempt);
    const error = kind === 'fail' && delay === undefined ? encodeError(reason) : undefined;
    try {
      const { id, token } = lease;
      const outcome = (await this.#host.store.end([{ id, token, kind, delay, error }]))[0];
      if (outcome === 'lost') lease.lose('it expired');
      if (outcome === 'queued' && kind === 'fail') this.#host.meter.retried++;
      this.#host.onEnded();
      return outcome !== 'lost';
    } catch (cause) {
      lease.mayEndAgain = true;
      lease.lose('it could not be ended', cause);
      throw cause;
    }
  };
}
