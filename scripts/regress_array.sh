#!/usr/bin/env bash
# `make regress` as a Slurm array, a shard a task. From the checkout, which the nodes must share:
#   make regress-build && sbatch --array=1-8 scripts/regress_array.sh
# SEED and ONLY come from the environment.
#SBATCH --job-name=gfec-regress
#SBATCH --cpus-per-task=2
#SBATCH --time=04:00:00
#SBATCH --output=build/reports/regress-%A-%a.log
set -euo pipefail

# With any other numbering, some shards would run twice and others never.
if [[ ${SLURM_ARRAY_TASK_MIN:-} != 1 || $SLURM_ARRAY_TASK_MAX != "$SLURM_ARRAY_TASK_COUNT" ]]; then
  echo "regress_array.sh: submit it with sbatch --array=1-N" >&2
  exit 2
fi
exec make regress-run SHARD="$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" \
  JOBS="${SLURM_CPUS_PER_TASK:-1}"
