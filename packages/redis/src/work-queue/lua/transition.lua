-- What every script that writes shares. Redis does not undo a script that fails, so whatever could
-- make one fail is met before its first write: a key of another type here, a command that the ACL
-- refuses in the check that `scripts.ts` puts in front, and damaged text in the parsers.
local RECEIPT_LIFE = 3600000
local HANDLE_SAVED_EVERY = 60000
local CLOCK_SAVED_EVERY = 250
local RECEIPT_KINDS = { 'push', 'take', 'end', 'remove', 'retry' }

-- As of the start of the script.
local had = {
  [ENTRIES] = call('HLEN', ENTRIES), [LEASES] = call('HLEN', LEASES), [LINE] = call('ZCARD', LINE),
  [PARKED] = 0, [DELAYED] = 0, [FAILURES] = 0, [LAST_RUNS] = 0, [FAILED_IDS] = 0,
}
-- Most queues have none of these most of the time.
if call('EXISTS', PARKED, DELAYED, FAILURES, LAST_RUNS, FAILED_IDS, RANKED) > 0 then
  for _, key in ipairs({ PARKED, LAST_RUNS }) do had[key] = call('HLEN', key) end
  for _, key in ipairs({ DELAYED, FAILURES, FAILED_IDS, RANKED }) do had[key] = call('ZCARD', key) end
end
if rules.limit then call('LINDEX', PERMITS, '0') end

-- Numbers places and failures. It only grows.
local savedSerial = tonumber(stored[3]) or 0
local serial = savedSerial
-- No lease expires before this.
local expiry = tonumber(stored[4]) or math.huge
-- The topics on which some handle went away empty-handed, and has not been told of a change since.
local awaited = { work = stored[7], room = stored[8], idle = stored[9], drained = stored[10] }

local function await(topic)
  if not awaited[topic] then call('HSET', META, topic, '1') end
  awaited[topic] = true
end

local function announce(topic)
  if not awaited[topic] then return end
  awaited[topic] = false
  call('HDEL', META, topic)
  -- An ACL may forbid the channel. Handles then find the change at their next slow poll.
  redis.pcall('PUBLISH', rules.channel, topic .. ' ' .. rules.handle)
end

local function announceIfIdle()
  if awaited.idle and call('EXISTS', ENTRIES) == 0 then announce('idle') end
  if awaited.drained and call('EXISTS', LINE, LEASES) == 0 then announce('drained') end
end

-- To call at the end of a script that may have used a serial or stored a time.
local function save()
  if serial == savedSerial and offset == savedOffset and now - savedClock < CLOCK_SAVED_EVERY then return end
  call('HSET', META, 'serial', text(serial), 'clock', text(now), 'offset', text(offset))
  if not stored[14] then call('HSET', META, 'minor', MINOR) end
end

-- A receipt has no TTL, or a `volatile-*` policy could evict it. Each new handle instead removes
-- those of some that have long been silent.
local function dropOldReceipts()
  local handles = call('ZRANGE', HANDLES, '-inf', text(wall - RECEIPT_LIFE), 'BYSCORE', 'LIMIT', '0', '100')
  for _, handle in ipairs(handles) do
    for _, kind in ipairs(RECEIPT_KINDS) do call('HDEL', RECEIPTS, handle .. ' ' .. kind) end
    call('ZREM', HANDLES, handle)
  end
end

-- Runs a transition unless this call has been here before. `transition` returns the reply and a
-- receipt, from which `replay` makes the reply again. A handle has one call of a kind under way.
local function once(kind, transition, replay)
  local field, number = rules.handle .. ' ' .. kind, tonumber(ARGV[2])
  local receipt = call('HGET', RECEIPTS, field)
  local last, kept, savedAt, reply
  if receipt then last, kept, savedAt = cmsgpack.unpack(receipt) end
  local isSaved = savedAt and math.abs(wall - savedAt) < HANDLE_SAVED_EVERY
  -- Before the first write, since it may be of another type.
  if not isSaved then call('ZCARD', HANDLES) end
  if last and last > number then return redis.error_reply('KEYQSTALE a later call has overtaken this one') end
  if last == number then
    reply = replay and replay(kept) or kept
  else
    reply, kept = transition()
  end
  save()
  -- A replay writes too, so that waiting for the replicas covers the first run.
  call('HSET', RECEIPTS, field, cmsgpack.pack(number, kept or reply, isSaved and savedAt or wall))
  if not isSaved and call('ZADD', HANDLES, text(wall), rules.handle) == 1 then dropOldReceipts() end
  return reply
end
