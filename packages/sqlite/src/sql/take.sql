-- A large value is left out, and read only once it is known to fit the page.

-- name: line
SELECT place, id, failures, due, iif(octet_length(value) > 4096, NULL, value) AS value
FROM keyq_entries INDEXED BY keyq_line
WHERE queue = $queue AND state = 'waiting' ORDER BY priority DESC, place LIMIT ?;

-- name: oldest
-- Two indexes share the work, so that entries of the default priority are in only one.
SELECT place, id, failures, due, iif(octet_length(value) > 4096, NULL, value) AS value
FROM keyq_entries WHERE place = (
  SELECT min(place) FROM (
    SELECT min(place) AS place FROM keyq_entries INDEXED BY keyq_line
    WHERE queue = $queue AND state = 'waiting' AND priority = 0
    UNION ALL
    SELECT min(place) FROM keyq_entries INDEXED BY keyq_ranked
    WHERE queue = $queue AND state = 'waiting' AND priority <> 0
  )
);

-- name: valueAt
SELECT value FROM keyq_entries WHERE place = ?;

-- name: lease
UPDATE keyq_entries SET state = 'active', token = ?, expires = ? WHERE place = ?;

-- name: upcoming
SELECT
  (SELECT min(due) FROM keyq_entries INDEXED BY keyq_delayed
   WHERE queue = $queue AND state = 'delayed') AS due,
  (SELECT min(expires) FROM keyq_entries INDEXED BY keyq_leases
   WHERE queue = $queue AND state = 'active' AND expires > ?) AS expiry,
  (SELECT min(expires) FROM keyq_permits WHERE queue = $queue) AS permit;

-- name: dropPermits
DELETE FROM keyq_permits WHERE queue = $queue AND expires <= ? RETURNING count;

-- name: addPermits
INSERT INTO keyq_permits (queue, expires, count) VALUES ($queue, ?, ?);
