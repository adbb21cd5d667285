-- Redis frees unlinked keys in the background, so this costs only as much as the leases.
return once('remove', function()
  local count = call('ZCARD', LINE) + call('ZCARD', DELAYED) + call('HLEN', PARKED)
  local running = {}
  for _, id in ipairs(call('HKEYS', LEASES)) do running[id] = call('HGET', ENTRIES, id) end
  call('UNLINK', ENTRIES, PARKED, LINE, RANKED, DELAYED)
  for id, record in pairs(running) do call('HSET', ENTRIES, id, record) end
  announce('room')
  announceIfIdle()
  return count
end)
