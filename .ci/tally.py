"""tally.py BUILD ...: prints how many tests passed, failed and were skipped in these Meson builds.

Meson counts a whole file as one test. This counts the tests inside it, so that no skip is hidden.
"""

import json
import pathlib
import re
import sys
from collections import Counter

# The closing lines of unittest, cmocka and node.
RAN = re.compile(r"^Ran (\d+) tests? in |^\[=+\] .*?(\d+) test\(s\) run\.|^[#ℹ] tests (\d+)", re.M)
SKIPPED = re.compile(r"^OK \(.*skipped=(\d+)|^\[ +SKIPPED +\] .*?(\d+) test\(s\)|^[#ℹ] skipped (\d+)", re.M)


def total(pattern: re.Pattern[str], output: str) -> int:
    return sum(int("".join(numbers)) for numbers in pattern.findall(output))


def count(result: str, output: str) -> Counter[str]:
    """The tests in one file. A file that fails, or does not say how many it has, counts as one."""
    if result not in ("OK", "SKIP") or (RAN.search(output) and total(RAN, output) == 0):
        return Counter(failed=1)
    ran, skipped = total(RAN, output) or 1, total(SKIPPED, output)
    if result == "SKIP" and not skipped:
        return Counter(skipped=ran)
    return Counter(passed=max(0, ran - skipped), skipped=skipped)


def main(builds: list[str]) -> int:
    counts: Counter[str] = Counter()
    for build in builds:
        logs = pathlib.Path(build, "meson-logs")
        texts = [log.read_text() for log in (logs / "testlog.json", *logs.glob("firefox.json"))]
        for line in "".join(texts).splitlines():
            entry = json.loads(line)
            found = count(entry["result"], entry.get("stdout", "") + "\n" + entry.get("stderr", ""))
            if found["skipped"]:
                print(f"skipped: {found['skipped']} in {entry['name']} ({build})")
            counts += found
    print(f"{counts['passed']} passed, {counts['failed']} failed, {counts['skipped']} skipped")
    return 1 if counts["failed"] or not counts["passed"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
