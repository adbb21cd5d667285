-- Changes to the log. An entry is `<stamp><source><id>\n<value>`, and a tombstone is an id alone.
local MODULUS = 4294967296
local MIN_TOMBSTONES = 10000
local MAX_PRUNED = 4000

local find, sub, tonumber = string.find, string.sub, tonumber

local function callWith(command, key, list)
  return #list > 0 and call(command, key, unpack(list)) or 0
end

-- A follower that has missed more deletions than there are keys may as well load everything.
local function pruneTombstones()
  local excess = deleted - math.max(keys, MIN_TOMBSTONES)
  if excess <= 0 then return end
  local ids = page(DELETIONS, 0, math.min(excess, MAX_PRUNED))
  callWith('ZREM', LOG, ids)
  deleted = deleted - callWith('ZREM', DELETIONS, ids)
end

-- Moves each key to the head of the log, but deletes none of another source. No id is there twice.
-- Returns the entries and tombstones that it logged. A damaged record of the index counts as none,
-- which leaves the counts wrong, and so has the partition rebuilt.
local function append(changes)
  if #changes == 0 then return changes end
  local ids = {}
  for i, change in ipairs(changes) do
    local newline = find(change, '\n', 17, true)
    ids[i] = newline and sub(change, 17, newline - 1) or change
  end
  local records = call('HMGET', INDEX, unpack(ids))
  local appended, scored, toIndex, created, removed, tombstones = {}, {}, {}, {}, {}, {}
  local count, indexCount = 0, 0
  for i, change in ipairs(changes) do
    local id, record = ids[i], records[i]
    local oldStamp = record and find(record, '^%d+$', 17) and tonumber(sub(record, 1, 8), 16)
    local isSet = id ~= change
    if isSet or oldStamp and sub(record, 9, 16) == request.source then
      head, count = head + 1, count + 1
      local place = text(head)
      appended[count], scored[2 * count - 1], scored[2 * count] = change, place, change
      if #change > largest then largest = #change end
      if oldStamp then
        local oldPlace = sub(record, 17)
        call('ZREMRANGEBYSCORE', LOG, oldPlace, oldPlace)
        checksum = checksum - oldStamp
      end
      if isSet then
        checksum = checksum + tonumber(sub(change, 1, 8), 16)
        toIndex[indexCount + 1], toIndex[indexCount + 2] = id, sub(change, 1, 16) .. place
        indexCount = indexCount + 2
        if not oldStamp then created[#created + 1] = id end
      else
        removed[#removed + 1] = id
        tombstones[2 * #removed - 1], tombstones[2 * #removed] = place, id
      end
    end
  end
  checksum = checksum % MODULUS
  keys = keys + #created - #removed
  if deleted > 0 then
    local revived = callWith('ZREM', DELETIONS, created)
    if revived > 0 then callWith('ZREM', LOG, created) end
    deleted = deleted - revived
  end
  callWith('ZADD', LOG, scored)
  callWith('HSET', INDEX, toIndex)
  callWith('HDEL', INDEX, removed)
  deleted = deleted + callWith('ZADD', DELETIONS, tombstones)
  pruneTombstones()
  return appended
end
