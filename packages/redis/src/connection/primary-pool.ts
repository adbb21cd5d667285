import { isDemotion, kindOf } from './errors.ts';
import { hashSlot } from './hash-slot.ts';
import { Primary } from './primary.ts';
import { Subscriber } from './subscriber.ts';
import type { Topology } from './topology/topology.ts';
import type { ChannelListener, ScriptCall, Send, Transport } from './transport.ts';
import { UnavailableError } from './unavailable-error.ts';

/** keyq's own connections, to whichever servers a topology names. Each node fails alone. */
export class PrimaryPool implements Transport {
  readonly isCluster: boolean;
  readonly #topology: Topology;
  readonly #primaries = new Map<string, Primary>();
  readonly #subscriber = new Subscriber(() => this.#nextPrimary());
  /** In a cluster any node hears every message, so subscribers spread, and move on from a bad one. */
  #turn = Math.floor(Math.random() * 1000);
  #isClosed = false;

  constructor(topology: Topology) {
    this.isCluster = topology.redirect !== undefined;
    this.#topology = topology;
    topology.onChange = () => {
      const current = new Set(topology.primaries());
      for (const primary of this.#primaries.values()) {
        if (!current.has(primary.address))
          this.#drop(primary, new Error('The primary has changed'));
      }
    };
  }

  slotOf(key: string): number {
    return this.isCluster ? hashSlot(key) : 0;
  }

  isConnected(slot: number): boolean {
    return this.#known(slot)?.isConnected ?? false;
  }

  async send(call: ScriptCall, send: Send): Promise<unknown> {
    await this.#discover();
    const address = this.#topology.primaryOf(call.slot);
    if (!address) {
      this.#topology.refresh();
      throw new Error(`No node serves slot ${call.slot}`);
    }
    try {
      return await this.#sendTo(address, call, send, false);
    } catch (error) {
      const next = this.#topology.redirect?.(error, address);
      if (!next) throw error;
      return this.#sendTo(next.address, call, send, next.isAsking);
    }
  }

  sendIfIdle(call: ScriptCall, send: Send): Promise<unknown> {
    return this.send(call, send);
  }

  onTimeout(slot: number): void {
    this.#known(slot)?.reset();
  }

  info(...sections: string[]): Promise<string>[] {
    return this.#topology.primaries().map(async (address) => this.#at(address).info(sections));
  }

  subscribe(channel: string, listener: ChannelListener): () => void {
    return this.#subscriber.subscribe(channel, listener);
  }

  close(): void {
    this.#isClosed = true;
    this.#subscriber.close();
    this.#topology.close();
    for (const primary of this.#primaries.values()) {
      this.#drop(primary, new Error('Connection is closed.'));
    }
  }

  async #sendTo(
    address: string,
    call: ScriptCall,
    send: Send,
    isAsking: boolean,
  ): Promise<unknown> {
    const primary = this.#at(address);
    try {
      return await primary.send(call, send, isAsking);
    } catch (error) {
      // The same address may lead to the new primary by now.
      if (isDemotion(error)) this.#drop(primary, error);
      if (kindOf(error) === 'transient') this.#topology.refresh();
      throw error;
    }
  }

  #discover(): Promise<void> {
    this.#throwIfClosed();
    return this.#topology.discover();
  }

  async #nextPrimary(): Promise<Primary> {
    await this.#discover();
    const addresses = this.#topology.primaries();
    return this.#at(addresses[this.#turn++ % addresses.length]!);
  }

  #known(slot: number): Primary | undefined {
    return this.#primaries.get(this.#topology.primaryOf(slot)!);
  }

  #at(address: string): Primary {
    this.#throwIfClosed();
    let primary = this.#primaries.get(address);
    if (!primary) {
      const topology = this.#topology;
      primary = new Primary(address, (settings) => topology.dial(address, settings), topology);
      this.#primaries.set(address, primary);
    }
    return primary;
  }

  #drop(primary: Primary, reason: unknown): void {
    if (primary.isClosed) return;
    this.#primaries.delete(primary.address);
    primary.close(reason);
    this.#subscriber.checkPrimary();
  }

  #throwIfClosed(): void {
    if (this.#isClosed) throw new UnavailableError('the client has been closed');
  }
}
