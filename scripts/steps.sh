# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For a test script whose steps build on each other. "scripts/suite/run steps" reads its KTAP.

SKIP_STATUS=77

# skip WHY: end a step that does not apply.
skip() {
	echo "$*"
	exit $SKIP_STATUS
}

# A script may define its own.
run_step() {
	"$1"
}

# run_steps GROUP LOG STEP...: each step writes the log anew. The first to fail ends the script.
run_steps() {
	local group=$1 log=$2 number=0 step status

	shift 2
	mkdir -p "$(dirname "$log")"
	printf 'KTAP version 1\n1..%d\n' $#
	for step in "$@"; do
		set +e
		(set -e && run_step "$step") >"$log" 2>&1
		status=$?
		set -e
		case $status in
		0) echo "ok $((++number)) $group.$step" ;;
		"$SKIP_STATUS") echo "ok $((++number)) $group.$step # SKIP $(tail -n 1 "$log")" ;;
		*)
			tail -n 30 "$log" | sed 's/^/# /'
			echo "not ok $((++number)) $group.$step"
			exit 0
			;;
		esac
	done
}
