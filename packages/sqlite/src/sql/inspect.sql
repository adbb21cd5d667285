-- name: has
SELECT 1 FROM keyq_entries WHERE queue = $queue AND id = ?;

-- name: counts
SELECT waiting + due AS waiting, delayed - due AS delayed, active, failed
FROM keyq_queues, (
  SELECT count(*) AS due FROM keyq_entries INDEXED BY keyq_delayed
  WHERE queue = $queue AND state = 'delayed' AND due <= ?
)
WHERE queue = $queue;

-- name: expired
SELECT id, token, failures + 1 AS attempt FROM keyq_entries INDEXED BY keyq_leases
WHERE queue = $queue AND state = 'active' AND expires <= ? ORDER BY expires, place LIMIT 1000;

-- name: failures
SELECT serial, id, value, priority, attempts, error, failed_at AS failedAt
FROM keyq_failures WHERE queue = $queue ORDER BY serial LIMIT ?;
