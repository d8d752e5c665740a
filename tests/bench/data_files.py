#!/usr/bin/env python3
"""Times `ersim baseline` on a year of 15-minute readings in Smart Meter Texas's layout.

usage: tests/bench/data_files.py [SITES...]    (default: 10 100 1000; the last needs 3 GB of temporary disk)
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from datetime import datetime, timedelta, timezone
from pathlib import Path
from zoneinfo import ZoneInfo

PROGRAM = Path(__file__).resolve().parents[2] / "build" / "ersim"
HEADER = (
    "ESIID,USAGE_DATE,REVISION_DATE,USAGE_START_TIME,USAGE_END_TIME,USAGE_KWH,"
    "ESTIMATED_ACTUAL,CONSUMPTION_SURPLUSGENERATION\n"
)
INTERVAL = timedelta(minutes=15)
DEPLOYMENT = ["--dispatched", "2022-08-10T16:00", "--recalled", "2022-08-10T18:00"]


def year_of_rows() -> list[str]:
    """One site's rows, without its id."""
    draws = random.Random(1)
    first = datetime(2022, 1, 1, 6, tzinfo=timezone.utc)
    starts = [(first + INTERVAL * i).astimezone(ZoneInfo("America/Chicago")) for i in range(365 * 96)]
    return [
        f",{start:%m/%d/%Y},01/02/2023 08:00:00,{start:%H:%M},{start + INTERVAL:%H:%M},"
        f"{draws.random():.3f},A,Consumption\n"
        for start in starts
    ]


def measure(sites: int, rows: list[str]) -> None:
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as meter:
        meter.write(HEADER)
        for site in range(sites):
            meter.write(f"'{10**16 + site}".join(["", *rows]))
        meter.flush()
        started = time.perf_counter()
        command = [str(PROGRAM), "baseline", meter.name, "--method", "middle-8-of-10", *DEPLOYMENT]
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        if status != 0:
            sys.exit("ersim failed")
        print(
            f"{sites:>6,} sites {sites * len(rows):>11,} rows {meter.tell() / 1e6:>6,.0f} MB: "
            f"{usage.ru_utime + usage.ru_stime:5.1f} s of processor, {time.perf_counter() - started:5.1f} s in all, "
            f"{usage.ru_maxrss / 1e3:,.0f} MB of memory"
        )


if __name__ == "__main__":
    year = year_of_rows()
    for count in sys.argv[1:] or ["10", "100", "1000"]:
        measure(int(count), year)
