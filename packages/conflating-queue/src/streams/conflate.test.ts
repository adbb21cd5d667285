import { PassThrough } from 'node:stream';
import { ManualClock } from '@keyq/testing/manual-clock';
import { collect, observe, settle } from '@keyq/testing/promises';
import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ConflateStream, conflate } from '../index.ts';

const key = (text) => text[0];

/** A web stream that the test feeds. */
function feed() {
  const cancel = vi.fn();
  let input: ReadableStreamDefaultController;
  const stream = new ReadableStream({ start: (controller) => (input = controller), cancel });
  const send = async (...items) => {
    for (const item of items) input.enqueue(item);
    await settle();
  };
  return { stream, input, send, cancel };
}

describe.each([
  ['conflate', conflate],
  ['ConflateStream', (source, options) => source.pipeThrough(new ConflateStream(options))],
])('%s', (_, wrap) => {
  it('delivers what a map would, then the end or the error, however reads and writes mix', () =>
    checkProperty(
      fc.asyncProperty(
        fc.array(fc.constantFrom('a', 'b', 'c', 'read', 'read'), { maxLength: 30 }),
        fc.boolean(),
        async (steps, fails) => {
          const { stream, input, send } = feed();
          const merge = (older, newer) => `${older} ${newer}`;
          const iterator = wrap(stream, { key, merge })[Symbol.asyncIterator]();
          const model = new Map();
          for (const [i, step] of steps.entries()) {
            if (step !== 'read') {
              model.set(step, model.has(step) ? merge(model.get(step), step + i) : step + i);
              await send(step + i);
            } else if (model.size > 0) {
              const [[oldest, value]] = model;
              model.delete(oldest);
              expect((await iterator.next()).value).toBe(value);
            }
          }
          if (fails) input.error('broke');
          else input.close();
          await settle();
          for (const value of model.values()) expect((await iterator.next()).value).toBe(value);
          if (fails) await expect(iterator.next()).rejects.toBe('broke');
          expect((await iterator.next()).done).toBe(true);
        },
      ),
    ));

  it('stops a silent source when the consumer leaves', async () => {
    const { stream, send, cancel } = feed();
    await send('a1', 'b1');
    for await (const _ of wrap(stream, { key })) break;
    await settle();
    expect(cancel).toHaveBeenCalledOnce();
  });

  it('stops the source when `key` throws, and throws that after the items before', async () => {
    const { stream, send, cancel } = feed();
    const iterator = wrap(stream, { key })[Symbol.asyncIterator]();
    await send('a1', null, 'b1');
    expect(cancel).toHaveBeenCalledOnce();
    expect((await iterator.next()).value).toBe('a1');
    await expect(iterator.next()).rejects.toThrow(TypeError);
  });

  it('holds the source back at capacity, and loses nothing', async () => {
    const { stream, input, send } = feed();
    const output = wrap(stream, { key, capacity: 1 });
    await send('a1', 'a2', 'b1', 'c1', 'd1', 'e1');
    expect(input.desiredSize).toBeLessThan(0);
    input.close();
    expect(await collect(output)).toEqual(['a2', 'b1', 'c1', 'd1', 'e1']);
  });

  it('stops a source that is held back', async () => {
    const { stream, send, cancel } = feed();
    const iterator = wrap(stream, { key, capacity: 1 })[Symbol.asyncIterator]();
    await send('a1', 'b1');
    await iterator.return();
    await settle();
    expect(cancel).toHaveBeenCalledOnce();
  });

  it.each([
    ['with room', { key }],
    ['full, and updated', { key, capacity: 1 }],
    ['full, and dropping', { key: () => undefined, capacity: 1, overflow: 'drop-oldest' }],
  ])('lets timers run beside a source that is always ready: %s', async (_, options) => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue('a') });
    const iterator = wrap(endless, options)[Symbol.asyncIterator]();
    await new Promise((resolve) => setTimeout(resolve));
    expect((await iterator.next()).value).toBe('a');
    await iterator.return();
  });

  it('carries falsy items', async () => {
    const falsy = [0, '', false, null, undefined, Number.NaN];
    const output = wrap(ReadableStream.from(falsy), { key: () => undefined });
    expect(await collect(output)).toEqual(falsy);
  });
});

