-- Gives a new publisher a generation above that of the one that it replaces. The time in it keeps
-- that order when Redis has forgotten the earlier publisher.
local earlier = parseSource(sources[request.source])
return text(math.max(time[1] * 1000000 + time[2], earlier and earlier.generation + 1 or 0))
