import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { KeyedIndex } from './keyed-index.ts';

const objects = [{}, {}, [], () => {}, Symbol('s')];
const key = fc.oneof(
  fc.integer({ min: -2, max: 20 }),
  fc.constantFrom('', '1', 'a', 'b', '__proto__', 'x'.repeat(70), 'y'.repeat(70)),
  // These agree in the characters that are hashed at first.
  fc.nat(9).map((n) => `${n}-the-same-long-ending`),
  fc.constantFrom(Number.NaN, -0, 0.5, 2 ** 40, Infinity, 1n, 2n ** 70n, null, undefined, true),
  fc.constantFrom(...objects),
  fc.constantFrom(0, 1, Number.NaN).map((time) => new Date(time)),
);
const action = fc.constantFrom(
  ...['set', 'set', 'set', 'set', 'set', 'unshift', 'unshift', 'delete', 'delete', 'shift'],
  ...['shift', 'append', 'seal', 'drain', 'unshiftSealed', 'rare'],
);

const same = (a, b) =>
  a instanceof Date && b instanceof Date ? Object.is(+a, +b) : [a].includes(b);

afterEach(() => vi.restoreAllMocks());

it('behaves as an array of entries under random commands', () =>
  checkProperty(
    fc.property(
      fc.double({ min: 0, max: 1, noNaN: true, maxExcluded: true }),
      fc.array(fc.tuple(action, key, fc.nat(6)), { maxLength: 250, size: 'max' }),
      (random, steps) => {
        vi.spyOn(Math, 'random').mockReturnValue(random);
        const index = new KeyedIndex();
        let model = [];
        const find = (key) => model.find((entry) => entry.open && same(entry.key, key));
        for (const [value, [action, key, count]] of steps.entries()) {
          const found = find(key);
          if (action === 'set') {
            expect(index.set(key, value)).toBe(!found);
            if (found) found.value = value;
            else model.push({ key, value, open: true });
          } else if (action === 'unshift' || action === 'unshiftSealed') {
            index.unshift(key, value, action !== 'unshift');
            model.unshift({ key, value, open: !found && action === 'unshift' });
          } else if (action === 'append') {
            index.append(key, value);
            model.push({ key, value, open: false });
          } else if (action === 'seal') {
            expect(index.seal(key)).toBe(!!found);
            if (found) found.open = false;
          } else if (action === 'delete') {
            expect(index.delete(key)).toBe(!!found);
            model = model.filter((entry) => entry !== found);
          } else if (action === 'shift') {
            const compare = model[0]?.key instanceof Date ? 'toEqual' : 'toBe';
            expect(index.peekKey())[compare](model[0]?.key);
            expect([index.peek(), index.shift()]).toEqual([model[0]?.value, model.shift()?.value]);
          } else if (action === 'drain') {
            expect(index.drain(count)).toEqual(model.splice(0, count).map((entry) => entry.value));
          } else if (count === 0) {
            index.clear();
            model = [];
          } else if (count < 3) {
            const open = model.filter((entry) => entry.open);
            expect(index.sealAll()).toEqual(open.map((entry) => entry.value));
            for (const entry of open) entry.open = false;
          }
          const actual = [index.size, index.has(key), index.get(key)];
          expect(actual).toEqual([model.length, !!find(key), find(key)?.value]);
          expect(model.every((entry) => index.get(entry.key) === find(entry.key)?.value)).toBe(
            true,
          );
        }
        const pairs = (entries) => entries.map((entry) => [entry.key, entry.value]);
        expect([...index]).toEqual(pairs(model));
        expect(index.entries(true)).toEqual(pairs(model.filter((entry) => !entry.open)));
      },
    ),
  ));
