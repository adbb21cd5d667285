-- Outcomes: retried, skipped, conflict, yield.
local bytes = 0

local function removeRetried(retry)
  for _, failure in ipairs(retry.serials) do removeFailure(retry.id, failure) end
  return 'r'
end

-- Gives a later failure the retry's value and priority.
local function fold(retry)
  local rest = string.match(readFailure(retry.into) or '', '^%S+ %S+( [^\n]*\n[^\n]*\n[^\n]*\n)')
  if not rest then return 's' end
  local number = text(retry.into)
  call('ZREMRANGEBYSCORE', FAILURES, number, number)
  call('ZADD', FAILURES, number, number .. ' ' .. text(retry.priority) .. rest .. retry.value)
  return removeRetried(retry)
end

local function retryFailed(i, retry)
  local id = retry.id
  for _, failure in ipairs(retry.serials) do
    if not hasFailure(failure) then return 's' end
  end
  if retry.into then return fold(retry) end
  if bytes >= PAGE_BYTES then return 'c' end
  local isActive = call('HEXISTS', LEASES, id) == 1
  local newer = read(isActive and PARKED or ENTRIES, id)
  bytes = bytes + (newer and #newer.value or 0)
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
  return removeRetried(retry)
end

return once('retry', function()
  promote(#request.retries)
  local outcomes = {}
  for i, retry in ipairs(request.retries) do outcomes[i] = retryFailed(i, retry) end
  announce('work')
  return conclude(outcomes)
end, replayLetters)
