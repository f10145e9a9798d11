"""Name the level of isolation that a set of working guards gives on Linux."""

from collections.abc import Sequence


def describe(
    *, landlock: bool, seccomp: bool, user: bool, exposed: Sequence[str]
) -> tuple[str, str | None]:
    """The level, and one sentence on what it leaves open."""
    if landlock and seccomp:
        return "full", None
    lacking = [name for name, has in (("Landlock", landlock), ("seccomp", seccomp)) if not has]
    risks = []
    if not landlock:
        among = f" (among them {', '.join(exposed)})" if exposed else ""
        risks.append(
            f"read files that are open to all users{among}"
            if user
            else "read and change your files"
        )
    if not seccomp:
        risks.append("use the network and start other programs")
    how = "as an unprivileged user" if user else "with time and memory limits"
    return "user" if user else "limits", (
        f"Without {' or '.join(lacking)} on this system, submissions run {how} "
        f"but can {' and '.join(risks)}."
    )
