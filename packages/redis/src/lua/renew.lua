local kept, ids, tokens = {}, {}, {}
for i, lease in ipairs(call('HMGET', LEASES, unpack(request.ids))) do
  kept[i] = isHeldBy(lease, request.tokens[i]) and '1' or '0'
  if kept[i] == '1' then ids[#ids + 1], tokens[#tokens + 1] = request.ids[i], request.tokens[i] end
end
grant(ids, function(i) return tokens[i] end)
return table.concat(kept)
