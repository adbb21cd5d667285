local kept, byToken = {}, {}
for i, lease in ipairs(call('HMGET', LEASES, unpack(request.ids))) do
  local token = request.tokens[i]
  kept[i] = isHeldBy(lease, token) and '1' or '0'
  byToken[token] = byToken[token] or {}
  if kept[i] == '1' then table.insert(byToken[token], request.ids[i]) end
end
for token, ids in pairs(byToken) do grant(ids, token) end
return table.concat(kept)
