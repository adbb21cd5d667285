-- Redis frees unlinked keys in the background, so this costs only as much as the leases.
return once('remove', function()
  local running = call('HKEYS', LEASES)
  for _, key in ipairs({ ENTRIES, LAST_RUNS }) do
    local kept = {}
    for i, id in ipairs(running) do kept[i] = call('HGET', key, id) end
    call('UNLINK', key)
    for i, id in ipairs(running) do
      if kept[i] then call('HSET', key, id, kept[i]) end
    end
  end
  call('UNLINK', PARKED, LINE, RANKED, DELAYED)
  announce('room')
  announceIfIdle()
  return had[LINE] + had[DELAYED] + had[PARKED]
end)
