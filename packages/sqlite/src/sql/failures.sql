-- name: addFailure
INSERT INTO keyq_failures (queue, id, priority, attempts, failed_at, error, value)
VALUES ($queue, ?, ?, ?, ?, ?, ?);

-- name: lastSerial
SELECT coalesce(max(serial), 0) AS serial FROM keyq_failures;

-- name: failuresBetween
SELECT serial, failed_at AS failedAt, octet_length(error) + octet_length(value) AS size
FROM keyq_failures INDEXED BY keyq_failures_by_queue
WHERE queue = $queue AND serial > ? AND serial <= ? ORDER BY serial LIMIT ?;

-- name: failuresOfId
SELECT serial, failed_at AS failedAt, octet_length(error) + octet_length(value) AS size
FROM keyq_failures INDEXED BY keyq_failures_by_id
WHERE queue = $queue AND id = ? AND serial > ? AND serial <= ? ORDER BY serial LIMIT ?;

-- name: failure
SELECT serial, id, value, priority, attempts, error, failed_at AS failedAt
FROM keyq_failures WHERE serial = ?;

-- name: hasFailure
SELECT 1 FROM keyq_failures WHERE serial = ?;

-- name: replaceFailure
UPDATE keyq_failures SET value = ?, priority = ? WHERE serial = ?;

-- name: removeFailure
DELETE FROM keyq_failures WHERE serial = ?;
