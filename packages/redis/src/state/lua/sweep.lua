-- One page of deleting the source's keys that were not written again after its claim. The ids in
-- ARGV stay: the publisher has those keys, but cannot encode their states.
return once(function()
  local rank = call('ZCOUNT', LOG, '-inf', text(own.swept))
  local left = call('ZCOUNT', LOG, '-inf', text(own.claimed)) - rank
  local entries = page(LOG, rank, math.min(left, request.max))
  if #entries < left then
    own.swept = tonumber(call('ZSCORE', LOG, entries[#entries]))
  else
    own.swept, own.state = own.claimed, 'complete'
  end

  local kept, ids = {}, {}
  for i = 2, #ARGV do kept[ARGV[i]] = true end
  for _, entry in ipairs(entries) do
    local newline = sub(entry, 9, 16) == request.source and find(entry, '\n', 17, true)
    local id = newline and sub(entry, 17, newline - 1)
    if id and not kept[id] then
      ids[#ids + 1] = id
      kept[id] = true
    end
  end
  append(ids)
  return ''
end)
