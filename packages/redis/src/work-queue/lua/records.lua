-- The stored form of an entry, and the moves that transitions share.
local PLACE_LENGTH = 14
-- In LAST_RUNS, marks an entry that its own last run asked for, until it is pushed.
local REPEAT = 'repeat'
local DAMAGED = '{"name":"DecodeError","code":"ERR_KEYQ_DECODE","message":"Cannot decode a stored entry: it is not in the format of keyq"}'

-- nil for text that is no record.
local function parse(record)
  local state, place, priority, due, deadline, failures, start =
    string.match(record, '^(%a) (%x+) (%S+) (%S+) (%S+) (%d+) ()')
  if not state or string.find(record, '\0', 1, true) then return nil end
  priority, due, deadline = tonumber(priority), tonumber(due), tonumber(deadline)
  if not (priority and due and deadline) or priority ~= priority or due ~= due then return nil end
  return {
    state = state, place = place, priority = priority, due = due,
    deadline = deadline, failures = tonumber(failures), value = string.sub(record, start),
  }
end

-- As `parse`, but damaged text moves to the failures, as a value that no codec is given.
local function load(key, id, record)
  local entry = record and parse(record)
  if entry or not record then return entry end
  addFailure(id, { priority = 0, value = '~s' .. record }, 0, DAMAGED)
  call('HDEL', key, id)
end

local function read(key, id)
  return load(key, id, call('HGET', key, id))
end

-- The part of a record between its place and its value.
local function header(entry)
  return string.format(' %.17g %.17g %.17g %d ', entry.priority, entry.due, entry.deadline, entry.failures)
end

local function nextPlace()
  serial = serial + 1
  return string.format('%014x', serial)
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

local function isRepeat(id)
  return had[LAST_RUNS] > 0 and call('HGET', LAST_RUNS, id) == REPEAT
end

-- Makes `next` the queued value of an id that has `entry`, which keeps its place in the line.
local function update(id, entry, next)
  next.failures = entry.failures
  if isRepeat(id) then call('HDEL', LAST_RUNS, id) end
  if entry.due == next.due and entry.priority == next.priority then
    next.state, next.place = entry.state, entry.place
    write(ENTRIES, id, next)
  else
    unlist(id, entry)
    enqueue(id, next, not joinsLine(entry, next) and entry.place)
  end
end

local function idsOf(members)
  local ids = {}
  for i = 1, #members do ids[i] = string.sub(members[i], PLACE_LENGTH + 1) end
  return ids
end

-- The entry that a member of LINE or DELAYED stands for. nil if its record is gone, or is a later one.
local function entryOf(member, id, record)
  local entry = load(ENTRIES, id, record)
  return entry and entry.place .. id == member and entry or nil
end

-- Moves delayed entries that are due to the line: a page of them, or only `quota` while more than a
-- page is due and a page is already waiting. True if there may be more.
local function promote(quota)
  if had[DELAYED] == 0 then return false end
  local due = call('ZCOUNT', DELAYED, '-inf', text(now))
  if due == 0 then return false end
  local isBehind = due > PAGE_ENTRIES and had[LINE] >= PAGE_ENTRIES
  local members = call('ZRANGE', DELAYED, '0', math.min(due, PAGE_ENTRIES, isBehind and quota or due) - 1)
  local ids = idsOf(members)
  local records = readPage(ENTRIES, ids)
  call('ZREMRANGEBYRANK', DELAYED, '0', #records - 1)
  -- Those of the default priority are written together.
  local fields, line, n = {}, {}, 0
  for i = 1, #records do
    local id, record = ids[i], records[i]
    local place, rest = string.match(record or '', '^d (%x+)() 0 [%d.]+ %S+ %d+ ')
    if place and place .. id == members[i] then
      place = nextPlace()
      fields[n + 1], fields[n + 2] = id, 'w ' .. place .. string.sub(record, rest)
      line[n + 1], line[n + 2] = '0', place .. id
      n = n + 2
    else
      local entry = entryOf(members[i], id, record)
      if entry then enqueue(id, entry) end
    end
  end
  if n > 0 then
    call('HSET', ENTRIES, unpack(fields))
    call('ZADD', LINE, unpack(line))
  end
  return #records < due
end
