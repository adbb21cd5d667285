import { systemClock } from '@keyq/async';
import type { HeldLease } from './lease.ts';
import type { Claim, Store } from './store.ts';

const RENEWALS_PER_TIMEOUT = 5;

/**
 * Renews the leases that a handle holds, and tells a holder when its lease is lost. One that cannot
 * be renewed is given up before the store could hand its key to another.
 */
export class LeaseRenewer<V> {
  readonly #store: Pick<Store, 'renew'>;
  readonly #timeout: number;
  readonly #interval: number;
  readonly #held = new Set<HeldLease<V>>();
  /** Set while any lease is held. It may outlast the last by one interval, in the background. */
  #cancelTimer: (() => void) | undefined;
  #renewing = false;
  #lastError: unknown;

  constructor(store: Pick<Store, 'renew'>, timeout: number) {
    this.#store = store;
    this.#timeout = timeout;
    this.#interval = timeout / RENEWALS_PER_TIMEOUT;
  }

  add(lease: HeldLease<V>): void {
    this.#held.add(lease);
    if (!this.#cancelTimer) this.#setTimer();
  }

  /** Stops renewing a lease. False if it had already ended. */
  remove(lease: HeldLease<V>): boolean {
    return this.#held.delete(lease);
  }

  /** Those of the claims that are not held here. */
  others<C extends Claim>(claims: readonly C[]): C[] {
    const held = new Set(Array.from(this.#held, ({ token, id }) => `${token} ${id}`));
    return claims.filter(({ token, id }) => !held.has(`${token} ${id}`));
  }

  /** Loses every lease, and returns them. */
  close(): Claim[] {
    const leases = [...this.#held];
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
      this.#held.delete(lease);
      lease.lose('it could not be renewed in time', this.#lastError);
    }
    if (this.#held.size === 0) return;
    this.#setTimer();
    for (const lease of this.#held) lease.renewalPending = true;
    if (!this.#renewing) void this.#renew([...this.#held], now);
  }

  async #renew(leases: HeldLease<V>[], asked: number): Promise<void> {
    this.#renewing = true;
    try {
      const kept = await this.#store.renew(leases);
      this.#lastError = undefined;
      for (const [i, lease] of leases.entries()) {
        if (kept[i]) {
          lease.safeUntil = asked + this.#timeout;
          lease.renewalPending = false;
        } else if (this.#held.delete(lease)) {
          lease.lose('it expired');
        }
      }
    } catch (error) {
      this.#lastError = error;
    }
    this.#renewing = false;
  }
}
