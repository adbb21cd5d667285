import { setRealTimer } from '@keyq/async/internal';

/** The stored text that a script needs merged, and the digest to send back with the result. */
export interface MergeInput {
  readonly digest: string;
  readonly texts: readonly string[];
}

export interface RoundResult {
  /** The script's letter for the item, or `undefined` if the item must be sent again. */
  outcome(index: number): string | undefined;
  mergeInput(index: number): MergeInput | undefined;
}

type Reply = [now: number, letters: string, mergeInputs: [number, string, ...string[]][]];

/** The first round learns the stored text, so this is two races lost. */
const ROUNDS_BEFORE_TURN = 3;

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => void setRealTimer(resolve, ms));
}

/** The calls of one script that it takes to settle some items. `merging.lua` is the other side. */
export class MergeRounds {
  readonly #send: (request: object) => Promise<unknown>;
  #unsettledRounds = 0;
  #since: number | undefined;

  constructor(send: (request: object) => Promise<unknown>) {
    this.#send = send;
  }

  /**
   * Leaves a contended key to its winner for 10 to 20 ms, and then asks for the turn. Each of
   * the winner's merges takes one round trip meanwhile, where in a race most would be wasted.
   */
  async backOff(): Promise<void> {
    if (this.#unsettledRounds >= ROUNDS_BEFORE_TURN) return;
    this.#unsettledRounds = ROUNDS_BEFORE_TURN;
    await sleep(10 + 10 * Math.random());
  }

  async next(request: object): Promise<RoundResult> {
    const since = this.#unsettledRounds >= ROUNDS_BEFORE_TURN ? this.#since : undefined;
    const [now, letters, list] = (await this.#send({ ...request, since })) as Reply;
    const settled = !/[cy]/.test(letters);
    this.#unsettledRounds = settled ? 0 : this.#unsettledRounds + 1;
    this.#since = settled ? undefined : (this.#since ?? Number(now));
    if (letters.includes('y')) await sleep(1);
    const mergeInputs = new Map(
      list.map(([at, digest, ...texts]) => [Number(at), { digest, texts }]),
    );
    return {
      outcome: (index) => (settled || !'cy'.includes(letters[index]!) ? letters[index] : undefined),
      mergeInput: (index) => mergeInputs.get(index),
    };
  }
}
