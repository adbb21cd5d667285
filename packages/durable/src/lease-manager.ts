import { ClosedError, systemClock } from '@keyq/async';
import type { Awaitable } from '@keyq/work-queue';
import { checkRepeat, type Meter, retryDelay } from '@keyq/work-queue/internal';
import { encodeError } from './error-encoding.ts';
import { LeaseLostError } from './errors.ts';
import { uniqueNames } from './ids.ts';
import { type DurableLease, type EndLease, HeldLease } from './lease.ts';
import { LeaseRenewer } from './lease-renewer.ts';
import type { DurableSettings } from './options.ts';
import { PAGE_ENTRIES } from './paging.ts';
import type { Claim, Ending, EndOutcome, ExpiredLease, Store, Taken, TakenEntry } from './store.ts';
import { runCall, type StoreRouter } from './store-router.ts';
import type { Waiter } from './store-waits.ts';

export interface TakeRequest {
  readonly max: number;
  /** A pool ends its leases in its own time, so not in whichever transaction is open then. */
  readonly isPool: boolean;
}

type Takers<V> = ReadonlySet<Waiter<TakeRequest, DurableLease<V>[]>>;

export interface LeaseManagerHost {
  readonly router: StoreRouter;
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
    this.#renewer = new LeaseRenewer(host.router.background, settings.leaseTimeout);
    this.#mergeMode = settings.onUpdate[0]!;
  }

  /** Takes for these waiters, and returns the time until the next poll. */
  async serve(waiters: Takers<V>): Promise<number> {
    let wanted = 0;
    for (const { request } of waiters) {
      wanted = Math.min(wanted + request.max, PAGE_ENTRIES);
      if (wanted === PAGE_ENTRIES) break;
    }
    const token = this.#mergeMode + this.#nextName();
    const safeUntil = systemClock.now() + this.#settings.leaseTimeout;
    // Entries that cannot be given back will expire.
    const onLate = (late: Taken): void =>
      void this.#handOut(late, waiters, token, safeUntil)
        .catch(() => {})
        .then(this.#host.onEnded);
    const taken = await this.#host.router.inTurn((store) => store.take(wanted, token, onLate));
    return this.#handOut(taken, waiters, token, safeUntil);
  }

  /**
   * Brings back expired leases for a handle that is not taking, and says whether there were any. It
   * may have been opened only to look, without `merge`, so it leaves those of unlike holders alone.
   */
  async recover(expired: readonly ExpiredLease[]): Promise<boolean> {
    const endings = this.#expiries(expired.filter(({ token }) => token[0] === this.#mergeMode));
    await this.#endInBackground(endings);
    return endings.length > 0;
  }

  /** Lets a holder in this process hear at once that an id's run has been cancelled. */
  noticeCancel(id: string): void {
    this.#renewer.refresh(id);
  }

  /** Gives back every lease that is still held. */
  close(): Promise<void> {
    this.#closed = true;
    const restore = ({ id, token }: Claim): Ending => ({ id, token, kind: 'restore', delay: 0 });
    return this.#endInBackground(this.#renewer.close().map(restore));
  }

  async #handOut(
    taken: Taken,
    waiters: Takers<V>,
    token: string,
    safeUntil: number,
  ): Promise<number> {
    const { entries, expired, wait } = taken;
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
          .splice(0, waiter.request.max)
          .map(([entry, value]) => this.#lease(entry, value, token, safeUntil, waiter.request)),
      );
    }
    for (const [{ id }] of decoded) endings.push({ id, token, kind: 'restore', delay: 0 });
    if (entries.length > 0) this.#host.onTaken();
    await this.#endInBackground(endings);
    if (entries.length + endings.length > 0) return 0;
    // What has expired is this handle's own, and about to be renewed.
    return expired.length > 0 ? Math.min(wait, this.#settings.leaseTimeout) : wait;
  }

  #lease(
    entry: TakenEntry,
    value: V,
    token: string,
    safeUntil: number,
    { isPool }: TakeRequest,
  ): HeldLease<V> {
    const lease = new HeldLease(
      entry,
      value,
      token,
      safeUntil,
      isPool ? this.#endForPool : this.#endForCaller,
    );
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
    await this.#host.router.background.end(endings);
    this.#host.onEnded();
  }

  readonly #endForCaller: EndLease<V> = (lease, kind, options, reason) =>
    runCall(options, () => this.#end(lease, kind, options, reason, false));

  readonly #endForPool: EndLease<V> = (lease, kind, options, reason) =>
    runCall(options, () => this.#end(lease, kind, options, reason, true));

  #end(
    lease: HeldLease<V>,
    kind: Parameters<EndLease<V>>[1],
    options: Parameters<EndLease<V>>[2],
    reason: unknown,
    isPool: boolean,
  ): Awaitable<boolean> {
    const { router } = this.#host;
    this.#host.check();
    let delay = kind === 'repeat' ? checkRepeat(options) : kind === 'release' ? 0 : undefined;
    const isOpen = this.#renewer.has(lease) || (lease.mayEndAgain && !this.#closed);
    const mustJoin = options?.transaction === true;
    if (!isOpen || lease.isEnding) return mustJoin ? this.#refuseToJoin() : false;
    const isBackground = isPool && options?.transaction === undefined;
    const joins = !isBackground && router.joins('end a lease', options?.transaction);
    lease.mayEndAgain = lease.mayHaveEnded;
    lease.isEnding = true;
    if (kind === 'fail') delay = retryDelay(this.#settings.retry, lease.attempt, reason);
    const error = kind === 'fail' ? encodeError(reason) : undefined;
    const ending = { id: lease.id, token: lease.token, kind, delay, error };
    const send = (store: Store) => store.end([ending]);
    let answer: Awaitable<EndOutcome[]>;
    try {
      answer = isBackground ? send(router.background) : router.write(joins, send);
    } catch (cause) {
      return this.#abandonEnding(lease, cause);
    }
    if (!mustJoin) return this.#finishEnding(lease, ending, answer);
    if (!this.#noteOutcome(lease, ending, (answer as EndOutcome[])[0]!)) this.#refuseToJoin();
    // The transaction may be rolled back, and only the store will know.
    lease.mayEndAgain = lease.mayHaveEnded = true;
    return true;
  }

  /** A result of false would come too late to keep its caller from committing the job's effects. */
  #refuseToJoin(): never {
    if (this.#closed) throw new ClosedError();
    throw new LeaseLostError('Cannot end a lease with transaction: true: it is lost, or has ended');
  }

  async #finishEnding(
    lease: HeldLease<V>,
    ending: Ending,
    answer: Awaitable<EndOutcome[]>,
  ): Promise<boolean> {
    let outcome: EndOutcome;
    try {
      outcome = (await answer)[0]!;
      while (outcome === 'again') outcome = (await this.#host.router.background.end([ending]))[0]!;
    } catch (cause) {
      return this.#abandonEnding(lease, cause);
    }
    return this.#noteOutcome(lease, ending, outcome);
  }

  /** False if the lease was no longer held. */
  #noteOutcome(lease: HeldLease<V>, { kind }: Ending, outcome: EndOutcome): boolean {
    if (outcome === 'lost' && !lease.mayHaveEnded) lease.lose('it expired');
    if (outcome === 'queued' && kind === 'fail') this.#host.meter.retried++;
    this.#host.onEnded();
    this.#forget(lease);
    return outcome !== 'lost';
  }

  #abandonEnding(lease: HeldLease<V>, cause: unknown): never {
    lease.mayEndAgain = true;
    lease.lose('it could not be ended', cause);
    this.#forget(lease);
    throw cause;
  }

  #forget(lease: HeldLease<V>): void {
    lease.isEnding = false;
    this.#renewer.remove(lease);
  }
}
