import { createHash } from 'node:crypto';
import type { MergeInput } from './merge-rounds.ts';

const MAX_IDS = 1000;
const MAX_LENGTH = 1024;

/**
 * What this handle last merged for some ids. A push that merges onto that takes one round trip and
 * not two, if the queued value is still the same. If it is not, the script asks as it would have.
 */
export class RecentValues {
  readonly #texts = new Map<string, string>();

  set(id: string, text: string): void {
    if (this.#texts.size === MAX_IDS) this.#texts.clear();
    if (text.length <= MAX_LENGTH) this.#texts.set(id, text);
  }

  take(id: string): MergeInput | undefined {
    const text = this.#texts.get(id);
    if (text === undefined) return undefined;
    this.#texts.delete(id);
    return { digest: createHash('sha1').update(text).digest('hex'), texts: [text] };
  }
}
