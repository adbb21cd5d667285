-- Removes the receipts of a handle, whose name is the argument. The kinds are those of `transition.lua`.
local RECEIPTS, HANDLES = unpack(KEYS)
for _, kind in ipairs({ 'push', 'take', 'end', 'remove', 'retry' }) do
  redis.call('HDEL', RECEIPTS, ARGV[1] .. ' ' .. kind)
end
return redis.call('ZREM', HANDLES, ARGV[1])
