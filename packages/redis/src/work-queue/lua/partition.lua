-- Starts every script: the keys of one partition, its format check, and what makes a call safe to
-- send twice. Redis does not undo a script that fails, so nothing here fails after a write.
local META, ENTRIES, PARKED, LINE, RANKED, DELAYED, LEASES, FAILURES, PERMITS, RECEIPTS = unpack(KEYS)
local FORMAT = '1'
local RECEIPT_LIFE = '3600000'

local call = redis.call
local rules = cjson.decode(ARGV[1])
local number = tonumber(ARGV[2])
local request = cjson.decode(ARGV[3])

local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

-- Lua's own conversion keeps only 14 digits.
local function text(value)
  return string.format('%.17g', value)
end

local stored = redis.pcall('HMGET', META,
  'format', 'partitions', 'serial', 'expiry', 'turn', 'turnEnds', 'work', 'room', 'idle')
if stored.err and not string.find(stored.err, 'WRONGTYPE') then return stored end
if not stored[1] then
  if call('EXISTS', unpack(KEYS, 1, 9)) > 0 then
    return redis.error_reply('KEYQFORMAT its keys hold data without a keyq format')
  end
  call('HSET', META, 'format', FORMAT, 'partitions', rules.partitions)
elseif stored[1] ~= FORMAT then
  return redis.error_reply('KEYQFORMAT it has format ' .. stored[1] .. ', and this keyq reads ' .. FORMAT)
elseif tonumber(stored[2]) ~= rules.partitions then
  return redis.error_reply('KEYQFORMAT partitions must be ' .. tostring(stored[2])
    .. ', as when it was made, got ' .. rules.partitions)
end

-- Numbers places and failures. It only grows.
local firstSerial = tonumber(stored[3]) or 0
local serial = firstSerial
-- No lease expires before this.
local expiry = tonumber(stored[4]) or math.huge
-- The topics on which some handle went away empty-handed, and has not been told of a change since.
local awaited = { work = stored[7], room = stored[8], idle = stored[9] }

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
end

-- Runs a transition unless this call has been here before. `transition` returns the reply and a
-- receipt, from which `replay` makes the reply again. A handle has one call of a kind under way.
local function once(kind, transition, replay)
  local receipt = call('HGET', RECEIPTS, kind)
  if receipt then
    local last, kept = cmsgpack.unpack(receipt)
    if last > number then return redis.error_reply('KEYQSTALE a later call has overtaken this one') end
    if last == number then return replay and replay(kept) or kept end
  end
  local reply, kept = transition()
  if serial ~= firstSerial then call('HSET', META, 'serial', text(serial)) end
  call('HSET', RECEIPTS, kind, cmsgpack.pack(number, kept or reply))
  call('PEXPIRE', RECEIPTS, RECEIPT_LIFE)
  return reply
end
