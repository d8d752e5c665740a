"""Makes reports with build/ersim and opens them in headless Chromium. Run it with `./dev test-report`."""

import csv
import io
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

from chromium import Chromium, Message

HERE = Path(__file__).resolve().parent
PROGRAM = HERE.parents[1] / "build" / "ersim"
# These widths are in pixels.
WIDE, NARROW, A4_WITHIN_MARGINS = 1280, 380, 687
SUMMER = "{start: 2013-06-01, end: 2013-09-30}"
CONSOLE_EVENTS = ("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
USUAL_CHARTS = {"differences", "distributions", "stacks", "means", "convergence"}
ALL_RUN_CHARTS = USUAL_CHARTS | {"emergency", "temperature"}


def rows_of(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


class Reports(unittest.TestCase):
    folder: Path
    browser: Chromium

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.browser = Chromium(cls.folder / "profile")
        cls.addClassCleanup(cls.browser.close)

    def make(self, command: str, page: str = "report.html") -> Path:
        out = self.folder / self.id()
        words = [str(PROGRAM), *shlex.split(command), "--out", str(out)]
        ran = subprocess.run(words, cwd=HERE, capture_output=True, text=True)
        self.assertEqual(ran.returncode, 0, ran.stderr)
        return out / page

    def console_messages(self) -> list[Message]:
        events = [event for kind in CONSOLE_EVENTS for event in self.browser.reported(kind)]
        # Chromium gives advice on speed when this test reads a canvas twice.
        return [event for event in events if "willReadFrequently" not in str(event)]

    def requests(self) -> list[str]:
        return [event["request"]["url"] for event in self.browser.reported("Network.requestWillBeSent")]

    def check(self, page: Path, charts: set[str]) -> Message:
        """Checks that the page, narrow and wide, draws these kinds of chart, logs nothing and fetches nothing."""
        for width in (NARROW, WIDE):
            self.browser.open(page, width)
            seen: Message = self.browser.evaluate((HERE / "inspect.js").read_text())
            self.assertEqual(self.console_messages(), [])
            self.assertEqual(self.requests(), [page.as_uri()])
            self.assertEqual(set(seen["charts"]), charts)
            self.assertEqual(seen["blank"], [])
            self.assertFalse(seen["overflows"], f"the page is wider than {width} pixels")
            self.assertIsNone(re.search(r"\b(nan|NaN|inf|undefined)\b", seen["text"]))
        return seen

    def test_the_demo_draws_everything_prints_and_downloads_its_numbers(self) -> None:
        page = self.make("run summer-2013 --paths 40 --set grid.capacity_mw=72000")
        seen = self.check(page, ALL_RUN_CHARTS)
        summary = rows_of((page.parent / "summary.csv").read_text())
        expected = {row["variant"]: float(row["diff"]) for row in summary if row["metric"] == "delivered_mw"}
        downloaded = rows_of(seen["downloads"]["paired-differences.csv"])
        delivered = [row for row in downloaded if row["metric"] == "Delivered capacity"]
        shown = {row["variant"]: float(row["mean"]) for row in delivered}
        self.assertEqual({"pay-as-bid": 0, **shown}, expected)

        # This is a regression check: a page that prints whole fills more than five sheets.
        self.assertGreater(len(re.findall(rb"/Type /Page\b", self.browser.pdf())), 5)
        self.browser.evaluate("dispatchEvent(new Event('beforeprint'))")
        self.assertLessEqual(self.browser.evaluate("document.body.scrollWidth"), A4_WITHIN_MARGINS)
        self.assertEqual(self.console_messages(), [])

    def test_one_path(self) -> None:
        page = self.make("run summer-2013 --paths 1 --set grid.capacity_mw=90000")
        self.check(page, {"differences", "stacks", "means", "temperature"})

    def test_one_variant_with_no_deployment_and_no_weather_sensitive_award(self) -> None:
        page = self.make("run summer-2013 --paths 12 --variants pay-as-bid --set grid.capacity_mw=90000")
        seen = self.check(page, USUAL_CHARTS - {"differences"})
        self.assertIn("no emergency day", seen["text"])
        self.assertIn("no weather-sensitive capacity", seen["text"])

    def test_many_variants(self) -> None:
        variant = "{name: vN, rules: nprr505, procurement: {fixed_mw: N}}"
        variants = ", ".join(variant.replace("N", str(mw)) for mw in range(10, 22))
        self.check(self.make(f"run names.yaml --paths 12 --set 'variants=[{variants}]'"), ALL_RUN_CHARTS)

    def test_variants_with_other_time_periods_each_have_an_offer_stack(self) -> None:
        self.browser.open(self.make("run summer-2013 --paths 2 --variants pay-as-bid,ers-2026"), WIDE)
        self.assertEqual(self.browser.evaluate("document.querySelectorAll('[data-chart=stacks] canvas').length"), 2)
        shown = self.browser.evaluate("document.querySelector('#offers').innerText")
        self.assertEqual(re.findall(r"Time period of ([a-z0-9-]+)", shown), ["pay-as-bid", "ers-2026"])

    def test_names_stay_text_and_payments_are_per_term(self) -> None:
        page = self.make("run names.yaml --paths 12")
        seen = self.check(page, ALL_RUN_CHARTS)
        self.assertEqual(seen["images"], 0)
        self.assertIn("</script><img src=x onerror=alert(3)>", seen["text"])
        payments = rows_of(seen["downloads"]["qse-payments.csv"])
        self.assertEqual({row["qse"] for row in payments}, {"'=1+1", "__proto__"})
        self.assertIn("'=SUM(A1), \"Señor\" {} <!--", {row["variant"] for row in payments})

        summary = rows_of((page.parent / "summary.csv").read_text())
        cost = sum(float(row["mean"]) for row in summary if row["metric"] == "cost_usd")
        paid = sum(1000 * float(row["mean"]) for row in payments if row["metric"].startswith("Paid"))
        self.assertAlmostEqual(paid, cost, delta=1)

    def test_a_sweep_of_numbers_and_words(self) -> None:
        varied = "--vary procurement.fixed_mw=10,15,30 --vary market.strategy=at-cost,markup"
        page = self.make(f"sweep names.yaml --paths 6 {varied}")
        self.check(page, {"sweep-differences", "sweep-means"})
        links = re.findall(r'href="([^"#]+)"', page.read_text())
        self.assertEqual(len({link for link in links if (page.parent / link).is_file()}), 6)

    def test_an_offer_search(self) -> None:
        command = "optimize names.yaml --qse __proto__ --paths 10 --search-paths 20 --max-tail-loss 1000"
        settings = f"--set 'variants=[nprr505]' --set 'terms=[{SUMMER}]' --set procurement.fixed_mw=45"
        self.check(self.make(f"{command} {settings}", "optimize.html"), {"distributions", "means", "trials"})

    def test_a_stress_test_of_an_offer(self) -> None:
        page = self.make("optimize names.yaml --qse =1+1 --paths 10 --search-paths 0", "optimize.html")
        self.check(page, {"distributions", "means"})

    def test_these_checks_see_a_fault(self) -> None:
        page = self.folder / "faulty.html"
        page.write_text('<figure data-chart="empty"></figure><img src="missing.png"><script>oops</script>')
        self.browser.open(page, WIDE)
        self.assertEqual(self.browser.evaluate((HERE / "inspect.js").read_text())["blank"], ["empty"])
        self.assertIn("oops", str(self.console_messages()))
        self.assertIn((self.folder / "missing.png").as_uri(), self.requests())


if __name__ == "__main__":
    unittest.main()
