-- Starts every script: the keys of one partition, its format check, and its time.
local META, ENTRIES, PARKED, LINE, RANKED, DELAYED, LEASES, FAILURES, PERMITS,
  LAST_RUNS, FAILED_IDS, RECEIPTS, HANDLES = unpack(KEYS)
local FORMAT, MINOR = '1', '1'

local call = redis.call
local rules = cjson.decode(ARGV[1])
local request = cjson.decode(ARGV[3])

-- Lua's own conversion keeps only 14 digits.
local function text(value)
  return string.format('%.17g', value)
end

local stored = redis.pcall('HMGET', META, 'format', 'partitions', 'serial', 'expiry', 'turn', 'turnEnds',
  'work', 'room', 'idle', 'drained', 'clock', 'offset', 'merges', 'minor')
if stored.err and not string.find(stored.err, 'WRONGTYPE') then return stored end
if not stored[1] then
  if call('EXISTS', unpack(KEYS, 1, 9)) > 0 then
    return redis.error_reply('KEYQFORMAT its keys hold data without a keyq format')
  end
  if request.mustExist then return false end
  call('HSET', META, 'format', FORMAT, 'partitions', rules.partitions)
elseif stored[1] ~= FORMAT then
  return redis.error_reply('KEYQFORMAT it has format ' .. stored[1] .. ', and this keyq reads ' .. FORMAT)
elseif tonumber(stored[2]) ~= rules.partitions then
  return redis.error_reply('KEYQFORMAT partitions must be ' .. tostring(stored[2])
    .. ', as when it was made, got ' .. rules.partitions)
end

-- The partition's time is the server's, except that it does not go back. A step back would hold
-- every delay, lease and permit for that much longer, so it is added to an offset.
local CLOCK_TOLERANCE = 1000
local time = call('TIME')
local wall = time[1] * 1000 + math.floor(time[2] / 1000)
local savedClock, savedOffset = tonumber(stored[11]) or 0, tonumber(stored[12]) or 0
local offset = savedOffset
if wall + offset < savedClock - CLOCK_TOLERANCE then offset = savedClock - wall end
if offset ~= 0 and call('EXISTS', ENTRIES, FAILURES, PERMITS) == 0 then offset = 0 end
local now = wall + offset
