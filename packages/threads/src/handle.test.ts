import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { OptimisticLock, ReentrantLock, SharedConflatingQueue, SharedDeque } from './index.ts';

const options = { keys: 1, fields: 1, capacity: 1 };
const classes = [SharedConflatingQueue, SharedDeque, ReentrantLock, OptimisticLock];

describe.each(classes.map((Shared) => [Shared.name, Shared]))('%s', (name, Shared) => {
  it('refuses a handle of another kind', () => {
    for (const Other of classes.filter((each) => each !== Shared)) {
      expect(() => Shared.attach(new Other(options).handle)).toThrow(
        new TypeError(`Cannot attach ${name}: handle must be of kind ${name}, got ${Other.name}`),
      );
    }
  });

  it('refuses what is no handle', () => {
    const shared = new Shared(options);
    const { handle } = shared;
    const wrong = [
      ...[undefined, null, 1, shared, handle.buffer, JSON.parse(JSON.stringify(handle))],
      { ...handle, buffer: new ArrayBuffer(handle.buffer.byteLength) },
      { ...handle, layout: 0 },
    ];
    for (const each of wrong) expect(() => Shared.attach(each)).toThrow(`Cannot attach ${name}`);
    expect(() => Shared.attach({ ...handle, buffer: new SharedArrayBuffer(8) })).toThrow('Cannot');
  });
});

it.each(['await import', 'require'])(
  'loads by %s without shared memory, and names the headers',
  (load) => {
    const script = `delete globalThis.SharedArrayBuffer; delete globalThis.Atomics;
    (async () => {
      const threads = ${load}('../dist/index.js');
      for (const name of ${JSON.stringify(classes.map(({ name }) => name))}) {
        try { new threads[name](${JSON.stringify(options)}) } catch (error) { console.log(error.message) }
        try { threads[name].attach({}) } catch (error) { console.log(error.message) }
      }
    })()`;
    const output = execFileSync(process.execPath, ['-e', script], { cwd: import.meta.dirname });
    const headers = /Opener-Policy: same-origin.*Embedder-Policy: require-corp/g;
    expect(String(output).match(headers)).toHaveLength(8);
  },
);
