-- Replies with a page of failures, the next failure of each id that has more, and the cursor if any.
local after, upTo = request.after or 0, request.upTo or serial
-- One page needs no index, unless it is for one id.
local isAlone = not request.id and not request.after and not walkFailures(0, upTo, PAGE_ENTRIES, function() end)
if not isAlone and not indexFailures() then return { {}, {}, { after, upTo } } end

local function nextOf(id, number)
  for _, later in ipairs(serialsOf(id, number, upTo, 8)) do
    local member = readFailure(later)
    if member then return { later, member } end
    removeFailure(id, later)
  end
  return #serialsOf(id, number, upTo, 1) > 0 and nextOf(id, number) or nil
end

local page, laterById, bytes = {}, {}, 0
local function visit(number, member)
  local id = idOfFailure(member)
  local later = not isAlone and nextOf(id, number) or nil
  if not laterById[id] then bytes = bytes + #member end
  bytes = bytes + (later and #later[2] or 0)
  page[#page + 1], laterById[id], after = { number, member }, later, number
  return bytes < PAGE_BYTES and #page < PAGE_ENTRIES
end

if request.id then
  local failure = nextOf(request.id, after)
  while failure and visit(unpack(failure)) do failure = laterById[request.id] end
else
  walkFailures(after, upTo, PAGE_ENTRIES, visit)
end
local later = {}
for _, failure in pairs(laterById) do later[#later + 1] = failure end
local hasMore = #later > 0 or not request.id and call('ZCOUNT', FAILURES, '(' .. text(after), text(upTo)) > 0
return { page, later, hasMore and { after, upTo } or nil }
