-- name: has
SELECT 1 FROM keyq_entries WHERE queue = $queue AND id = ?;

-- name: counts
-- A stored count is not believed if its rows are all gone, or one removed by hand would stall `idle`.
SELECT
  due + waiting * EXISTS (
    SELECT 1 FROM keyq_entries INDEXED BY keyq_line WHERE queue = $queue AND state = 'waiting'
  ) AS waiting,
  (delayed - due) * EXISTS (
    SELECT 1 FROM keyq_entries INDEXED BY keyq_delayed WHERE queue = $queue AND state = 'delayed'
  ) AS delayed,
  active * EXISTS (
    SELECT 1 FROM keyq_entries INDEXED BY keyq_leases WHERE queue = $queue AND state = 'active'
  ) AS active,
  failed
FROM keyq_queues, (
  SELECT count(*) AS due FROM keyq_entries INDEXED BY keyq_delayed
  WHERE queue = $queue AND state = 'delayed' AND due <= ?
)
WHERE queue = $queue;

-- name: expired
SELECT id, token, failures + 1 AS attempt FROM keyq_entries INDEXED BY keyq_leases
WHERE queue = $queue AND state = 'active' AND expires <= ? ORDER BY expires, place LIMIT 1000;
