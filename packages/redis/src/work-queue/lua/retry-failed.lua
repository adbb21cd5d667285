-- Outcomes: revived, skipped, conflict, yield.
local function revive(i, revival)
  local id = revival.id
  for _, failure in ipairs(revival.serials) do
    if call('ZCOUNT', FAILURES, text(failure), text(failure)) == 0 then return 's' end
  end
  local isActive = call('HEXISTS', LEASES, id) == 1
  local newer = read(isActive and PARKED or ENTRIES, id)
  local next = { value = revival.value, priority = revival.priority, due = now, failures = 0 }
  if newer then
    if rules.onUpdate == 'replaced' then
      next.value = newer.value
    elseif rules.onUpdate == 'merged' then
      if mustYield then return 'y' end
      local digest = redis.sha1hex(newer.value)
      if revival.digest ~= digest or lineIsHeld then
        lineIsHeld = lineIsHeld or joinsLine(newer, next)
        return need(i, digest, newer.value)
      end
      if not revival.merged then return 's' end
      next.value = revival.merged
    end
    next.priority, next.due = math.max(next.priority, newer.priority), math.min(now, newer.due)
  elseif lineIsHeld then
    return 'c'
  end
  next.deadline = next.due
  if isActive then park(id, next) elseif newer then update(id, newer, next) else enqueue(id, next) end
  for _, failure in ipairs(revival.serials) do
    call('ZREMRANGEBYSCORE', FAILURES, text(failure), text(failure))
  end
  return 'r'
end

return once('revive', function()
  promote()
  local outcomes = {}
  for i, revival in ipairs(request.revivals) do outcomes[i] = revive(i, revival) end
  announce('work')
  return conclude(outcomes)
end, replayLetters)
