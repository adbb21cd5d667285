// All of this is part of state format 1, which docs/state-format.md describes.

/** What a partition knows of one source. */
export interface SourceRecord {
  readonly id: string;
  readonly name: string;
  /** With `nonce`, names a publisher. The higher one has replaced the lower. */
  readonly generation: number;
  readonly nonce: number;
  /** The last of that publisher's calls that changed anything. */
  readonly serial: number;
  /** The server's time at its last call. */
  readonly alive: number;
  /** The head of the log when it began to write all its keys. */
  readonly claimed: number;
  /** It has written them all, and deleted the others. */
  readonly isComplete: boolean;
  /** It has closed with no keys. */
  readonly isRetired: boolean;
}

const SOURCE = /^(.{8})(\d+) (\d+) (\d+) (\d+) (\d+) \d+ ([a-z]+) (".*")$/s;

/** From a source's id followed by its record. `undefined` if that is damaged. */
export function parseSource(text: string): SourceRecord | undefined {
  const [, id, generation, nonce, serial, alive, claimed, state, name] = SOURCE.exec(text) ?? [];
  try {
    return {
      id: id!,
      name: JSON.parse(name!) as string,
      generation: Number(generation),
      nonce: Number(nonce),
      serial: Number(serial),
      alive: Number(alive),
      claimed: Number(claimed),
      isComplete: state !== 'partial',
      isRetired: state === 'retired',
    };
  } catch {
    return undefined;
  }
}
