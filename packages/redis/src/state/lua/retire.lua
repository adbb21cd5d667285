-- Marks a source that has closed with no keys, so that followers do not take it for a dead one.
return once(function()
  if own.state == 'complete' then own.state = 'retired' end
  return ''
end)
