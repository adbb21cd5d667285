-- name: storedCounts
SELECT waiting, delayed, active, failed, permits FROM keyq_queues WHERE queue = $queue;

-- name: saveCounts
UPDATE keyq_queues SET waiting = ?, delayed = ?, active = ?, failed = ?, permits = ?
WHERE queue = $queue;

-- name: find
SELECT * FROM keyq_entries WHERE queue = $queue AND id = ?;

-- name: insert
INSERT INTO keyq_entries (place, queue, id, state, priority, due, deadline, failures, value)
VALUES (?, $queue, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING;

-- name: remove
DELETE FROM keyq_entries WHERE place = ?;

-- name: fallenDue
SELECT place FROM keyq_entries INDEXED BY keyq_delayed
WHERE queue = $queue AND state = 'delayed' AND due <= ? ORDER BY due, place LIMIT 1000;

-- name: promote
UPDATE keyq_entries SET state = 'waiting', place = (SELECT max(place) + 1 FROM keyq_entries)
WHERE place = ?;

-- name: addFailure
INSERT INTO keyq_failures (queue, id, priority, attempts, failed_at, error, value)
VALUES ($queue, ?, ?, ?, ?, ?, ?);
