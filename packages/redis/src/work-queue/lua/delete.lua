return once('remove', function()
  local id = request.id
  if call('HEXISTS', LEASES, id) == 1 then return call('HDEL', PARKED, id) end
  local entry = read(ENTRIES, id)
  if not entry then return 0 end
  unlist(id, entry)
  call('HDEL', ENTRIES, id)
  announce('room')
  announceIfIdle()
  return 1
end)
