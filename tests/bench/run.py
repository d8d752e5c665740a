"""Measures ersim's speed and memory as ratios within one run. `./dev bench` builds what this needs.

usage: tests/bench/run.py [MEASURE...]    (default: all of demo, homes, resources, adequacy)
"""

import csv
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
DEMO = ROOT / "scenarios" / "summer-2013.yaml"
DEMO_PATHS = 2000
SHORT_PATHS = DEMO_PATHS // 10


@dataclass
class Run:
    wall_s: float
    cpu_s: float
    peak_mb: float  # Of the largest process.
    summary: dict[tuple[str, str], dict[str, str]]


def run(scenario: str, paths: int, workers: int = 1, settings: tuple[str, ...] = ()) -> Run:
    """The whole `ersim run` command, from reading the scenario to writing the report."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "scenario.yaml")
        file.write_text(scenario)
        command = [str(BUILD / "ersim"), "run", str(file), "--out", f"{folder}/out"]
        command += ["--paths", str(paths), "--workers", str(workers), *(f"--set={s}" for s in settings)]
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        wall_s = time.perf_counter() - start
        if status != 0:
            sys.exit(f"this failed: {' '.join(command)}")
        with open(f"{folder}/out/summary.csv", encoding="utf-8-sig") as rows:
            summary = {(row["variant"], row["metric"]): row for row in csv.DictReader(rows)}
    return Run(wall_s, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, summary)


def figures(program: str, *arguments: str) -> list[float]:
    output = subprocess.run([BUILD / "tests" / "bench" / program, *arguments], check=True, capture_output=True, text=True)
    return [float(word) for word in output.stdout.split()]


def show(measure: str, ratio: float, detail: str, least: float | None = None, most: float | None = None) -> None:
    target = f"at least {least}" if least else f"at most {most}" if most else ""
    missed = (least is not None and ratio < least) or (most is not None and ratio > most)
    print(f"{measure:44} {ratio:9,.2f}  {target:12} {'MISSED' if missed else '':6} {detail}", flush=True)


def scaled(scenario: str, keys: str, factor: int) -> str:
    return re.sub(rf"\b({keys}): (\d+)", lambda found: f"{found[1]}: {int(found[2]) * factor}", scenario)


def show_pairing(result: Run) -> None:
    """Unpaired, the variance of a difference is the sum of the two variances."""
    first = float(result.summary["pay-as-bid", "cost_usd"]["stderr"])
    for variant in ("clearing-price", "nprr505", "pilot"):
        row = result.summary[variant, "cost_usd"]
        ratio = (first**2 + float(row["stderr"]) ** 2) / float(row["diff_stderr"]) ** 2
        show(f"Paths unpaired over paired, {variant}", ratio, "for the same error on the cost difference")


def measure_demo() -> None:
    demo = DEMO.read_text()
    one, two, short = run(demo, DEMO_PATHS), run(demo, DEMO_PATHS, workers=2), run(demo, SHORT_PATHS)
    bare_s, messages = figures("bench_bare_actors", str(DEMO_PATHS))
    detail = f"{one.cpu_s:.1f} s and {bare_s:.1f} s, {messages:,.0f} messages"
    show("The demo over bare actors", one.cpu_s / bare_s, detail, most=4)
    show("One worker over two", one.wall_s / two.wall_s, f"{one.wall_s:.1f} s and {two.wall_s:.1f} s", least=1.8)
    show("10 times the paths", one.cpu_s / short.cpu_s, f"{one.cpu_s:.1f} s and {short.cpu_s:.1f} s", most=12)
    detail = f"{one.peak_mb:.0f} MB and {short.peak_mb:.0f} MB"
    show("Peak memory at 10 times the paths", one.peak_mb / short.peak_mb, detail, most=1.5)
    show_pairing(one)


def measure_homes() -> None:
    plain_s, fast_s = figures("bench_homes")
    show("100,000 homes one by one, over classes", plain_s / fast_s, f"{plain_s:.2f} s and {fast_s * 1e3:.2f} ms", least=100)

    # Each home has a hundredth of the load and cost, so that the same MW are awarded and tested.
    demo = DEMO.read_text()
    small = "{stock: {cooling_kw: 0.033, base_load_kw: 0.007}, cost_usd_per_site_h: 0.00006, control_group_sites: 30000}"
    settings = tuple(f"market.aggregation_kinds.{kind}={small}" for kind in ("switches", "thermostats", "sampled-switches"))
    few = run(demo, SHORT_PATHS)
    many = run(scaled(demo, "sites|recruits_per_month", 100), SHORT_PATHS, settings=settings)
    show("100 times the homes", many.cpu_s / few.cpu_s, f"{many.cpu_s:.1f} s and {few.cpu_s:.1f} s", most=1.2)


def measure_resources() -> None:
    demo = DEMO.read_text()
    aggregation = re.compile(r"^( +)([\w-]+): \{(?:kind: ([\w-]+), )?(sites: .*)$", re.MULTILINE)

    def ten_copies(found: re.Match[str]) -> str:
        return "\n".join(f"{found[1]}{found[2]}-{n}: {{kind: {found[3] or found[2]}, {found[4]}" for n in range(10))

    larger = aggregation.sub(ten_copies, scaled(demo, "count|total_mw", 10))
    few = run(demo, SHORT_PATHS)
    many = run(larger, SHORT_PATHS, settings=("rules.funds.yearly_usd=500000000",))
    show("10 times the resources", many.cpu_s / few.cpu_s, f"{many.cpu_s:.1f} s and {few.cpu_s:.1f} s", most=12)


def measure_adequacy() -> None:
    data = Path(os.environ.get("ERSIM_DATA", ROOT.parent / "shared" / "data"), "rts79")
    if not data.is_dir():
        print("RTS-79 is skipped: set ERSIM_DATA to a folder with rts79/units.csv and rts79/load.csv")
        return
    script = ROOT / "tests" / "bench" / "adequacy.py"
    subprocess.run([sys.executable, script, BUILD / "ersim", data / "units.csv", data / "load.csv"], check=True)


MEASURES: dict[str, Callable[[], None]] = {
    "demo": measure_demo,
    "homes": measure_homes,
    "resources": measure_resources,
    "adequacy": measure_adequacy,
}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(MEASURES):
        sys.exit(__doc__)
    for name in sys.argv[1:] or MEASURES:
        MEASURES[name]()
