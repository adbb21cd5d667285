-- name: finish
DELETE FROM keyq_entries WHERE queue = $queue AND id = ? AND token = ? AND parked_value IS NULL;

-- name: renew
UPDATE keyq_entries SET expires = ? WHERE queue = $queue AND id = ? AND token = ?
RETURNING cancelled;
