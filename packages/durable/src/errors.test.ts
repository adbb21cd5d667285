import { TimeoutError } from '@keyq/async';
import { expect, it } from 'vitest';
import { decodeError, encodeError } from './error-encoding.ts';
import { DecodeError, FormatError, LeaseLostError } from './errors.ts';

const stored = (reason) => decodeError(encodeError(reason));

it.each([
  [new LeaseLostError('gone'), 'LeaseLostError', 'ERR_KEYQ_LEASE_LOST', 'gone'],
  [new DecodeError('bad'), 'DecodeError', 'ERR_KEYQ_DECODE', 'Cannot decode a stored value: bad'],
  [new TimeoutError(5), 'TimeoutError', 'ERR_KEYQ_TIMEOUT', 'Timed out after 5 ms'],
])('brings %s back as its class', (error, name, code, message) => {
  expect(stored(error)).toBeInstanceOf(error.constructor);
  expect(stored(error)).toMatchObject({ name, code, message, stack: error.stack });
});

it('brings any other error back as a plain one', () => {
  const error = stored(new FormatError('newer'));
  expect(Object.getPrototypeOf(error)).toBe(Error.prototype);
  expect(error).toMatchObject({ name: 'FormatError', code: 'ERR_KEYQ_FORMAT' });
  expect(decodeError('{"message":"bare"}')).toMatchObject({ name: 'Error', stack: undefined });
});

it('keeps a code that is a string or a number, and cuts long text', () => {
  const codes = [404, 'E'.repeat(20_000), 1n, {}];
  const kept = codes.map((code) => stored({ message: 'no', code }).code);
  expect(kept).toEqual([404, 'E'.repeat(16_384), undefined, undefined]);
  expect(stored('m'.repeat(20_000)).message).toHaveLength(16_384);
});

it('gives the cause of a DecodeError', () => {
  expect(new DecodeError('bad').cause).toBe('bad');
});

it('takes damaged text for the message', () => {
  expect(decodeError('{no').message).toBe('{no');
});

it.each([
  [LeaseLostError, 'ERR_KEYQ_LEASE_LOST'],
  [FormatError, 'ERR_KEYQ_FORMAT'],
  [DecodeError, 'ERR_KEYQ_DECODE'],
])('knows a %o of another copy by its name and code', (Class, code) => {
  const foreign = (name) => Object.assign(new Error('no'), { name, code });
  expect([foreign(Class.name) instanceof Class, foreign('Other') instanceof Class]).toEqual([
    true,
    false,
  ]);
});

it('says why a value could not be decoded', () => {
  expect(new DecodeError(new Error('bad')).message).toBe('Cannot decode a stored value: bad');
});
