-- An ending is 0 or left out for an ack. Outcomes: lost, done, queued, failed, conflict, yield.
local bytes = 0

-- An entry's wait is counted from when it joins the line.
local function requeue(id, entry)
  if entry.due <= now then entry.due, entry.deadline = now, now end
  enqueue(id, entry)
end

local function finish(id, parked)
  call('HDEL', LEASES, id)
  call('HDEL', LAST_RUNS, id)
  if not parked then return call('HDEL', ENTRIES, id) end
  call('HDEL', PARKED, id)
  requeue(id, parked)
end

local function putBack(i, id, ending, parked)
  if bytes >= PAGE_BYTES then return 'c' end
  local entry, kind, error = read(ENTRIES, id), ending.kind, ending.error
  if not entry then
    finish(id, parked)
    return 'd'
  end
  bytes = bytes + #entry.value
  if kind == 'fail' or kind == 'expire' then entry.failures = entry.failures + 1 end
  local value = ending.delay and entry.value
  if value and parked and rules.onUpdate == 'replaced' then
    value = parked.value
  elseif value and parked and rules.onUpdate == 'merged' then
    if mustYield then return 'y' end
    local digest = redis.sha1hex(parked.value)
    if ending.digest ~= digest then return need(i, digest, entry.value, parked.value) end
    value, error = ending.merged, ending.mergeError or error
  end
  if not value then
    addFailure(id, entry, entry.failures, error)
    finish(id, parked)
    return 'f'
  end

  if kind == 'repeat' then entry.failures = 0 end
  call('HDEL', LEASES, id)
  local lastRun = error or kind == 'repeat' and not parked and rules.onUpdate == 'duplicate' and REPEAT
  if lastRun then call('HSET', LAST_RUNS, id, lastRun) elseif entry.failures == 0 then call('HDEL', LAST_RUNS, id) end
  entry.value = value
  if parked then
    call('HDEL', PARKED, id)
    entry.priority = math.max(entry.priority, parked.priority)
  end
  if kind == 'restore' then
    enqueue(id, entry, entry.place)
  else
    local due = now + ending.delay
    local sooner = not (kind == 'fail' and rules.onPush == 'wait') and parked
    entry.due = math.min(due, sooner and sooner.due or due)
    entry.deadline = math.min(due, sooner and sooner.deadline or due)
    requeue(id, entry)
  end
  return 'q'
end

return once('end', function()
  promote(#request.ids)
  local ids, outcomes, done, ended, queued = request.ids, {}, {}, {}, false
  local clearsFailures = rules.untilSuccess and had[FAILURES] > 0
  if clearsFailures and not indexFailures() then return conclude({ string.rep('c', #ids) }) end
  local leases = call('HMGET', LEASES, unpack(ids))
  local allParked = had[PARKED] > 0 and readPage(PARKED, ids)
  local endings, token, tokens = request.endings, request.token, request.tokens
  local cleared = 0
  -- False if the id has failures left, for a later call.
  local function clearFailuresOf(id)
    if string.sub(id, 1, 1) ~= '"' then return true end
    if cleared >= PAGE_ENTRIES then return false end
    local count, hasMore = removeFailuresOf(id, serial)
    cleared = cleared + count
    return not hasMore
  end

  for i = 1, #ids do
    local id, ending, lease = ids[i], endings[i] or 0, leases[i]
    local parked = allParked and allParked[i]
    if ended[id] or not isHeldBy(lease, token or tokens[i])
      or (ending ~= 0 and ending.kind == 'expire' and expiryOf(lease) > now) then
      outcomes[i] = 'l'
    elseif parked == nil or (clearsFailures and (ending == 0 or ending.kind == 'repeat')
      and not isCancelled(lease) and not clearFailuresOf(id)) then
      outcomes[i] = 'c'
    elseif ending == 0 and not parked then
      outcomes[i], ended[id], done[#done + 1] = 'd', true, id
    else
      parked = load(PARKED, id, parked)
      local isDone = ending == 0 or isCancelled(lease)
      if isDone then finish(id, parked) end
      outcomes[i] = isDone and 'd' or putBack(i, id, ending, parked)
      ended[id], queued = outcomes[i] ~= 'c' and outcomes[i] ~= 'y', true
    end
  end
  if #done > 0 then
    call('HDEL', ENTRIES, unpack(done))
    call('HDEL', LEASES, unpack(done))
    if had[LAST_RUNS] > 0 then call('HDEL', LAST_RUNS, unpack(done)) end
  end
  if queued then
    pruneFailures()
    announce('work')
  end
  announceIfIdle()
  return conclude(outcomes)
end, replayLetters)
