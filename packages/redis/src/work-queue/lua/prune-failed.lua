-- Replies with how many it removed, and whether there may be more.
local hasMore = pruneFailures()
return { had[FAILURES] - call('ZCARD', FAILURES), hasMore and 1 or 0 }
