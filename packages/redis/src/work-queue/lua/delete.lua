-- With `cancels`, it also marks the id's run.
return once('remove', function()
  local id = request.id
  local lease = call('HGET', LEASES, id)
  if lease then
    local deleted = call('HDEL', PARKED, id)
    if not request.cancels then return deleted end
    local token = string.match(lease, '^%S*')
    call('HSET', LEASES, id, token .. ' cancelled ' .. text(expiryOf(lease)))
    return 1
  end
  local entry = read(ENTRIES, id)
  if not entry then return 0 end
  unlist(id, entry)
  call('HDEL', ENTRIES, id)
  call('HDEL', LAST_RUNS, id)
  announce('room')
  announceIfIdle()
  return 1
end)
