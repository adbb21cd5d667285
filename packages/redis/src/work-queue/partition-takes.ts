import { realNow, setRealTimer } from '@keyq/async/internal';
import type { Store, Taken } from '@keyq/durable';
import { UnavailableError } from '../connection/unavailable-error.ts';

/** How long a take that has entries in hand waits for the other partitions: at first, and at most. */
const MIN_TIMEOUT = 100;
const MAX_TIMEOUT = 1000;
/** How soon a take looks again while some partition is left out. */
const RECHECK = 250;

interface Partition {
  readonly store: Pick<Store, 'take'>;
  /** Is a take on its way? One that outlasts its caller keeps the partition out of later ones. */
  isAsked: boolean;
  /** Set from when it could not be reached until it answers again. */
  outage: unknown;
  /** Grows with its latency, so that a partition which is only slow is waited for. */
  timeout: number;
}

interface Round {
  readonly answers: Taken[];
  readonly errors: unknown[];
}

/** Takes from the partitions in turn. One that does not answer is left out until it does. */
export class PartitionTakes {
  readonly #partitions: Partition[];
  /** The partition that the next take starts with. */
  #next: number;

  constructor(stores: readonly Pick<Store, 'take'>[]) {
    this.#partitions = stores.map((store) => ({
      store,
      isAsked: false,
      outage: undefined,
      timeout: MIN_TIMEOUT,
    }));
    this.#next = Math.floor(Math.random() * stores.length);
  }

  /** Shares `max` among the partitions whose turn it is. If they are empty, it finds one that is not. */
  async take(max: number, token: string, onLate: (taken: Taken) => void): Promise<Taken> {
    const all = this.#partitions;
    const inTurn = [...all.slice(this.#next), ...all.slice(0, this.#next)];
    // With none to go on with, the caller waits for them all, as it would for a single server.
    const isAllDown = all.every(({ outage }) => outage);
    for (const each of inTurn) {
      if (each.outage && !each.isAsked && !isAllDown)
        this.#ask(each, 0, token).then(onLate, () => {});
    }
    const order = inTurn.filter(({ isAsked }) => !isAsked);

    const count = Math.min(max, order.length);
    const shares = order
      .slice(0, count)
      .map((each, i) => [each, Math.floor((max + i) / count)] as const);
    if (count > 0) this.#next = (all.indexOf(order[count - 1]!) + 1) % all.length;
    const round = await this.#askAll(shares, token, onLate);
    const entries = round.answers.flatMap((answer) => answer.entries);
    if (entries.length === 0) await this.#findWork(order.slice(count), token, onLate, round);

    const { answers, errors } = round;
    const refusal = errors.find((error) => !(error instanceof UnavailableError));
    if (entries.length === 0 && refusal) throw refusal;
    if (all.every(({ outage }) => outage)) throw errors[0] ?? all[0]!.outage;
    const isWhole = all.every(({ isAsked, outage }) => !isAsked && !outage);
    const wait = Math.min(isWhole ? Infinity : RECHECK, ...answers.map((answer) => answer.wait));
    return { entries, expired: answers.flatMap((answer) => answer.expired), wait };
  }

  async #findWork(
    partitions: Partition[],
    token: string,
    onLate: (taken: Taken) => void,
    round: Round,
  ): Promise<void> {
    const onAnswer = (partition: Partition, { wait }: Taken): void => {
      if (wait <= 0) this.#next = this.#partitions.indexOf(partition);
    };
    const { answers, errors } = await this.#askAll(
      partitions.map((each) => [each, 0]),
      token,
      onLate,
      onAnswer,
    );
    round.answers.push(...answers);
    round.errors.push(...errors);
  }

  /** Resolves when all have answered, or when the rest have been waited for long enough. */
  #askAll(
    shares: readonly (readonly [Partition, number])[],
    token: string,
    onLate: (taken: Taken) => void,
    onAnswer?: (partition: Partition, taken: Taken) => void,
  ): Promise<Round> {
    const round: Round = { answers: [], errors: [] };
    if (shares.length === 0) return Promise.resolve(round);
    return new Promise((resolve) => {
      let pending = shares.length;
      let isOver = false;
      let hasWork = false;
      const end = (): void => {
        isOver = true;
        cancelTimer();
        resolve(round);
      };
      let cancelTimer = setRealTimer(end, MAX_TIMEOUT);
      const receive = (partition: Partition, taken: Taken): void => {
        if (isOver) {
          onLate(taken);
          return;
        }
        round.answers.push(taken);
        onAnswer?.(partition, taken);
        if (hasWork || taken.wait > 0 || pending === 1) return;
        hasWork = true;
        cancelTimer();
        cancelTimer = setRealTimer(end, Math.max(...shares.map(([each]) => each.timeout)));
      };
      for (const [partition, count] of shares) {
        this.#ask(partition, count, token)
          .then(
            (taken) => receive(partition, taken),
            (error: unknown) => isOver || round.errors.push(error),
          )
          .then(() => --pending === 0 && end());
      }
    });
  }

  async #ask(partition: Partition, count: number, token: string): Promise<Taken> {
    const start = realNow();
    partition.isAsked = true;
    try {
      const taken = await partition.store.take(count, token);
      const latency = partition.outage ? 0 : realNow() - start;
      partition.timeout = Math.min(Math.max(2 * latency, MIN_TIMEOUT), MAX_TIMEOUT);
      partition.outage = undefined;
      return taken;
    } catch (error) {
      partition.outage = error instanceof UnavailableError ? error : undefined;
      throw error;
    } finally {
      partition.isAsked = false;
    }
  }
}
