-- A failure is `<serial> <priority> <attempts> <time>`, id, error and value, each on a new line.
local function addFailure(id, entry, attempts, error)
  serial = serial + 1
  call('ZADD', FAILURES, text(serial),
    string.format('%.17g %.17g %d %.17g\n', serial, entry.priority, attempts, now)
    .. id .. '\n' .. error .. '\n' .. entry.value)
end

local function idOfFailure(member)
  return string.match(member, '^[^\n]*\n([^\n]*)') or ''
end

local function readFailure(number)
  return call('ZRANGE', FAILURES, text(number), text(number), 'BYSCORE')[1]
end

local function hasFailure(number)
  return call('ZCOUNT', FAILURES, text(number), text(number)) > 0
end

-- Calls `visit(serial, member)` on a page of the failures after a serial, until it returns false.
-- True if the page was full, and there are more.
local function walkFailures(after, upTo, limit, visit)
  local count, bytes = 0, 0
  while true do
    local found = call('ZRANGE', FAILURES, '(' .. text(after), text(upTo), 'BYSCORE', 'LIMIT', '0', PER_READ, 'WITHSCORES')
    if #found == 0 then return false end
    for i = 1, #found, 2 do
      if count >= limit or bytes >= PAGE_BYTES then return true end
      after, count, bytes = tonumber(found[i + 1]), count + 1, bytes + #found[i]
      if visit(after, found[i]) == false then return false end
    end
  end
end

-- FAILED_IDS finds the failures of an id. It is built when needed, up to the serial `indexed` in META,
-- so it also covers what a release that knows only format 1.0 has added. What such a release has
-- removed is dropped from it when met.
local function indexMember(id, number)
  return id .. '\n' .. string.format('%014x', number)
end

-- False if there is more to index than a page.
local function indexFailures()
  if had[FAILURES] == 0 and had[FAILED_IDS] > 0 then call('UNLINK', FAILED_IDS) end
  local indexed = had[FAILED_IDS] > 0 and tonumber(call('HGET', META, 'indexed')) or 0
  local last = indexed
  local hasMore = walkFailures(indexed, math.huge, PAGE_ENTRIES, function(number, member)
    call('ZADD', FAILED_IDS, '0', indexMember(idOfFailure(member), number))
    last = number
  end)
  if last ~= indexed then call('HSET', META, 'indexed', text(last)) end
  return not hasMore
end

local function removeFailure(id, number)
  call('ZREM', FAILED_IDS, indexMember(id, number))
  return call('ZREMRANGEBYSCORE', FAILURES, text(number), text(number))
end

-- The serials that the index has for an id, in order.
local function serialsOf(id, after, upTo, limit)
  local serials = call('ZRANGE', FAILED_IDS, '(' .. indexMember(id, after), '[' .. indexMember(id, upTo), 'BYLEX', 'LIMIT', '0', limit)
  for i, member in ipairs(serials) do serials[i] = tonumber(string.sub(member, -14), 16) or 0 end
  return serials
end

-- Removes a page of an id's failures. Returns how many, and whether there may be more.
local function removeFailuresOf(id, upTo)
  local serials, count = serialsOf(id, 0, upTo, PAGE_ENTRIES), 0
  for _, number in ipairs(serials) do count = count + removeFailure(id, number) end
  return count, #serials == PAGE_ENTRIES
end

-- Removes a page of the failures that are beyond the bounds of `keepFailed`. True if there may be more.
local function pruneFailures()
  if not rules.maxFailed and not rules.maxFailedAge then return false end
  local surplus = call('ZCARD', FAILURES) - (rules.maxFailed or math.huge)
  if surplus <= 0 and not rules.maxFailedAge then return false end
  return walkFailures(0, math.huge, PAGE_ENTRIES, function(number, member)
    local failedAt = tonumber(string.match(member, '^%S+ %S+ %S+ (%S+)')) or 0
    if surplus <= 0 and now - failedAt < (rules.maxFailedAge or math.huge) then return false end
    surplus = surplus - 1
    removeFailure(idOfFailure(member), number)
  end)
end
