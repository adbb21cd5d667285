return call('HEXISTS', ENTRIES, request.id)
