-- name: queueRow
SELECT * FROM keyq_queues WHERE queue = $queue;

-- name: saveQueueRow
UPDATE keyq_queues
SET waiting = ?, delayed = ?, active = ?, failed = ?, permits = ?, clock = ?, clock_offset = ?, merges = ?
WHERE queue = $queue;

-- name: find
SELECT * FROM keyq_entries WHERE queue = $queue AND id = ?;

-- name: insert
INSERT INTO keyq_entries (place, queue, id, state, priority, due, deadline, failures, value, last_run)
VALUES (?, $queue, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING;

-- name: remove
DELETE FROM keyq_entries WHERE place = ?;

-- name: fallenDue
SELECT place, octet_length(value) AS size FROM keyq_entries INDEXED BY keyq_delayed
WHERE queue = $queue AND state = 'delayed' AND due <= ? ORDER BY due, place LIMIT ?;

-- name: dueBeyond
SELECT 1 FROM keyq_entries INDEXED BY keyq_delayed
WHERE queue = $queue AND state = 'delayed' AND due <= ? LIMIT 1 OFFSET ?;

-- name: promote
UPDATE keyq_entries SET state = 'waiting', place = (SELECT max(place) + 1 FROM keyq_entries)
WHERE place = ?;
