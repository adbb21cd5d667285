import { Endpoint } from './endpoint.ts';
import { tooFewReplicas } from './errors.ts';
import type { Dial, Link } from './link.ts';
import { ReplicaBarrier } from './replica-barrier.ts';
import type { Topology } from './topology/topology.ts';
import type { ScriptCall, Send } from './transport.ts';

/** Where no one tells of a failover, a primary that has lost its replicas may be the old one. */
const SHORTAGES_PER_RECONNECT = 3;

/** The links to one primary: one for plain calls, and one for each number of replicas in use. */
export class Primary {
  readonly address: string;
  readonly dial: Dial;
  isClosed = false;
  readonly #topology: Topology;
  readonly #endpoints = new Map<number, Endpoint>();
  readonly #barriers = new WeakMap<Link, ReplicaBarrier>();

  constructor(address: string, dial: Dial, topology: Topology) {
    this.address = address;
    this.dial = dial;
    this.#topology = topology;
  }

  get isConnected(): boolean {
    return [...this.#endpoints.values()].some(({ isReady }) => isReady);
  }

  /** `isAsking` is for a slot that is moving to this node. */
  async send(call: ScriptCall, send: Send, isAsking = false): Promise<unknown> {
    const link = await this.#endpoint(call.replicas).open();
    const write = (): Promise<unknown> =>
      link.send((redis) => {
        call.throwIfOver();
        this.#topology.checkPrimary?.(this.address);
        if (isAsking) redis.asking().catch(() => {});
        return send(redis);
      }, call.size);
    return call.replicas === 0 ? write() : this.#barrier(link, call.replicas).write(call, write);
  }

  async info(sections: string[]): Promise<string> {
    const link = await this.#endpoint(0).open();
    return link.send((redis) => redis.info(...sections));
  }

  /** Drops the link for plain calls, whose socket may be dead without the system knowing. */
  reset(): void {
    this.#endpoints.get(0)?.reset();
  }

  close(reason: unknown): void {
    this.isClosed = true;
    for (const endpoint of this.#endpoints.values()) endpoint.close(reason);
  }

  #endpoint(replicas: number): Endpoint {
    if (this.isClosed) throw new Error('Connection is closed.');
    let endpoint = this.#endpoints.get(replicas);
    if (!endpoint) {
      endpoint = new Endpoint(this.dial, () => this.#topology.refresh());
      this.#endpoints.set(replicas, endpoint);
    }
    return endpoint;
  }

  #barrier(link: Link, replicas: number): ReplicaBarrier {
    let barrier = this.#barriers.get(link);
    if (!barrier) {
      barrier = new ReplicaBarrier(link, replicas, {
        catchUp: () => this.#topology.catchUp?.(),
        checkPrimary: () => this.#topology.checkPrimary?.(this.address),
        onShortage: (times) => {
          this.#topology.refresh();
          if (!this.#topology.isFixed || times < SHORTAGES_PER_RECONNECT) return;
          link.close(tooFewReplicas(`fewer than ${replicas} replicas answered`));
        },
      });
      this.#barriers.set(link, barrier);
    }
    return barrier;
  }
}
