-- A user's `merge` runs in the handle. A script that needs it replies with the stored text and its
-- digest, and changes nothing for that id. The handle calls again with the digest and the result.
--
-- A handle that keeps losing that race sends `since`, the time of its first try. The earliest holds
-- the turn, and all other merges wait, so a distant producer cannot be starved by a near one.
local TURN_LENGTH = 1000
local turnLeft = (tonumber(stored[6]) or 0) - now
local turn = turnLeft > 0 and turnLeft <= TURN_LENGTH and tonumber(stored[5])
local mustYield = turn and turn < (request.since or math.huge)
local needs = {}
-- Set once an entry that is to join the line needs a merge. No later item may join ahead of it.
local lineIsHeld = false

local function need(i, digest, older, newer)
  needs[#needs + 1] = { i - 1, digest, older, newer }
  return 'c'
end

-- The reply and the receipt of a call whose items had these one-letter outcomes.
local function conclude(outcomes)
  if request.since and not mustYield then
    if #needs > 0 then
      call('HSET', META, 'turn', text(request.since), 'turnEnds', text(now + TURN_LENGTH))
    else
      call('HDEL', META, 'turn', 'turnEnds')
    end
  end
  local letters = table.concat(outcomes)
  return { now, letters, needs }, letters
end

local function replayLetters(letters)
  return { now, letters, {} }
end
