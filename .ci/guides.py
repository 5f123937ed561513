"""Follows pages of the manual, and checks that their commands print what they show: guides.py [--renew] PAGE...

A page's `sh` blocks run in one shell, in a new folder named after the page, with the myobench on the PATH. A `text`
block directly after one is its whole output, stdout and stderr together, except that:

- blanks and empty lines do not count;
- `...` stands for any text, and on a line of its own for any lines;
- after a comment `<!-- varies: REGEX -->` between the two blocks, the lines that match may have other numbers. Such a
  command is timed by the clock, so it may also print warnings on a busy machine.

--renew writes the printed figures into the page, where nothing else differs. Read the sentences around them again.
"""

from __future__ import annotations

import argparse
import re
import subprocess
import sys
from pathlib import Path

STEP = re.compile(
    r"^```sh\n(?P<commands>.*?)^```\n(?:\s*(?:<!-- varies: (?P<varies>[^\n]*) -->\s*)?^```text\n(?P<shown>.*?)^```)?",
    re.DOTALL | re.MULTILINE,
)
# A decimal number, or a byte in hexadecimal.
NUMBER = r"\b[0-9A-F]{2}\b(?!\.\d)|-?\d+(?:\.\d+)?"


def run(steps: list[re.Match[str]], folder: Path) -> list[str]:
    """What each step printed. A command that fails ends the program."""
    folder.mkdir()
    logs = [folder.absolute() / f".step{index}" for index in range(len(steps))]
    # A step that fails must not leave the bench guide's emulator running.
    script = "trap 'kill ${emulator:-} 2>/dev/null || true' EXIT\n"
    script += "".join(f"{{\n{step['commands']}}} > {log.name} 2>&1\n" for step, log in zip(steps, logs))
    code = subprocess.run(["sh", "-ec", script], cwd=folder, stdin=subprocess.DEVNULL, check=False).returncode
    printed = [log.read_text() for log in logs if log.exists()]
    if code != 0:
        sys.exit(f"{folder}: exit code {code} from\n{steps[len(printed) - 1]['commands']}\n{''.join(printed[-1:])}")
    return printed


def line_pattern(line: str, any_numbers: bool) -> str:
    if line.strip() == "...":
        return r"((?:.*\n)*?)"
    if not line.strip():
        return ""
    texts = re.split(NUMBER, line.strip()) if any_numbers else [line.strip()]
    escaped = [" +".join(map(re.escape, re.split(" +", text))).replace(r"\.\.\.", ".*") for text in texts]
    return "( *" + f"(?:{NUMBER})".join(escaped) + r" *\n)"


def match(lines: list[str], varies: str | None, printed: str) -> re.Match[str] | None:
    """A match with a group for each line that is not empty."""
    patterns = [line_pattern(line, bool(varies and re.search(varies, line))) for line in lines]
    between = r"(?: *\n|myobench: .*\n)*" if varies else r"(?: *\n)*"
    return re.fullmatch(between.join(["", *filter(None, patterns), ""]), printed)


def follow(page: Path, renew: bool) -> bool:
    """Whether the page is true, or has been made so."""
    text = page.read_text()
    steps = list(STEP.finditer(text))
    if not any(step["shown"] for step in steps):
        sys.exit(f"{page}: shows no command with its output")
    true = True
    # From the last step up, so that renewing one does not move the others.
    for step, printed in reversed(list(zip(steps, run(steps, Path(page.stem))))):
        lines = (step["shown"] or "...").splitlines(keepends=True)
        if renew and not match(lines, step["varies"], printed) and (found := match(lines, ".", printed)):
            new = iter(found.groups())
            pairs = [(old, next(new) if old.strip() else old) for old in lines]
            lines = [old if "..." in old else renewed for old, renewed in pairs]
            text = text[: step.start("shown")] + "".join(lines) + text[step.end("shown") :]
            page.write_text(text)
        if match(lines, step["varies"], printed):
            continue
        true = False
        beginnings = ([*lines[: n + 1], "..."] for n in range(len(lines)))
        wrong = next((n for n, each in enumerate(beginnings) if not match(each, step["varies"], printed)), None)
        problem = "leaves out the end" if wrong is None else f"shows\n{lines[wrong].rstrip()}"
        line = text.count("\n", 0, step.start("shown")) + 1 + (wrong or 0)
        print(f"{page}:{line}: {problem}\nbut the commands printed\n{printed}", file=sys.stderr)
    return true


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--renew", action="store_true")
    parser.add_argument("pages", type=Path, nargs="+")
    arguments = parser.parse_args()
    verdicts = [follow(page, arguments.renew) for page in arguments.pages]
    sys.exit(0 if all(verdicts) else 1)
