-- For a push that a full Redis refused to start, under that call's number. An earlier try may have
-- been stored with its reply lost: then this is that reply. If not, it is 0, and no try will be stored.
local REFUSED = 0

return once('push', function() return REFUSED end, function(kept)
  return kept == REFUSED and REFUSED or replayLetters(kept)
end)
