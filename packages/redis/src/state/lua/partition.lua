-- Starts every script: checks the format of one partition, and reads all that describes it. It
-- touches each key, so that one of another type fails the script before its first write.
local META, LOG, INDEX, DELETIONS = unpack(KEYS)
local FORMAT = '1'
local PAGE_BYTES = 2097152

local call = redis.call
local request = cjson.decode(ARGV[1])

-- Lua's own conversion keeps only 14 digits.
local function text(number)
  return string.format('%d', number)
end

local function whole(digits)
  return digits and #digits <= 16 and string.find(digits, '^%d+$') and tonumber(digits) or nil
end

-- `sources` has the record of each source by its id, and `meta` every other field.
local meta, sources = {}, {}
local fields = call('HGETALL', META)
for i = 1, #fields, 2 do
  local id = string.match(fields[i], '^source:(.*)')
  if id then sources[id] = fields[i + 1] else meta[fields[i]] = fields[i + 1] end
end

if #fields == 0 then
  if request.mustExist then return false end
elseif not meta.format then
  return redis.error_reply('KEYQFORMAT its keys hold data without a keyq format')
elseif meta.format ~= FORMAT then
  return redis.error_reply('KEYQFORMAT it has format ' .. meta.format .. ', and this keyq reads ' .. FORMAT)
elseif tonumber(meta.partitions) ~= request.partitions then
  return redis.error_reply('KEYQFORMAT partitions must be ' .. tostring(meta.partitions)
    .. ', as when it was made, got ' .. request.partitions)
end

local head, checksum, largest = whole(meta.head), whole(meta.checksum), whole(meta.largest)
local keys, deleted = whole(meta.keys), whole(meta.deleted)
local logged, indexed, listed = call('ZCARD', LOG), call('HLEN', INDEX), call('ZCARD', DELETIONS)
-- Eviction takes one Redis key and leaves the others. What is left then counts as nothing.
local isIntact = head and checksum and largest and indexed == keys and listed == deleted
  and logged == keys + deleted

local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

-- Gives nil for damaged text.
local function parseSource(record)
  local generation, nonce, serial, alive, claimed, swept, state, name =
    string.match(record or '', '^(%d+) (%d+) (%d+) (%d+) (%d+) (%d+) (%a+) (.*)')
  return generation and {
    generation = tonumber(generation), nonce = tonumber(nonce), serial = tonumber(serial),
    alive = tonumber(alive), claimed = tonumber(claimed), swept = tonumber(swept),
    state = state, name = name,
  }
end

-- Up to `max` members from a rank on. It asks for no more at a time than could fit in the page.
local function page(key, rank, max)
  local members, count, bytes = {}, 0, 0
  while count < max and bytes < PAGE_BYTES do
    local wanted = math.min(max - count, math.ceil((PAGE_BYTES - bytes) / math.max(largest, 1)))
    local chunk = call('ZRANGE', key, text(rank + count), text(rank + count + wanted - 1))
    if count == 0 and (#chunk < wanted or wanted == max) then return chunk end
    for i = 1, #chunk do
      members[count + i] = chunk[i]
      bytes = bytes + #chunk[i]
    end
    count = count + #chunk
    if #chunk < wanted then break end
  end
  return members
end
