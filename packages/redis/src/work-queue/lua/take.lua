-- Replies with the time, the wait if it took nothing, the ids with their records, and expired leases.
-- It stops once the records add up to MAX_BYTES, to bound the reply.
local MAX_BYTES = 2 ^ 24
local RECORDS_PER_READ = 128

-- One JSON text is quicker for both sides than a list of strings.
local function pack(ids, records)
  return #ids > 0 and cjson.encode({ ids, records }) or '[[],[]]'
end

-- How many leases the rate limit allows, and when the next permit comes back.
local function freePermits()
  if not rules.limit then return math.huge end
  local used = tonumber(call('HGET', META, 'permits')) or 0
  local ends, count
  while true do
    ends, count = string.match(call('LINDEX', PERMITS, '0') or '', '(%S+) (%S+)')
    if not ends or tonumber(ends) > now then break end
    call('LPOP', PERMITS)
    used = call('HINCRBY', META, 'permits', '-' .. count)
  end
  return rules.limit - used, tonumber(ends)
end

-- The entry that has been in the line longest, if that is too long. RANKED lists those of other
-- priorities than the default by place, so that most entries are in only one set.
local function overdue()
  local plain = call('ZRANGE', LINE, '0', '0', 'BYSCORE', 'LIMIT', '0', '1')[1]
  local oldest = call('ZRANGE', RANKED, '0', '0')[1] or plain
  local function placeOf(member) return tonumber(string.sub(member, 1, PLACE_LENGTH), 16) end
  if plain and placeOf(plain) < placeOf(oldest) then oldest = plain end
  local entry = oldest and read(ENTRIES, string.sub(oldest, PLACE_LENGTH + 1))
  return entry and now - entry.due >= rules.maxPriorityWait and oldest
end

-- Removes up to `max` members from the line, whose turn it is.
local function shift(max)
  local oldest = rules.maxPriorityWait and overdue()
  local members = oldest and { oldest } or call('ZRANGE', LINE, '0', math.min(max, RECORDS_PER_READ) - 1)
  if #members == 0 then return members end
  if oldest then call('ZREM', LINE, oldest) else call('ZREMRANGEBYRANK', LINE, '0', #members - 1) end
  if call('EXISTS', RANKED) == 1 then call('ZREM', RANKED, unpack(members)) end
  return members
end

local function transition()
  promote()
  local expired, nextExpiry = findExpired()
  local free, nextPermit = freePermits()
  local max, ids, records, bytes = math.min(request.max, free), {}, {}, 0
  while #ids < max and bytes < MAX_BYTES do
    local first = #ids + 1
    for i, member in ipairs(shift(max - #ids)) do
      ids[first + i - 1] = string.sub(member, PLACE_LENGTH + 1)
    end
    if #ids < first then break end
    for i, record in ipairs(call('HMGET', ENTRIES, unpack(ids, first))) do
      records[first + i - 1], bytes = record, bytes + #record
    end
  end

  local wake = now
  if #ids > 0 then
    grant(ids, request.token)
    if rules.limit then
      -- `now` is rounded down, and a permit must not come back early.
      call('RPUSH', PERMITS, text(now + rules.interval + 1) .. ' ' .. #ids)
      call('HINCRBY', META, 'permits', #ids)
    end
    announce('room')
  elseif call('EXISTS', LINE) == 0 then
    wake = tonumber(call('ZRANGE', DELAYED, '0', '0', 'WITHSCORES')[2]) or math.huge
    await('work')
  elseif free <= 0 then
    wake = nextPermit
  end
  -- A take that is held back by the rate limit looks again by itself, and needs no announcement.
  return { now, text(math.min(wake, nextExpiry) - now), pack(ids, records), expired }, ids
end

-- The handle never saw these leases, so it gets those that are still its own.
local function replay(taken)
  local ids, records = {}, {}
  for _, id in ipairs(taken) do
    if isHeldBy(call('HGET', LEASES, id), request.token) then
      ids[#ids + 1], records[#records + 1] = id, call('HGET', ENTRIES, id)
    end
  end
  grant(ids, request.token)
  return { now, '0', pack(ids, records), {} }
end

return once('take', transition, replay)
