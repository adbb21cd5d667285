import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('./wall-clock.c', import.meta.url));

/** The wall clock of the processes that are started with `env`. The machine's own is never set. */
export class WallClock {
  /** How many milliseconds it is ahead of the machine's. */
  offset = 0;
  #file;

  constructor(folder) {
    const library = join(folder, 'wall-clock.so');
    execFileSync('cc', ['-shared', '-fPIC', '-o', library, SOURCE]);
    this.#file = join(folder, 'wall-clock');
    writeFileSync(this.#file, new BigInt64Array(1));
    this.env = { LD_PRELOAD: library, KEYQ_SOAK_CLOCK: this.#file };
  }

  step(milliseconds) {
    this.offset += milliseconds;
    writeFileSync(this.#file, BigInt64Array.of(BigInt(this.offset)), { flag: 'r+' });
  }
}
