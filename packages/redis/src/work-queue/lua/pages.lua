-- No script reads more than a page of stored text, since it holds up the server meanwhile.
-- `unpack` fails at about 8,000 values, so no list in any script has more than a page's entries.
local PAGE_ENTRIES, PAGE_BYTES = rules.pageEntries, request.pageBytes or rules.pageBytes
-- So many values make a page at worst, so they can be read without knowing their sizes.
local PER_READ = math.max(1, math.min(128, math.floor(PAGE_BYTES / rules.maxValueSize)))

-- The text of the first ids in a hash, as many as make a page. `false` stands for one that it lacks.
local function readPage(key, ids)
  local records, count, bytes = {}, 0, 0
  while count < #ids and bytes < PAGE_BYTES do
    local found = call('HMGET', key, unpack(ids, count + 1, math.min(count + PER_READ, #ids)))
    for i = 1, #found do
      local record = found[i]
      count = count + 1
      records[count] = record
      if record then
        bytes = bytes + #record
        if bytes >= PAGE_BYTES then break end
      end
    end
  end
  return records
end
