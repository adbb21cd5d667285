import { systemClock } from '@keyq/async';
import { captureContext, runInContext } from '@keyq/async/internal';
import type { HeldLease } from './lease.ts';
import type { Claim, Store } from './store.ts';

const RENEWALS_PER_TIMEOUT = 5;
/** So a holder soon hears of a `cancel`, or that a step of the store's clock has cost it its lease. */
const MAX_INTERVAL = 1000;

/**
 * Renews the leases that a handle holds, and tells a holder when its lease is lost or its run is
 * cancelled. One that cannot be renewed is given up before the store could hand its key to another.
 */
export class LeaseRenewer<V> {
  readonly #store: Store;
  readonly #timeout: number;
  readonly #interval: number;
  readonly #context = captureContext();
  /** A lease stays here until its ending is answered, however long that waits behind other calls. */
  readonly #held = new Set<HeldLease<V>>();
  /** Set while any lease is held. It may outlast the last by one interval, in the background. */
  #cancelTimer: (() => void) | undefined;
  /** The partitions that have a renewal under way. One that does not answer holds up no other. */
  readonly #renewing = new Set<number>();
  /** Of each partition whose last renewal failed. */
  readonly #errors = new Map<number, unknown>();

  constructor(store: Store, timeout: number) {
    this.#store = store;
    this.#timeout = timeout;
    this.#interval = Math.min(timeout / RENEWALS_PER_TIMEOUT, MAX_INTERVAL);
  }

  add(lease: HeldLease<V>): void {
    this.#held.add(lease);
    if (!this.#cancelTimer) runInContext(this.#context, () => this.#setTimer());
  }

  has(lease: HeldLease<V>): boolean {
    return this.#held.has(lease);
  }

  remove(lease: HeldLease<V>): void {
    this.#held.delete(lease);
  }

  /** Those of the claims that are not held here. */
  others<C extends Claim>(claims: readonly C[]): C[] {
    const held = new Set(Array.from(this.#held, ({ token, id }) => `${token} ${id}`));
    return claims.filter(({ token, id }) => !held.has(`${token} ${id}`));
  }

  /** Asks the store about an id's lease now, if it is held here. */
  refresh(id: string): void {
    const leases = [...this.#held].filter((lease) => lease.id === id);
    runInContext(this.#context, () => this.#renewByPartition(leases));
  }

  /** Loses every lease that is not being ended, and returns them. */
  close(): Claim[] {
    const leases = [...this.#held].filter((lease) => !lease.isEnding);
    this.#held.clear();
    this.#cancelTimer?.();
    for (const lease of leases) lease.lose('its queue was closed');
    return leases;
  }

  #setTimer(): void {
    this.#cancelTimer = systemClock.setTimer(() => this.#tick(), this.#interval, true);
  }

  #tick(): void {
    this.#cancelTimer = undefined;
    const now = systemClock.now();
    for (const lease of this.#held) {
      // A process that was only paused asks first: its lease may well be intact.
      if (!lease.renewalPending || lease.safeUntil > now + this.#interval) continue;
      this.#lose(
        lease,
        'it could not be renewed in time',
        this.#errors.get(this.#partition(lease)),
      );
    }
    if (this.#held.size === 0) return;
    this.#setTimer();
    for (const lease of this.#held) lease.renewalPending = true;
    this.#renewByPartition(this.#held);
  }

  #partition(lease: Claim): number {
    return this.#store.partitionOf?.(lease.id) ?? 0;
  }

  #renewByPartition(leases: Iterable<HeldLease<V>>): void {
    const groups = new Map<number, HeldLease<V>[]>();
    for (const lease of leases) {
      const partition = this.#partition(lease);
      if (this.#renewing.has(partition)) continue;
      const group = groups.get(partition);
      if (group) group.push(lease);
      else groups.set(partition, [lease]);
    }
    for (const [partition, group] of groups) void this.#renew(partition, group);
  }

  async #renew(partition: number, leases: HeldLease<V>[]): Promise<void> {
    this.#renewing.add(partition);
    const asked = systemClock.now();
    try {
      const outcomes = await this.#store.renew(leases);
      this.#errors.delete(partition);
      for (const [i, lease] of leases.entries()) {
        if (outcomes[i] === 'lost') {
          this.#lose(lease, 'it expired');
          continue;
        }
        lease.safeUntil = asked + this.#timeout;
        lease.renewalPending = false;
        if (outcomes[i] === 'cancelled' && this.has(lease) && !lease.isEnding) lease.cancel();
      }
    } catch (error) {
      this.#errors.set(partition, error);
    }
    this.#renewing.delete(partition);
  }

  /** The holder of a lease that is being ended learns its fate from that call. */
  #lose(lease: HeldLease<V>, why: string, cause?: unknown): void {
    if (this.#held.delete(lease) && !lease.isEnding) lease.lose(why, cause);
  }
}
