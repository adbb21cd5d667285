-- One page of the log after a follower's cursor: the time, whether the page reaches the head, the
-- new cursor, the checksum, the sources, and the entries.
if not isIntact then return { text(now), '1', '0', '0', {}, {} } end

local records = {}
for id, record in pairs(sources) do records[#records + 1] = id .. record end

local entries, cursor = {}, text(head)
local waiting = call('ZCOUNT', LOG, '(' .. text(request.after), '+inf')
if waiting > 0 then entries = page(LOG, logged - waiting, math.min(waiting, request.max)) end
if #entries < waiting then cursor = call('ZSCORE', LOG, entries[#entries]) end
return { text(now), #entries == waiting and '1' or '0', cursor, text(checksum), records, entries }
