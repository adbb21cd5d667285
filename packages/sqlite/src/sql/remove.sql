-- name: clearQueued
DELETE FROM keyq_entries WHERE queue = $queue AND state <> 'active';

-- name: clearParked
UPDATE keyq_entries INDEXED BY keyq_leases
SET parked_value = NULL, parked_priority = NULL, parked_due = NULL, parked_deadline = NULL
WHERE queue = $queue AND state = 'active' AND parked_value IS NOT NULL;

-- name: clearFailures
DELETE FROM keyq_failures WHERE queue = $queue;

-- name: hasFailure
SELECT 1 FROM keyq_failures WHERE serial = ?;

-- name: removeFailure
DELETE FROM keyq_failures WHERE serial = ?;
