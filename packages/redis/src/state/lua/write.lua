-- Sets and deletes keys. With no changes it is a heartbeat, whose serial is not new.
local MAX_NOTICE_BYTES = 1024

return once(function()
  local from = head
  local appended = append({ unpack(ARGV, 2) })
  local bytes = 0
  for _, entry in ipairs(appended) do
    bytes = bytes + #entry
    if bytes > MAX_NOTICE_BYTES then return ' ' .. text(head) end
  end
  -- A small write travels with its notice, which saves each follower a round trip.
  table.insert(appended, 1, request.source .. formatSource(own))
  return string.format(' %d %d %d', head, from, checksum) .. '\0' .. table.concat(appended, '\0')
end)
