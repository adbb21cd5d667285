-- Replies with a page of failures, and whether there are more.
local members = {}
local hasMore = walkFailures(request.after, math.huge, request.limit, function(number, member)
  members[#members + 1] = { number, member }
end)
return { members, hasMore and 1 or 0 }
