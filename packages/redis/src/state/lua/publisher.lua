-- What every script of a publisher shares. Redis does not undo a script that fails, so whatever
-- could make one fail is met before its first write: see `partition.lua` and `scripts.ts`.
local own = parseSource(sources[request.source])
local isOwn = own and own.generation == request.generation and own.nonce == request.nonce
if own and (own.generation > request.generation
  or own.generation == request.generation and own.nonce > request.nonce) then
  return 'replaced'
end

local function formatSource(source)
  return string.format('%d %d %d %d %d %d %s ', source.generation, source.nonce, source.serial,
    source.alive, source.claimed, source.swept, source.state) .. source.name
end

-- Also for a call that has been here before, so that waiting for the replicas covers its first run.
local function save()
  own.alive = now
  call('HSET', META, 'head', text(head), 'checksum', text(checksum), 'largest', text(largest),
    'keys', text(keys), 'deleted', text(deleted), 'source:' .. request.source, formatSource(own))
end

-- An ACL may forbid the channel. Followers then find the change at their next poll.
local function announce(rest)
  redis.pcall('PUBLISH', request.channel, text(request.partition) .. rest)
end

-- Runs a transition unless this call or a later one has been here, or Redis lacks a call that it
-- has confirmed to this publisher. `transition` returns the rest of the notice for followers.
local function once(transition)
  if not (isIntact and isOwn and own.serial >= request.confirmed) then return 'lost' end
  local notice
  if own.serial < request.serial then
    own.serial, own.alive = request.serial, now
    notice = transition()
  end
  save()
  if notice then announce(notice) end
  return own.state
end
