-- Replies with the time, a page of `{ id, record, last run }`, and the cursor if there are more.
local state, limit, after = request.state, request.limit, request.after

local function placeOf(member)
  return tonumber(string.sub(member, 1, PLACE_LENGTH), 16) or 0
end

-- How many members come before or at this score and place, whether or not that one is still there.
local function rankAfter(key, score, place)
  local low, high = call('ZCOUNT', key, '-inf', '(' .. text(score)), call('ZCOUNT', key, '-inf', text(score))
  while low < high do
    local middle = math.floor((low + high) / 2)
    if placeOf(call('ZRANGE', key, middle, middle)[1]) <= place then low = middle + 1 else high = middle end
  end
  return low
end

-- Each returns up to one more id than the limit, and the cursor of each.
local function queued(key)
  local start = after[1] and rankAfter(key, after[1], after[2] or 0) or 0
  if key == DELAYED then start = math.max(start, call('ZCOUNT', DELAYED, '-inf', text(now))) end
  local found, members, cursors = call('ZRANGE', key, start, start + limit, 'WITHSCORES'), {}, {}
  for i = 1, #found / 2 do
    members[i] = found[2 * i - 1]
    cursors[i] = { found[2 * i], text(placeOf(members[i])) }
  end
  return idsOf(members), cursors
end

-- A hash has no order, so these go by the digest of the id.
local function active()
  local ranks, byRank = {}, {}
  for _, id in ipairs(call('HKEYS', LEASES)) do
    local rank = tonumber(string.sub(redis.sha1hex(id), 1, 13), 16)
    if rank > (after[1] or -1) then ranks[#ranks + 1], byRank[rank] = rank, id end
  end
  table.sort(ranks)
  local ids, cursors = {}, {}
  for i = 1, math.min(#ranks, limit + 1) do ids[i], cursors[i] = byRank[ranks[i]], { text(ranks[i]) } end
  return ids, cursors
end

-- The waiting are listed once all that is due has joined them, or some would be met twice.
if state == 'waiting' and #after == 0 then
  local hasMore = promote(PAGE_ENTRIES)
  save()
  if hasMore then return { now, {}, {} } end
end
local ids, cursors
if state == 'active' then ids, cursors = active() else ids, cursors = queued(state == 'waiting' and LINE or DELAYED) end
local records, page = readPage(ENTRIES, { unpack(ids, 1, math.min(#ids, limit)) }), {}
for i = 1, #records do
  if records[i] and parse(records[i]) then
    page[#page + 1] = { ids[i], records[i], call('HGET', LAST_RUNS, ids[i]) or '' }
  end
end
return { now, page, #records < #ids and cursors[#records] or nil }
