local due = call('ZCOUNT', DELAYED, '-inf', text(now))
if had[ENTRIES] > 0 then await('idle') end
if had[LINE] + had[LEASES] + due > 0 then await('drained') end
return { serial, had[LINE] + due, had[DELAYED] - due, had[LEASES], had[FAILURES], (findExpired()) }
