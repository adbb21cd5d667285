-- Outcomes: retried, skipped, conflict, yield.
local function retryFailed(i, retry)
  local id = retry.id
  for _, failure in ipairs(retry.serials) do
    if call('ZCOUNT', FAILURES, text(failure), text(failure)) == 0 then return 's' end
  end
  local isActive = call('HEXISTS', LEASES, id) == 1
  local newer = read(isActive and PARKED or ENTRIES, id)
  local next = { value = retry.value, priority = retry.priority, due = now, failures = 0 }
  if newer then
    if rules.onUpdate == 'replaced' then
      next.value = newer.value
    elseif rules.onUpdate == 'merged' then
      if mustYield then return 'y' end
      local digest = redis.sha1hex(newer.value)
      if retry.digest ~= digest or lineIsHeld then
        lineIsHeld = lineIsHeld or joinsLine(newer, next)
        return need(i, digest, newer.value)
      end
      if not retry.merged then return 's' end
      next.value = retry.merged
    end
    next.priority, next.due = math.max(next.priority, newer.priority), math.min(now, newer.due)
  elseif lineIsHeld then
    return 'c'
  end
  next.deadline = next.due
  if isActive then park(id, next) elseif newer then update(id, newer, next) else enqueue(id, next) end
  for _, failure in ipairs(retry.serials) do
    call('ZREMRANGEBYSCORE', FAILURES, text(failure), text(failure))
  end
  return 'r'
end

return once('retryFailed', function()
  promote()
  local outcomes = {}
  for i, retry in ipairs(request.retries) do outcomes[i] = retryFailed(i, retry) end
  announce('work')
  return conclude(outcomes)
end, replayLetters)
