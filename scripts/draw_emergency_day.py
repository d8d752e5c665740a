#!/usr/bin/python3
"""Draws one simulated day beside its real prices.

usage: ./dev figure INTERVALS_CSV PRICES_CSV DAY PICTURE

INTERVALS_CSV is `ersim export --table emergency_intervals` of a run with one variant and one path.
PRICES_CSV is tidy, as `ersim convert` prints it.
"""

import csv
import sys
from datetime import date, datetime
from zoneinfo import ZoneInfo

from matplotlib.figure import Figure

CENTRAL = ZoneInfo("America/Chicago")
BLACK, BLUE, ORANGE, GREEN = "#000000", "#0072b2", "#e69f00", "#009e73"
FIRST_HOUR, LAST_HOUR = 12, 20


def clock_hour(time: datetime) -> float:
    return time.hour + time.minute / 60


def simulated_rows(file: str, day: date) -> dict[float, dict[str, str]]:
    with open(file, newline="", encoding="utf-8-sig") as text:
        rows = {datetime.fromtimestamp(float(row["start_unix_s"]), CENTRAL): row for row in csv.DictReader(text)}
    return {clock_hour(time): row for time, row in rows.items() if time.date() == day}


def real_prices(file: str, day: date) -> dict[float, float]:
    with open(file, newline="", encoding="utf-8-sig") as text:
        rows = [row for row in csv.reader(text) if row[0].startswith(day.isoformat()) and row[1]]
    return {clock_hour(datetime.fromisoformat(row[0])): float(row[1]) for row in rows}


def draw(simulated: dict[float, dict[str, str]], real: dict[float, float], day: date) -> Figure:
    figure = Figure(figsize=(9, 6), layout="constrained")
    prices, reserves = figure.subplots(2, sharex=True)
    prices.step(list(real), list(real.values()), where="post", color=BLACK, linewidth=2.5, label="Real, hub average")
    for axes, column, colour, style, label in (
        (prices, "price_usd_per_mwh", BLUE, "-", "Simulated"),
        (prices, "price_without_ers_usd_per_mwh", ORANGE, "--", "Simulated, without ERS"),
        (reserves, "reserves_mw", BLUE, "-", "Simulated reserves"),
        (reserves, "margin_mw", ORANGE, "--", "Before any deployment"),
        (reserves, "ers_mw", GREEN, "-", "ERS deployed"),
    ):
        values = [float(row[column]) for row in simulated.values()]
        axes.step(list(simulated), values, where="post", color=colour, linestyle=style, label=label)
    emergency = [hour for hour, row in simulated.items() if row["level"].startswith(("EEA2", "EEA3"))]
    if emergency:
        reserves.axvspan(min(emergency), max(emergency) + 0.25, color="0.9", label="Simulated EEA2")
    hours = range(FIRST_HOUR, LAST_HOUR + 1)
    prices.set(ylabel="Price ($/MWh)", title=f"{day.day} {day:%B %Y}")
    reserves.set(ylabel="MW", xlabel="Central time", xlim=(FIRST_HOUR, LAST_HOUR), ylim=(-500, 8000))
    reserves.set_xticks(hours, [f"{hour}:00" for hour in hours])
    for axes in (prices, reserves):
        axes.legend(frameon=False, loc="upper left", bbox_to_anchor=(1, 1))
        axes.spines[["top", "right"]].set_visible(False)
    return figure


if __name__ == "__main__":
    if len(sys.argv) != 5:
        sys.exit(__doc__)
    chosen = date.fromisoformat(sys.argv[3])
    draw(simulated_rows(sys.argv[1], chosen), real_prices(sys.argv[2], chosen), chosen).savefig(sys.argv[4], dpi=100)
