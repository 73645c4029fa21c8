# shellcheck disable=SC2148,SC2154

# For your own board, change the device and add its pin constraints.
# insert __CONSTRAINTS__
router=${NEXTPNR:-__ROUTER__}
"$router" __DEVICE__ \
  --json "$netlist" --timing-allow-fail -q -l "$top.__TARGET__.route.log"
grep 'Max frequency' "$top.__TARGET__.route.log" | tail -n 1
