-- Each id is in the request once. Outcomes: added, updated, overwrote a merged value,
-- duplicate, full, conflict, yield.
local NO_OPTIONS = {}

-- The same rule as `schedule` in @keyq/work-queue.
local function schedule(delay, older)
  if older and older.due <= now then return older.due, older.deadline end
  local deadline = math.min(older and older.deadline or math.huge, now + (delay or rules.maxWait or math.huge))
  local wanted = delay and (older and older.due or deadline) or now + rules.wait
  return math.min(wanted, deadline), deadline
end

local function pending(value, options, older)
  local due, deadline = schedule(options.delay, older)
  local priority = options.priority or 0
  if older then priority = math.max(priority, older.priority) end
  return { value = value, priority = priority, due = due, deadline = deadline, failures = 0 }
end

-- `older` is the id's queued value, which a running id may lack.
local function pushOnto(i, id, older, isActive, value, options)
  if not older then
    park(id, pending(value, options))
    return 'a'
  end
  local next = pending(value, options, older)
  if rules.onPush == 'wait' and older.state == 'd' and older.failures > 0 then
    next.due, next.deadline = older.due, older.deadline
  end
  if rules.onUpdate == 'duplicate' then
    -- A push that is refused for its value must still not wait out a repeat's delay.
    next.value = older.value
    if older.state == 'd' and isRepeat(id) then update(id, older, next) end
    return 'd'
  end
  if rules.onUpdate == 'merged' then
    local digest, joins = redis.sha1hex(older.value), joinsLine(older, next)
    if options.digest ~= digest or (joins and lineIsHeld) then
      lineIsHeld = lineIsHeld or joins
      return need(i, digest, older.value)
    end
    if options.mergeError then addFailure(id, older, 0, options.mergeError) else next.value = options.merged end
  end
  if isActive then park(id, next) else update(id, older, next) end
  if rules.onUpdate == 'merged' or not stored[13] then return 'u' end
  call('HDEL', META, 'merges')
  return 'o'
end

return once('push', function()
  local ids, values, outcomes = request.ids, request.values, {}
  if mustYield then return conclude({ string.rep('y', #ids) }) end
  promote(#ids)
  if rules.onUpdate == 'merged' and not stored[13] then call('HSET', META, 'merges', '1') end
  local records = had[ENTRIES] > 0 and readPage(ENTRIES, ids)
  local leases = had[LEASES] > 0 and call('HMGET', LEASES, unpack(ids)) or {}
  local allParked = had[PARKED] > 0 and readPage(PARKED, ids)
  local room = rules.capacity and rules.capacity - call('ZCARD', LINE) - call('ZCARD', DELAYED) or math.huge
  -- New entries that are due and of the default priority are written together.
  local fields, members, n = {}, {}, 0
  local plain = rules.wait == 0 and header(pending('', NO_OPTIONS))
  for i = 1, #ids do
    local id, options = ids[i], request.options[i]
    if options == 0 then options = NO_OPTIONS end
    local record, lease, parked = records and records[i], leases[i], allParked and allParked[i]
    local older = record and parked ~= nil and not lease and load(ENTRIES, id, record)
    if record == nil or parked == nil then
      outcomes[i] = 'c'
    elseif lease and rules.whileActive == 'ignore' and not isCancelled(lease) then
      outcomes[i] = 'd'
    elseif lease or older then
      outcomes[i] = pushOnto(i, id, older or load(PARKED, id, parked), lease, values[i], options)
    elseif room <= 0 or options.updateOnly then
      outcomes[i] = 'f'
      await('room')
    elseif lineIsHeld then
      outcomes[i] = 'c'
    else
      outcomes[i], room = 'a', room - 1
      if plain and options == NO_OPTIONS then
        local place = nextPlace()
        fields[n + 1], fields[n + 2] = id, 'w ' .. place .. plain .. values[i]
        members[n + 1], members[n + 2] = '0', place .. id
        n = n + 2
      else
        enqueue(id, pending(values[i], options))
      end
    end
  end
  if n > 0 then
    call('HSET', ENTRIES, unpack(fields))
    call('ZADD', LINE, unpack(members))
  end
  if awaited.work and string.find(table.concat(outcomes), '[auod]') then announce('work') end
  return conclude(outcomes)
end, replayLetters)
