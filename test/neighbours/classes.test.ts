import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { reactive, ref } from 'vue';
import { cases } from './cases.mjs';
import { classNames, loadKeyq, PACKAGES } from './entry-points.mjs';
import { openPlaces } from './places.ts';

const require = createRequire(import.meta.url);
const { folder, url } = await openPlaces('Redis under Vue and with two copies');

/** Installs the built packages again, as a second version in a user's node_modules would be. */
function secondCopy(): string {
  const modules = join(folder, 'node_modules');
  for (const name of readdirSync(PACKAGES)) {
    for (const part of ['package.json', 'dist']) {
      const from = join(PACKAGES, name, part);
      if (existsSync(from)) cpSync(from, join(modules, '@keyq', name, part), { recursive: true });
    }
    const own = join(PACKAGES, name, 'node_modules');
    for (const dependency of existsSync(own) ? readdirSync(own) : []) {
      const link = join(modules, dependency);
      if (!existsSync(link)) symlinkSync(join(own, dependency), link, 'junction');
    }
  }
  return join(modules, '@keyq');
}

const keyq = await loadKeyq(require);
const other = await loadKeyq(require, secondCopy());
const { errors, others } = classNames(keyq);

it('has a case in cases.mjs for every exported class', () => {
  expect(others.filter((name) => !cases[name])).toEqual([]);
  expect(errors).toEqual(expect.arrayContaining(['ClosedError', 'TimeoutError']));
  expect([...errors, ...others].filter((name) => keyq[name] === other[name])).toEqual([]);
});

describe.each(others.filter((name) => cases[name] && (url || !cases[name].needsRedis)))(
  '%s',
  (name) => {
    const { create, use, wait, close } = cases[name];

    async function open(Class) {
      const object = await create(Class, { keyq, url, path: join(folder, `${Math.random()}.db`) });
      onTestFinished(() => close?.(object));
      return object;
    }

    it("works in Vue's ref and reactive, as does what it hands out", async () => {
      const object = await open(keyq[name]);
      for (const hold of [(value) => ref(value).value, (value) => reactive({ value }).value]) {
        await use(hold(object), { ...keyq, hold });
      }
    });

    it('works with the classes and functions of another copy', async () => {
      const object = await open(other[name]);
      await use(object, keyq);
      const error = await wait?.(object, 1);
      if (error) expect(error).toBeInstanceOf(keyq.TimeoutError);
    });
  },
);

describe.each(errors)('%s', (name) => {
  const make = (Class) => new Class('why');
  const subclassOf = (Class) =>
    class extends Class {
      name = 'Mine';
    };

  it('is an instance of the same class in another copy, and of no other', () => {
    expect(errors.filter((each) => make(other[name]) instanceof keyq[each])).toEqual([name]);
    expect(make(subclassOf(other[name])) instanceof keyq[name]).toBe(true);
  });

  it('keeps a subclass exact, and takes nothing else for itself', () => {
    const Subclass = subclassOf(keyq[name]);
    const { code } = make(keyq[name]);
    const values = [Subclass, keyq[name], other[name]].map(make);
    expect(values.map((value) => value instanceof Subclass)).toEqual([true, false, false]);
    const lookalikes = [
      null,
      undefined,
      code,
      { name, code },
      Object.assign(new Error(), { code }),
    ];
    expect(lookalikes.filter((value) => value instanceof keyq[name])).toEqual([]);
  });

  it("stays itself in Vue's ref", () => {
    const error = make(keyq[name]);
    expect(ref(error).value).toBe(error);
  });
});

it("gives select the error of another copy's queue", async () => {
  const [failed, busy] = [new other.UnboundedBuffer(), new keyq.UnboundedBuffer()];
  busy.push(1);
  failed.fail('why');
  await expect(keyq.select([busy, failed])).rejects.toBe('why');
});
