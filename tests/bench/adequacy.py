"""Years of IEEE RTS-79 a second on one core: `ersim adequacy` against the same model in NumPy.

usage: tests/bench/adequacy.py ERSIM UNITS_CSV LOAD_CSV
"""

import resource
import subprocess
import sys
import time

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

BATCH_YEARS = 200
NUMPY_YEARS = 20_000
ERSIM_YEARS = 400_000
TARGET_RATIO = 10


def draw_changes(units: Floats, hours: int, rng: np.random.Generator) -> tuple[NDArray[np.intp], Floats]:
    """For a batch of years: the hour of every failure and repair, and the MW that each takes out."""
    times, changes = [], []
    for count, capacity_mw, to_failure, to_repair in units:
        mean_cycles = hours / (to_failure + to_repair)
        cycles = int(mean_cycles + 4 * np.sqrt(mean_cycles) + 2)
        lengths = rng.standard_exponential((BATCH_YEARS, int(count), 2 * cycles), dtype=np.float32)
        lengths *= np.tile(np.array([to_failure, to_repair], dtype=np.float32), cycles)
        lengths[:, :, 0] *= rng.random((BATCH_YEARS, int(count))) > to_repair / (to_failure + to_repair)
        times.append(np.minimum(np.ceil(lengths.cumsum(axis=2)), hours).reshape(BATCH_YEARS, -1))
        changes.append(np.tile([capacity_mw, -capacity_mw], int(count) * cycles))
    return np.concatenate(times, axis=1).astype(np.intp), np.concatenate(changes)


def numpy_losses(units: Floats, load_mw: Floats) -> tuple[float, float]:
    """Hours and MWh lost a year. Whole MW in 16 bits, a year at a time, stay in the processor's cache."""
    rng = np.random.default_rng(1)
    spare_mw = units[:, 0] @ units[:, 1] - load_mw
    whole_spare_mw = np.floor(spare_mw).astype(np.int16)
    lost_hours, lost_mwh = 0, 0.0
    for _ in range(NUMPY_YEARS // BATCH_YEARS):
        times, changes = draw_changes(units, len(load_mw), rng)
        for year in times:
            steps_mw = np.bincount(year, changes, len(load_mw) + 1)[:-1].astype(np.int16)
            out_mw = steps_mw.cumsum(dtype=np.int16)
            short = np.flatnonzero(out_mw > whole_spare_mw)
            if short.size:
                lost_hours += short.size
                lost_mwh += float((out_mw[short] - spare_mw[short]).sum())
    return lost_hours / NUMPY_YEARS, lost_mwh / NUMPY_YEARS


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main(ersim: str, units_file: str, load_file: str) -> None:
    units = np.loadtxt(units_file, delimiter=",", skiprows=1)
    load_mw = np.loadtxt(load_file, delimiter=",", skiprows=1)[:, 1]
    start = time.process_time()
    hours, mwh = numpy_losses(units, load_mw)
    numpy_rate = NUMPY_YEARS / (time.process_time() - start)

    command = [ersim, "adequacy", "--units", units_file, "--load", load_file, "--paths", str(ERSIM_YEARS), "--csv"]
    start = children_seconds()
    rows = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()[1:]
    ersim_rate = ERSIM_YEARS / (children_seconds() - start)
    ersim_hours, ersim_mwh = (float(row.split(",")[1]) for row in rows)

    print(f"NumPy {numpy_rate:9,.0f} years a second: {hours:.2f} h, {mwh:,.0f} MWh")
    print(f"ersim {ersim_rate:9,.0f} years a second: {ersim_hours:.2f} h, {ersim_mwh:,.0f} MWh")
    print(f"ratio {ersim_rate / numpy_rate:9.1f} (target: at least {TARGET_RATIO})")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
