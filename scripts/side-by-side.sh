# Sourced by scripts that have two independent jobs, since much of each job can use only one core.

# side_by_side FIRST SECOND: runs two functions at once, and fails if either does. The second's standard output is shown
# when both have ended.
side_by_side() {
  held_output=$(mktemp)
  # A script's background jobs ignore Ctrl+C.
  trap 'kill 0' INT
  "$1" &
  first=$!
  "$2" >"$held_output" &
  second=$!
  status=0
  wait $first || status=1
  wait $second || status=1
  trap - INT
  cat "$held_output"
  rm "$held_output"
  return $status
}
