# shellcheck disable=SC2148
# This flow gives a pin only to the clock: for a board, drop -noiopads, delete -port and iopadmap.
[ -e __FILE__ ] || echo __TEXT__ >__FILE__
