-- An ending is 0 for an ack. Outcomes: lost, done, queued, failed, conflict, yield.

-- An entry's wait is counted from when it joins the line.
local function requeue(id, entry)
  if entry.due <= now then entry.due, entry.deadline = now, now end
  enqueue(id, entry)
end

local function finish(id, parked)
  call('HDEL', LEASES, id)
  if not parked then return call('HDEL', ENTRIES, id) end
  call('HDEL', PARKED, id)
  requeue(id, parked)
end

local function putBack(i, id, ending, parked)
  local entry, error = read(ENTRIES, id), ending.error
  if ending.kind == 'fail' or ending.kind == 'expire' then entry.failures = entry.failures + 1 end
  local value = ending.delay and entry.value
  if value and parked and rules.onUpdate == 'replaced' then
    value = parked.value
  elseif value and parked and rules.onUpdate == 'merged' then
    if mustYield then return 'y' end
    local digest = redis.sha1hex(parked.value)
    if ending.digest ~= digest then return need(i, digest, entry.value, parked.value) end
    value, error = ending.merged, ending.mergeError
  end
  if not value then
    addFailure(id, entry, entry.failures, error)
    finish(id, parked)
    return 'f'
  end

  call('HDEL', LEASES, id)
  entry.value = value
  if parked then
    call('HDEL', PARKED, id)
    entry.priority = math.max(entry.priority, parked.priority)
  end
  if ending.kind == 'restore' then
    enqueue(id, entry, entry.place)
  else
    local due = now + ending.delay
    entry.due = math.min(due, parked and parked.due or due)
    entry.deadline = math.min(due, parked and parked.deadline or due)
    requeue(id, entry)
  end
  return 'q'
end

return once('end', function()
  promote()
  local ids, outcomes, done, ended, queued = request.ids, {}, {}, {}, false
  local leases = call('HMGET', LEASES, unpack(ids))
  local allParked = call('EXISTS', PARKED) == 1 and call('HMGET', PARKED, unpack(ids)) or {}
  for i = 1, #ids do
    local id, ending, lease = ids[i], request.endings[i], leases[i]
    if ended[id] or not isHeldBy(lease, request.tokens[i])
      or (ending ~= 0 and ending.kind == 'expire' and expiryOf(lease) > now) then
      outcomes[i] = 'l'
    elseif ending == 0 and not allParked[i] then
      outcomes[i], ended[id], done[#done + 1] = 'd', true, id
    else
      local parked = allParked[i] and parse(allParked[i])
      if ending == 0 then finish(id, parked) end
      outcomes[i] = ending == 0 and 'd' or putBack(i, id, ending, parked)
      ended[id], queued = outcomes[i] ~= 'c' and outcomes[i] ~= 'y', true
    end
  end
  if #done > 0 then
    call('HDEL', ENTRIES, unpack(done))
    call('HDEL', LEASES, unpack(done))
  end
  if queued then announce('work') end
  announceIfIdle()
  return conclude(outcomes)
end, replayLetters)
