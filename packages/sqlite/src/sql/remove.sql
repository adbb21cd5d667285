-- name: placesAfter
-- By id, since an entry that falls due during the walk gets a new place.
SELECT place, id, state, parked_priority IS NOT NULL AS isParked, octet_length(value) AS size
FROM keyq_entries WHERE queue = $queue AND id > ? ORDER BY id LIMIT ?;

-- name: cancel
UPDATE keyq_entries SET cancelled = 1 WHERE place = ?;
