-- Makes this publisher the one of its source, when it starts and when Redis has lost its writes.
-- All that the source has in the log by now is either written again or swept.
local MAX_SOURCES = 256
local SILENT_ENOUGH = 60000

if not sources[request.source] then
  local count, quietest, since = 0, nil, now - SILENT_ENOUGH
  for id, record in pairs(sources) do
    local source = parseSource(record)
    local alive = source and source.alive or 0
    count = count + 1
    if alive < since then quietest, since = id, alive end
  end
  if count >= MAX_SOURCES then
    if not quietest then
      return redis.error_reply('KEYQLIMIT it has ' .. MAX_SOURCES .. ' live sources, which is the limit')
    end
    call('HDEL', META, 'source:' .. quietest)
    sources[quietest] = nil
  end
end

if not isIntact then
  call('UNLINK', LOG, INDEX, DELETIONS)
  call('HSET', META, 'format', FORMAT, 'partitions', text(request.partitions))
  head, checksum, largest, keys, deleted = head or 0, 0, 0, 0, 0
  -- The other sources keep their generations, which refuse replaced publishers, and lose their writes.
  for id, record in pairs(sources) do
    local source = parseSource(record)
    if source then
      source.serial, source.state = 0, 'partial'
      call('HSET', META, 'source:' .. id, formatSource(source))
    end
  end
end

if not (isIntact and isOwn and own.serial >= request.serial) then
  own = {
    generation = request.generation, nonce = request.nonce, serial = request.serial,
    claimed = head, swept = 0, state = 'partial', name = request.name,
  }
end
save()
announce('')
return own.state
