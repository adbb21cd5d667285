import { realNow } from '@keyq/async/internal';
import { SLOTS } from '../hash-slot.ts';
import { Link } from '../link.ts';
import { parseAddress, type Topology, type Translate } from './topology.ts';

/** The least time between two readings of the slots. */
const REFRESH_INTERVAL = 250;
/** A node that has been silent for this many checks is given up. The next is asked after one. */
const MAX_SILENT_CHECKS = 10;

type NodeReply = [host: string | null, port: number];
type SlotsReply = [from: number, to: number, primary: NodeReply, ...replicas: NodeReply[]][];

export interface ClusterSettings {
  seeds(): string[];
  dial: Topology['dial'];
  translate: Translate;
}

/** The slots of a Redis Cluster, read from any node that answers. */
export class ClusterTopology implements Topology {
  readonly dial: Topology['dial'];
  onChange?: () => void;
  readonly #settings: ClusterSettings;
  /** Empty until the first reading. */
  #owners: (string | undefined)[] = [];
  /** Primaries and replicas, as of the last reading. */
  #nodes: string[] = [];
  readonly #asking = new Set<Link>();
  /** The reading under way, or else the last one. */
  #reading: Promise<void> | undefined;
  #nextReadingAt = 0;
  #isClosed = false;

  constructor(settings: ClusterSettings) {
    this.#settings = settings;
    this.dial = settings.dial;
  }

  async discover(): Promise<void> {
    if (this.#owners.length > 0) return;
    this.refresh();
    await this.#reading;
  }

  primaryOf(slot: number): string | undefined {
    return this.#owners[slot];
  }

  primaries(): string[] {
    return [...new Set(this.#owners)].filter((address) => address !== undefined);
  }

  refresh(): void {
    if (this.#isClosed || realNow() < this.#nextReadingAt) return;
    this.#nextReadingAt = Infinity;
    this.#reading = this.#read().finally(() => {
      this.#nextReadingAt = realNow() + REFRESH_INTERVAL;
      for (const link of this.#asking) link.close();
      this.#asking.clear();
    });
    this.#reading.catch(() => {});
  }

  redirect(error: unknown, from: string): { address: string; isAsking: boolean } | undefined {
    const match = /^(MOVED|ASK) (\d+) (\S*):(\d+)$/.exec((error as Error).message);
    if (!match) return undefined;
    const address = this.#addressOf([match[3]!, Number(match[4])], from);
    if (!address) return undefined;
    if (match[1] === 'MOVED') this.#owners[Number(match[2])] = address;
    return { address, isAsking: match[1] === 'ASK' };
  }

  close(): void {
    this.#isClosed = true;
    for (const link of this.#asking) link.close();
  }

  /** No host means that of the node that answered, and `?` that it is unknown. */
  #addressOf([host, port]: NodeReply, from: string): string | undefined {
    if (host === '?') return undefined;
    return this.#settings.translate(`${host || parseAddress(from).host}:${port}`);
  }

  /** Asks the nodes in random order: the next one whenever one fails or is slow. */
  #read(): Promise<void> {
    const left = [...new Set([...this.#nodes, ...this.#settings.seeds()])];
    return new Promise((resolve, reject) => {
      let unsettled = left.length;
      let reason: unknown = new Error('No node of the cluster is known');
      const askNext = (): void => {
        if (this.#isClosed) left.length = 0;
        if (unsettled === 0 || this.#isClosed) reject(reason);
        const [address] = left.splice(Math.floor(Math.random() * left.length), 1);
        if (!address) return;
        this.#ask(address, askNext).then(
          (reply) => {
            left.length = 0;
            this.#apply(reply, address);
            resolve();
          },
          (error: Error) => {
            // What a server said explains more than that another is down.
            if ((reason as Error).name !== 'ReplyError') reason = error;
            unsettled--;
            askNext();
          },
        );
      };
      askNext();
    });
  }

  async #ask(address: string, onSlow: () => void): Promise<SlotsReply> {
    const link = new Link((settings) => this.dial(address, settings));
    this.#asking.add(link);
    link.onSilence = (checks) => {
      if (checks === 1) onSlow();
      if (checks >= MAX_SILENT_CHECKS) link.close(new Error(`${address} does not answer`));
    };
    await link.ready;
    const reply = (await link.send((redis) => redis.cluster('SLOTS'))) as unknown as SlotsReply;
    if (reply.length === 0) throw new Error(`${address} knows of no slots`);
    return reply;
  }

  #apply(reply: SlotsReply, from: string): void {
    const nodes = new Set<string | undefined>();
    this.#owners = new Array(SLOTS).fill(undefined);
    for (const [first, last, ...servers] of reply) {
      const addresses = servers.map((server) => this.#addressOf(server, from));
      this.#owners.fill(addresses[0], Number(first), Number(last) + 1);
      for (const address of addresses) nodes.add(address);
    }
    this.#nodes = [...nodes].filter((address) => address !== undefined);
    this.onChange?.();
  }
}
