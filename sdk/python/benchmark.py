"""Measures a remembered session check against the call that it saves, on a scratch broker.

Run `generate` first, and name a release build in HALFKEY_BINARY. Both checks start from the request's headers.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parent / folder) for folder in ("src", "tests")]

from halfkey import Core, Incoming
from scratch import BINARY, HTTPS, scratch_broker
from visitor import Visitor, through

WANTED = 20


def measure(core: Core, request: Incoming, seconds: float) -> list[float]:
    """Checks again and again, and gives the microseconds that each check took."""
    times = []
    end = time.perf_counter() + seconds
    while (start := time.perf_counter()) < end:
        user = core.check(request)
        times.append((time.perf_counter() - start) * 1e6)
        assert user
    return times


def main() -> int:
    with tempfile.TemporaryDirectory() as folder, scratch_broker(Path(folder, "broker")) as broker:
        file = broker.site_file(broker.new_site(HTTPS), Path(folder, "halfkey-site.json"))
        cores = {"The call": Core(site_file=file, remember=0), "Remembered": Core(site_file=file)}
        visitor = Visitor(cores["The call"], through(cores["The call"]))
        visitor.log_in()
        print(f"Python {sys.version.split()[0]}, {BINARY}, one check at a time over loopback")
        means = []
        for name, core in cores.items():
            # Answers are kept only from a second after the feed's first reply.
            measure(core, visitor.incoming(), 2)
            times = measure(core, visitor.incoming(), 5)
            core.close()
            means.append(statistics.mean(times))
            cuts = statistics.quantiles(times, n=100)
            print(f"{name:<10}  mean {means[-1]:7.1f} µs  median {cuts[49]:7.1f} µs  p99 {cuts[98]:7.1f} µs")
    print(f"By the means, a remembered check is {means[0] / means[1]:.0f} times as fast. The aim is {WANTED}.")
    return 0 if means[0] >= WANTED * means[1] else 1


if __name__ == "__main__":
    sys.exit(main())
