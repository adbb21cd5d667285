-- A lease is stored as `<token> <expiry>`.
-- The leases of one take are the same text, so the last answer is mostly the next one too.
local lastLease, lastHolder
local function isHeldBy(lease, token)
  if lease ~= lastLease then lastLease, lastHolder = lease, lease and string.match(lease, '^%S+') end
  return lastHolder == token
end

local function expiryOf(lease)
  return tonumber(string.match(lease, '%S+$'))
end

local function grant(ids, token)
  if #ids == 0 then return end
  local ends = now + rules.leaseTimeout
  local lease, fields = token .. ' ' .. text(ends), {}
  for i = 1, #ids do fields[2 * i - 1], fields[2 * i] = ids[i], lease end
  call('HSET', LEASES, unpack(fields))
  if ends < expiry then call('HSET', META, 'expiry', text(ends)) end
end

-- The id, token and attempt of each expired lease, and when the next of the others expires. Leases
-- are read only when the earliest could have expired, so a take keeps no index of them.
local function findExpired()
  if now < expiry then return {}, expiry end
  local leases, found, earliest, upcoming = call('HGETALL', LEASES), {}, math.huge, math.huge
  for i = 1, #leases, 2 do
    local id, ends = leases[i], expiryOf(leases[i + 1])
    earliest = math.min(earliest, ends)
    if ends > now then
      upcoming = math.min(upcoming, ends)
    elseif #found < BATCH then
      found[#found + 1] = { id, string.match(leases[i + 1], '^%S+'), read(ENTRIES, id).failures + 1 }
    end
  end
  expiry = earliest
  call('HSET', META, 'expiry', text(expiry))
  return found, upcoming
end
