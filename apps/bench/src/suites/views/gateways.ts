import { Broadcast, type Change, ConflatingQueue, type View } from '@keyq/conflating-queue';
import type { Update } from '../../feeds.ts';
import { key } from '../streams/updates.ts';

/** What the clients have received. The order among keys is free, so the checksum ignores it. */
export interface Tally {
  deliveries: number;
  sum: number;
}

export interface Client {
  /** Takes what waits. */
  drain(tally: Tally): void;
  /** Takes each batch as soon as there is one, for ever. */
  follow(tally: Tally): Promise<void>;
}

/** One way to send each client the keys on its watchlist, starting with their current states. */
export interface Gateway {
  push(update: Update): unknown;
  join(keys: unknown[]): Client;
}

function countUpdates(updates: Update[], tally: Tally): void {
  for (let i = 0; i < updates.length; i++) tally.sum = (tally.sum + updates[i]!.seq) | 0;
  tally.deliveries += updates.length;
}

function countChanges(changes: Change<unknown, Update>[], tally: Tally): void {
  for (let i = 0; i < changes.length; i++) {
    const change = changes[i]!;
    if (change.type === 'set') tally.sum = (tally.sum + change.value.seq) | 0;
    else if (change.type === 'patch') tally.sum = (tally.sum + change.fields.seq!) | 0;
    else continue;
    tally.deliveries++;
  }
}

export function views(patches: boolean): Gateway {
  const hub = new Broadcast({ key });
  const clientOf = (view: View<unknown, Update>): Client => ({
    drain: (tally) => countChanges(view.drain(), tally),
    async follow(tally) {
      for await (const changes of view.batches()) countChanges(changes, tally);
    },
  });
  return {
    push: (update) => hub.push(update),
    join: (keys) => clientOf(hub.watch({ keys, patches })),
  };
}

/** A Map from each key to the inboxes that want it, and one of current states for newcomers. */
function routed<I extends { push(update: Update): unknown }>(
  createInbox: () => I,
  clientOf: (inbox: I) => Client,
): Gateway {
  const states = new Map<unknown, Update>();
  const routes = new Map<unknown, I[]>();
  return {
    push(update) {
      states.set(update.key, update);
      const inboxes = routes.get(update.key);
      if (inboxes) for (let i = 0; i < inboxes.length; i++) inboxes[i]!.push(update);
    },
    join(keys) {
      const inbox = createInbox();
      for (const id of keys) {
        if (!routes.has(id)) routes.set(id, []);
        routes.get(id)!.push(inbox);
        if (states.has(id)) inbox.push(states.get(id)!);
      }
      return clientOf(inbox);
    },
  };
}

export const queueEach = (): Gateway =>
  routed(
    () => new ConflatingQueue({ key }),
    (queue) => ({
      drain: (tally) => countUpdates(queue.drain(), tally),
      async follow(tally) {
        for await (const updates of queue.batches()) countUpdates(updates, tally);
      },
    }),
  );

/** The least that works: no closing, cancelling, second consumer or deletion. */
class MapInbox {
  readonly #waiting = new Map<unknown, Update>();
  #wake: (() => void) | undefined;

  push(update: Update): void {
    this.#waiting.set(update.key, update);
    this.#wake?.();
    this.#wake = undefined;
  }

  drain(tally: Tally): void {
    if (this.#waiting.size === 0) return;
    countUpdates([...this.#waiting.values()], tally);
    this.#waiting.clear();
  }

  async follow(tally: Tally): Promise<void> {
    for (;;) {
      this.drain(tally);
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}

export const mapEach = (): Gateway =>
  routed(
    () => new MapInbox(),
    (inbox) => inbox,
  );
