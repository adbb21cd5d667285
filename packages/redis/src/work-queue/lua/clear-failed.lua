return once('remove', function()
  local count = call('ZCARD', FAILURES)
  call('UNLINK', FAILURES)
  return count
end)
