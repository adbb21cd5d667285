-- Each state is listed in the order of its index. A page starts with those that tie with the cursor.

-- name: waitingTied
SELECT place, priority AS rank, octet_length(value) AS size FROM keyq_entries INDEXED BY keyq_line
WHERE queue = $queue AND state = 'waiting' AND priority = ? AND place > ? ORDER BY place LIMIT ?;

-- name: waitingBeyond
SELECT place, priority AS rank, octet_length(value) AS size FROM keyq_entries INDEXED BY keyq_line
WHERE queue = $queue AND state = 'waiting' AND priority < ? ORDER BY priority DESC, place LIMIT ?;

-- name: delayedTied
SELECT place, due AS rank, octet_length(value) AS size FROM keyq_entries INDEXED BY keyq_delayed
WHERE queue = $queue AND state = 'delayed' AND due = ? AND place > ? ORDER BY place LIMIT ?;

-- name: delayedBeyond
SELECT place, due AS rank, octet_length(value) AS size FROM keyq_entries INDEXED BY keyq_delayed
WHERE queue = $queue AND state = 'delayed' AND due > ? ORDER BY due, place LIMIT ?;

-- name: activeAfter
-- By place, since a renewal moves an entry in the index.
SELECT place, 0 AS rank, octet_length(value) AS size FROM keyq_entries INDEXED BY keyq_leases
WHERE queue = $queue AND state = 'active' AND place > ? ORDER BY place LIMIT ?;

-- name: entryAt
SELECT * FROM keyq_entries WHERE place = ? AND queue = $queue;
