import { KeyedIndex } from '@keyq/keyed-index';
import { counted } from './wording.ts';

const MAX_KEYS = 1_000_000;
const MAX_CHARACTERS = 64 * 2 ** 20;

/** Counts distinct keys exactly up to a limit, and from there on holds no memory. */
export class KeyCount {
  #keys: KeyedIndex<string, true> | undefined = new KeyedIndex();
  #count = 0;
  #characters = 0;

  add(key: string): void {
    if (!this.#keys?.set(key, true)) return;
    this.#characters += key.length;
    if (this.#count < MAX_KEYS && this.#characters <= MAX_CHARACTERS) this.#count++;
    else this.#keys = undefined;
  }

  toString(): string {
    return `${this.#keys ? '' : 'over '}${counted(this.#count, 'key')}`;
  }
}
