"""Adds up JUnit files, and says which tests were skipped and why.

With --strict a skipped test is an error, but for those that lack the outside data when
GFEC_NO_OUTSIDE_DATA=1 says that there is none.
"""

import argparse
import os
import re
import sys
from collections import Counter
from xml.etree import ElementTree

NO_OUTSIDE_DATA = "there is no outside data in ../shared"


def reason_for_skip(case: ElementTree.Element, skip: ElementTree.Element) -> str:
    # CTest does not pass on GoogleTest's reason, but it keeps the output.
    printed = re.search(r": Skipped\n(.+)", case.findtext("system-out", ""))
    return printed[1] if printed else skip.get("message", "no reason was given")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--strict", action="store_true")
    parser.add_argument("reports", nargs="+")
    arguments = parser.parse_args()

    passed = failed = 0
    skipped: Counter[str] = Counter()
    for report in arguments.reports:
        cases = list(ElementTree.parse(report).iter("testcase"))
        if not cases:
            sys.exit(f"{report} has no tests")
        for case in cases:
            skip = case.find("skipped")
            if case.find("failure") is not None or case.find("error") is not None:
                failed += 1
            elif skip is None or skip.get("type") == "pytest.xfail":
                passed += 1
            else:
                skipped[reason_for_skip(case, skip)] += 1

    print(f"{passed} passed, {failed} failed, {skipped.total()} skipped")
    for reason, count in skipped.most_common():
        print(f"  {count} skipped: {reason}")
    if os.environ.get("GFEC_NO_OUTSIDE_DATA") == "1":
        del skipped[NO_OUTSIDE_DATA]
    if arguments.strict and skipped:
        sys.exit("Tests were skipped. If there is no outside data, set GFEC_NO_OUTSIDE_DATA=1.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
