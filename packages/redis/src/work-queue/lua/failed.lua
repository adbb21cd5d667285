return call('ZRANGE', FAILURES, '(' .. text(request.after), '+inf', 'BYSCORE', 'LIMIT', '0', request.max)
