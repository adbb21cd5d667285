-- Each id is in the request once. Outcomes: added, updated, duplicate, full, conflict, yield.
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

local function pushOnto(i, id, record, isActive, value, options)
  if isActive and rules.whileActive == 'ignore' then return 'd' end
  if isActive then record = call('HGET', PARKED, id) end
  if not record then
    park(id, pending(value, options))
    return 'a'
  end
  if rules.onUpdate == 'duplicate' then return 'd' end
  local older = parse(record)
  local next = pending(value, options, older)
  if rules.onUpdate == 'merged' then
    local digest, joins = redis.sha1hex(older.value), joinsLine(older, next)
    if options.digest ~= digest or (joins and lineIsHeld) then
      lineIsHeld = lineIsHeld or joins
      return need(i, digest, older.value)
    end
    if options.mergeError then addFailure(id, older, 0, options.mergeError) else next.value = options.merged end
  end
  if isActive then park(id, next) else update(id, older, next) end
  return 'u'
end

return once('push', function()
  local ids, values, outcomes = request.ids, request.values, {}
  if mustYield then return conclude({ string.rep('y', #ids) }) end
  promote()
  local records, leases = call('HMGET', ENTRIES, unpack(ids)), nil
  local room = rules.capacity and rules.capacity - call('ZCARD', LINE) - call('ZCARD', DELAYED) or math.huge
  -- New entries that are due and of the default priority are written together.
  local fields, members, n = {}, {}, 0
  local plain = rules.wait == 0 and header(pending('', NO_OPTIONS))
  for i = 1, #ids do
    local id, options = ids[i], request.options[i]
    if options == 0 then options = NO_OPTIONS end
    if records[i] then
      leases = leases or call('HMGET', LEASES, unpack(ids))
      outcomes[i] = pushOnto(i, id, records[i], leases[i], values[i], options)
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
  if awaited.work and string.find(table.concat(outcomes), '[au]') then announce('work') end
  return conclude(outcomes)
end, replayLetters)
