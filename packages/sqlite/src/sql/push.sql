-- name: setValue
UPDATE keyq_entries SET value = ? WHERE place = ?;

-- name: update
UPDATE keyq_entries SET value = ?, priority = ?, due = ?, deadline = ? WHERE place = ?;

-- name: park
UPDATE keyq_entries SET parked_value = ?, parked_priority = ?, parked_due = ?, parked_deadline = ?
WHERE place = ?;

-- name: forgetLastRun
UPDATE keyq_entries SET last_run = NULL WHERE place = ?;
