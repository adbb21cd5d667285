-- Replies with the time, the wait if it took nothing, the ids, their records, and expired leases.

-- One text is quicker for both sides than a list of strings. No id or record holds NUL.
local function pack(texts)
  return table.concat(texts, '\0')
end

-- How many leases the rate limit allows, and when the next permit comes back.
local function freePermits()
  if not rules.limit then return math.huge end
  local used = tonumber(call('HGET', META, 'permits')) or 0
  local before, ends = used
  for _ = 1, PAGE_ENTRIES do
    local permit = call('LINDEX', PERMITS, '0')
    if not permit then used, ends = 0, nil break end
    ends = tonumber(string.match(permit, '^%S+')) or 0
    if ends > now then break end
    call('LPOP', PERMITS)
    used = used - (tonumber(string.match(permit, '%d+$')) or 0)
  end
  if used ~= before then call('HSET', META, 'permits', text(used)) end
  return rules.limit - used, ends
end

-- The entry that has been in the line longest, if that is too long. RANKED lists those of other
-- priorities than the default by place, so that most entries are in only one set.
local function overdue()
  local plain = call('ZRANGE', LINE, '0', '0', 'BYSCORE', 'LIMIT', '0', '1')[1]
  local oldest = call('ZRANGE', RANKED, '0', '0')[1] or plain
  local function placeOf(member) return tonumber(string.sub(member, 1, PLACE_LENGTH), 16) or 0 end
  if plain and placeOf(plain) < placeOf(oldest) then oldest = plain end
  local entry = oldest and read(ENTRIES, string.sub(oldest, PLACE_LENGTH + 1))
  return (not entry or now - entry.due >= rules.maxPriorityWait) and oldest
end

local byte, find, sub = string.byte, string.find, string.sub
local WAITING, SPACE = byte('w ', 1, 2)

-- Is this the whole record of a member of the line? It spares most entries a `parse`.
local function isPlainly(record, member)
  if not record or find(record, '\0', 1, true) then return false end
  local state, gap = byte(record, 1, 2)
  return state == WAITING and gap == SPACE and find(record, sub(member, 1, PLACE_LENGTH), 3, true) == 3
    and find(record, '^ %-?%d+ %d+ %d+ %d+ ', PLACE_LENGTH + 3) ~= nil
end

-- Removes a page of up to `max` entries from the line, whose turn it is. A member whose record is
-- gone or damaged is dropped.
local function shift(max)
  local ids, records, bytes, dropped = {}, {}, 0, 0
  while #ids < max and bytes < PAGE_BYTES and dropped < PAGE_ENTRIES do
    local oldest = rules.maxPriorityWait and overdue()
    local members = oldest and { oldest } or call('ZRANGE', LINE, '0', max - #ids - 1)
    if #members == 0 then break end
    local candidates = idsOf(members)
    local found = readPage(ENTRIES, candidates)
    if oldest then call('ZREM', LINE, oldest) else call('ZREMRANGEBYRANK', LINE, '0', #found - 1) end
    if call('EXISTS', RANKED) == 1 then call('ZREM', RANKED, unpack(members, 1, #found)) end
    for i = 1, #found do
      local id, record = candidates[i], found[i]
      if isPlainly(record, members[i]) or entryOf(members[i], id, record) then
        ids[#ids + 1], records[#ids + 1], bytes = id, record, bytes + #record
      else
        dropped = dropped + 1
      end
    end
  end
  return ids, records, dropped
end

local function transition()
  promote(math.max(2 * request.max, 1))
  local expired, nextExpiry = findExpired()
  local free, nextPermit = freePermits()
  local ids, records, dropped = shift(math.min(request.max, free))

  local wake = now
  if #ids > 0 then
    grant(ids, request.token)
    if rules.limit then
      -- `now` is rounded down, and a permit must not come back early.
      call('RPUSH', PERMITS, text(now + rules.interval + 1) .. ' ' .. #ids)
      call('HSET', META, 'permits', text(rules.limit - free + #ids))
    end
    announce('room')
  elseif call('EXISTS', LINE) == 0 then
    wake = tonumber(call('ZRANGE', DELAYED, '0', '0', 'WITHSCORES')[2]) or math.huge
    await('work')
  elseif free <= 0 then
    wake = nextPermit or now
  end
  if dropped > 0 then announceIfIdle() end
  -- A take that is held back by the rate limit looks again by itself, and needs no announcement.
  local taken = pack(ids)
  return { now, text(math.min(wake, nextExpiry) - now), taken, pack(records), expired }, taken
end

-- The handle never saw these leases, so it gets those that are still its own.
local function replay(taken)
  local ids, records = {}, {}
  for id in string.gmatch(taken, '%Z+') do
    local lease, record = call('HGET', LEASES, id), call('HGET', ENTRIES, id)
    if record and isHeldBy(lease, request.token) then
      ids[#ids + 1], records[#records + 1] = id, record
      grant({ id }, isCancelled(lease) and request.token .. ' cancelled' or request.token)
    end
  end
  return { now, '0', pack(ids), pack(records), {} }
end

return once('take', transition, replay)
