import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { toError } from './failure.ts';

it('copies an error from another realm', () => {
  const foreign = runInNewContext("Object.assign(new RangeError('far'), { code: 7 })");
  const error = toError(foreign);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'RangeError',
    message: 'far',
    stack: foreign.stack,
    code: 7,
  });
  expect(error.cause).toBe(foreign);
});

it('takes nothing from an object whose fields are not text', () => {
  const error = toError({ name: 1, message: 2, stack: 3 });
  const stack = expect.stringContaining('The job failed');
  expect(error).toMatchObject({ name: 'Error', message: 'The job failed', stack });
  expect(error).not.toHaveProperty('code');
});

it('keeps a primitive as the cause', () => {
  expect(toError(404)).toMatchObject({ message: '404', cause: 404 });
});
