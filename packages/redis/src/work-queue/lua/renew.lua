-- Outcomes: held, cancelled, lost.
local outcomes, byHolder = {}, {}
for i, lease in ipairs(call('HMGET', LEASES, unpack(request.ids))) do
  local token = request.token or request.tokens[i]
  outcomes[i] = not isHeldBy(lease, token) and 'l' or isCancelled(lease) and 'c' or 'h'
  if outcomes[i] ~= 'l' then
    local holder = outcomes[i] == 'c' and token .. ' cancelled' or token
    byHolder[holder] = byHolder[holder] or {}
    table.insert(byHolder[holder], request.ids[i])
  end
end
for holder, ids in pairs(byHolder) do grant(ids, holder) end
save()
return table.concat(outcomes)
