local due = call('ZCOUNT', DELAYED, '-inf', text(now))
if call('EXISTS', ENTRIES) == 1 then await('idle') end
return {
  serial,
  call('ZCARD', LINE) + due,
  call('ZCARD', DELAYED) - due,
  call('HLEN', LEASES),
  call('ZCARD', FAILURES),
  (findExpired()),
}
