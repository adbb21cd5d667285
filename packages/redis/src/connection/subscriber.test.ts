import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ownServer, sees, stateAt, until } from '../../test/states.ts';

it.skipIf(!hasRedis('the test of a refused subscription'))(
  'warns once of channels that the ACL forbids, and follows by polling',
  async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const server = await ownServer();
    await server.command('ACL SETUSER app on >secret ~keyq:* resetchannels +@all');
    const state = stateAt({ url: server.url });
    const url = server.url.replace('//', '//app:secret@');
    const followers = [state.follow({ url }), state.follow({ url })];
    await until(() => expect(warn).toHaveBeenCalled());
    state.publish({ a: 1 });
    for (const follower of followers) await sees(follower, { a: 1 });
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('NOPERM'), { type: 'KeyqWarning', code: 'KEYQ_REDIS_SUBSCRIBE' }],
    ]);
  },
);
