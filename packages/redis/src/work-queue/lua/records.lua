-- The stored form of an entry, and the moves that transitions share.
-- `unpack` fails at about 8,000 values, so no list in any script has more than 1,000 entries.
local BATCH = 1000
local PLACE_LENGTH = 14

local function parse(record)
  local state, place, priority, due, deadline, failures, start =
    string.match(record, '^(%a) (%x+) (%S+) (%S+) (%S+) (%d+) ()')
  return {
    state = state, place = place, priority = tonumber(priority), due = tonumber(due),
    deadline = tonumber(deadline), failures = tonumber(failures), value = string.sub(record, start),
  }
end

-- The part of a record between its place and its value.
local function header(entry)
  return string.format(' %.17g %.17g %.17g %d ', entry.priority, entry.due, entry.deadline, entry.failures)
end

local function nextPlace()
  serial = serial + 1
  return string.format('%014x', serial)
end

local function read(key, id)
  local record = call('HGET', key, id)
  return record and parse(record)
end

local function write(key, id, entry)
  call('HSET', key, id, entry.state .. ' ' .. entry.place .. header(entry) .. entry.value)
end

local function park(id, entry)
  entry.state, entry.place, entry.failures = 'p', '0', 0
  write(PARKED, id, entry)
end

-- Puts an entry at the back of the line or among the delayed, or at `place` if one is given.
local function enqueue(id, entry, place)
  entry.place = place or nextPlace()
  entry.state = entry.due > now and 'd' or 'w'
  write(ENTRIES, id, entry)
  local member = entry.place .. id
  if entry.state == 'd' then
    call('ZADD', DELAYED, text(entry.due), member)
  else
    call('ZADD', LINE, text(0 - entry.priority), member)
    if entry.priority ~= 0 then call('ZADD', RANKED, '0', member) end
  end
end

local function unlist(id, entry)
  local member = entry.place .. id
  call('ZREM', entry.state == 'd' and DELAYED or LINE, member)
  if entry.priority ~= 0 then call('ZREM', RANKED, member) end
end

local function joinsLine(entry, next)
  return entry.state == 'd' and next.due <= now
end

-- Makes `next` the queued value of an id that has `entry`, which keeps its place in the line.
local function update(id, entry, next)
  next.failures = entry.failures
  if entry.due == next.due and entry.priority == next.priority then
    next.state, next.place = entry.state, entry.place
    write(ENTRIES, id, next)
  else
    unlist(id, entry)
    enqueue(id, next, not joinsLine(entry, next) and entry.place)
  end
end

local function promote()
  local members = call('ZRANGE', DELAYED, '-inf', text(now), 'BYSCORE', 'LIMIT', '0', BATCH)
  if #members == 0 then return end
  call('ZREMRANGEBYRANK', DELAYED, '0', #members - 1)
  for _, member in ipairs(members) do
    local id = string.sub(member, PLACE_LENGTH + 1)
    enqueue(id, read(ENTRIES, id))
  end
end

local function addFailure(id, entry, attempts, error)
  serial = serial + 1
  call('ZADD', FAILURES, text(serial),
    string.format('%.17g %.17g %d %.17g\n', serial, entry.priority, attempts, now)
    .. id .. '\n' .. error .. '\n' .. entry.value)
end
