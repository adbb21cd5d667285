-- Replies with how many it removed and, if there may be more, the highest serial to remove.
return once('remove', function()
  if not request.id then
    call('UNLINK', FAILURES, FAILED_IDS)
    return { had[FAILURES] }
  end
  local upTo = request.upTo or serial
  if not indexFailures() then return { 0, upTo } end
  local count, hasMore = removeFailuresOf(request.id, upTo)
  return { count, hasMore and upTo or nil }
end)
