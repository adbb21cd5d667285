/** For each command that takes more than a key, as many arguments as Redis wants to check it. */
const ARGUMENTS: Record<string, number> = {
  HDEL: 1,
  HEXISTS: 1,
  HGET: 1,
  HMGET: 1,
  LINDEX: 1,
  RPUSH: 1,
  ZREM: 1,
  HSET: 2,
  ZADD: 2,
  ZCOUNT: 2,
  ZRANGE: 2,
  ZREMRANGEBYRANK: 2,
  ZREMRANGEBYSCORE: 2,
};

/**
 * Lua that refuses the call unless the ACL allows every command of the script. `readFirst` need no
 * check: the script runs them before its first write.
 */
export function checkCommands(body: string, readFirst: readonly string[]): string {
  const used = new Set(
    Array.from(body.matchAll(/\bcall(?:With)?\('(\w+)'/g), ([, command]) => command!),
  );
  for (const command of readFirst) used.delete(command);
  return Array.from(used, (command) => {
    const check = `redis.acl_check_cmd('${command}', KEYS[1]${", '0'".repeat(ARGUMENTS[command] ?? 0)})`;
    return `if not ${check} then return redis.error_reply('NOPERM keyq needs the command ${command}') end`;
  }).join('\n');
}