describe('conflate', () => {
  it("runs a generator's cleanup when the consumer leaves", async () => {
    const cleanup = vi.fn();
    async function* source() {
      try {
        for (;;) yield await settle().then(() => 'a');
      } finally {
        cleanup();
      }
    }
    for await (const _ of conflate(source(), { key })) break;
    await vi.waitFor(() => expect(cleanup).toHaveBeenCalledOnce(), 30_000);
  });

  it('destroys a silent Node stream, and ends a waiting loop, at cancel', async () => {
    const source = new PassThrough({ objectMode: true });
    const output = conflate(source, { key });
    const loop = collect(output);
    output.cancel();
    expect([source.destroyed, await loop]).toEqual([true, []]);
  });

  it('gives batches by interval, and stops the source on abort', async () => {
    const { stream, send, cancel } = feed();
    const [clock, controller] = [new ManualClock(), new AbortController()];
    const output = conflate(stream, { key, clock });
    const batches = output.batches({ interval: 10, signal: controller.signal });
    const iterator = batches[Symbol.asyncIterator]();
    await send('a1');
    await iterator.next();
    const second = observe(iterator.next());
    await send('a2', 'b1', 'a3');
    expect([second.state, output.size, output.stats.conflated]).toEqual(['pending', 2, 1]);
    await clock.advance(10);
    expect(second.value.value).toEqual(['a3', 'b1']);
    controller.abort('why');
    await expect(iterator.next()).rejects.toBe('why');
    expect(cancel).toHaveBeenCalledOnce();
  });

  it('refuses bad arguments before it touches the source', () => {
    const { stream } = feed();
    expect(() => conflate([], { key })).toThrow('source must be an async iterable');
    expect(() => conflate(stream, {})).toThrow('key must be a function');
    expect(stream.locked).toBe(false);
  });
});

describe('what conflate does to its source', () => {
  /** An iterable that is no stream, though it has a `destroy`. */
  function source(next) {
    const iterator = { next, return: vi.fn() };
    return { iterator, destroy: vi.fn(), [Symbol.asyncIterator]: () => iterator };
  }

  it('returns its iterator at cancel, and calls nothing else', () => {
    const silent = source(() => new Promise(() => {}));
    conflate(silent, { key }).cancel();
    expect([silent.iterator.return.mock.calls, silent.destroy.mock.calls]).toEqual([[[]], []]);
  });

  it('does not return an iterator that has failed', async () => {
    const failing = source(() => Promise.reject('broke'));
    await expect(collect(conflate(failing, { key }))).rejects.toBe('broke');
    expect(failing.iterator.return).not.toHaveBeenCalled();
  });

  it('reads a web stream that is not iterable, as in Safari', async () => {
    const { stream, send } = feed();
    const iterator = conflate({ getReader: () => stream.getReader() }, { key })[
      Symbol.asyncIterator
    ]();
    await send('a1');
    expect(await iterator[Symbol.asyncIterator]().next()).toEqual({ value: 'a1', done: false });
  });

  it('refuses anything else', () => {
    expect(() => conflate([], { key })).toThrow('Cannot conflate: source must be an async');
  });
});

describe('ConflateStream', () => {
  it('shows its size and counts', async () => {
    const stream = new ConflateStream({ key });
    const writer = stream.writable.getWriter();
    for (const item of ['a1', 'a2', 'b1']) await writer.write(item);
    expect([stream.size, stream.stats.conflated]).toEqual([2, 1]);
  });

  it("ends a write that waits for room quietly, and gives later ones the reader's reason", async () => {
    const { readable, writable } = new ConflateStream({ key, capacity: 1 });
    const writer = writable.getWriter();
    await writer.write('a1');
    const waiting = writer.write('b1');
    await settle();
    await readable.cancel('why');
    await expect(waiting).resolves.toBeUndefined();
    await expect(writer.write('c1')).rejects.toBe('why');
  });
});

it('tags a ConflateStream, which keeps Vue from wrapping it', () => {
  expect(String(new ConflateStream({ key: String }))).toBe('[object ConflateStream]');
});
