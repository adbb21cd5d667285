-- A lease is stored as `<token> <expiry>`, or as `<token> cancelled <expiry>`.
-- The leases of one take are the same text, so the last answer is mostly the next one too.
local lastLease, lastHolder
local function isHeldBy(lease, token)
  if lease ~= lastLease then lastLease, lastHolder = lease, lease and string.match(lease, '^%S+') end
  return lastHolder == token
end

local function isCancelled(lease)
  return string.find(lease, ' cancelled ', 1, true) ~= nil
end

local function expiryOf(lease)
  return tonumber(string.match(lease, ' (%S+)$')) or 0
end

-- Redis keeps a small hash as a list, which it searches for every field, until a value is longer
-- than 64 bytes. So a large grant is padded to that with spaces.
local LARGE_GRANT = 32

-- `holder` is a lease's text up to its expiry.
local function grant(ids, holder)
  if #ids == 0 then return end
  local ends = now + rules.leaseTimeout
  local gap = #ids < LARGE_GRANT and 1 or math.max(1, 52 - #holder)
  local lease, fields = holder .. string.rep(' ', gap) .. text(ends), {}
  for i = 1, #ids do fields[2 * i - 1], fields[2 * i] = ids[i], lease end
  call('HSET', LEASES, unpack(fields))
  if ends < expiry then call('HSET', META, 'expiry', text(ends)) end
end

-- A page of the expired leases, each as id, token and attempt, and when the next of the others
-- expires. Leases are read only when the earliest could have expired, so a take keeps no index of them.
local function findExpired()
  if now < expiry then return {}, expiry end
  local leases, ids, tokens, earliest, upcoming = call('HGETALL', LEASES), {}, {}, math.huge, math.huge
  for i = 1, #leases, 2 do
    local ends = expiryOf(leases[i + 1])
    earliest = math.min(earliest, ends)
    if ends > now then
      upcoming = math.min(upcoming, ends)
    elseif #ids < PAGE_ENTRIES then
      ids[#ids + 1], tokens[#ids + 1] = leases[i], string.match(leases[i + 1], '^%S+') or ''
    end
  end
  local found = readPage(ENTRIES, ids)
  for i = 1, #found do
    local entry = found[i] and parse(found[i])
    found[i] = { ids[i], tokens[i], entry and entry.failures + 1 or 1 }
  end
  expiry = earliest
  call('HSET', META, 'expiry', text(expiry))
  return found, upcoming
end
