"""`robocal iso9283`: pose accuracy and repeatability from repeated visits."""

import argparse

from robocal_ros.assessment import visits as sorting
from robocal_ros.assessment.iso9283 import Figures, iso_figures
from robocal_ros.cli.flags.common import add_json_output, add_robot, numbers
from robocal_ros.cli.flags.samples import add_samples
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.cli.flags.visits import PoseTest, load_test
from robocal_ros.cli.output.console import deliver_json, note, print_table
from robocal_ros.cli.output.verdict import verdict
from robocal_ros.io.files.atomic import write_file
from robocal_ros.io.reports.iso9283 import DISCLAIMER, figures_data, render_page, tables

_IMPLAUSIBLE = 0.05  # m; no working arm misses by this much.


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_samples(parser, "a table or a bag with repeated visits to a few poses")
    add("--calibration", metavar="CAL", help="judge the calibrated robot, and the nominal one beside it")
    add(
        "--commanded",
        metavar="TABLE",
        help="the commanded points by name, where SAMPLES has names, not joints",
    )
    add_robot(parser, required=False)
    add("--in-base-frame", action="store_true", help="with --urdf: the measurements are in the base link")
    add(
        "--target-offset",
        metavar="X,Y,Z",
        type=numbers(3),
        help="the reflector in the tip link, in m, unless a calibration knows it",
    )
    add("--refit-setup", action="store_true", help="fit the instrument's frame to these visits")
    add("--report", metavar="HTML", help="write a self-contained page")
    add_json_output(parser)
    add_table_flags(parser)


def run(args: argparse.Namespace) -> int:
    test = load_test(args)
    results, warnings = _evaluate(test)
    *_, (label, figures) = results.items()
    problems = list(test.problems)
    if (worst := max(point.accuracy for point in figures.points)) > _IMPLAUSIBLE:
        cause = (
            "the robot, the units and --target-offset"
            if test.fit_frame
            else "the instrument's frame (--refit-setup)"
        )
        problems.append(
            f"An error of {1e3 * worst:.0f} mm is no accuracy figure. Check {cause}, and the reflector."
        )
    elif worst > test.expected and not test.fit_frame:
        warnings.append(
            "The error is far above the calibration's. If the instrument has moved, pass --refit-setup."
        )
    warnings = [*test.warnings, *warnings]
    if args.report:
        write_file(args.report, render_page(results, test.subject, test.basis, warnings, problems))
    before = figures_data(results["nominal"]) if label == "calibrated" else None
    deliver_json(figures_data(figures) | {"before": before, "warnings": warnings, "problems": problems}, args)
    if not args.json:
        for table in tables(results):
            print(table.title)
            print_table(table.header, table.rows)
            print()
    note(*test.notes, test.basis, DISCLAIMER)
    return verdict(problems, warnings)


def _evaluate(test: PoseTest) -> tuple[dict[str, Figures], list[str]]:
    results = {}
    for label, given in test.visits.items():
        visits, warnings = sorting.repeated(given)
        if test.fit_frame:
            visits = sorting.with_fitted_frame(visits)
            warnings.append(
                "The instrument's frame was fitted to these same points. That hides what error they share, "
                "so the accuracy is optimistic. Repeatability and distances are not affected."
            )
        if test.fit_mounting and visits.turned.any():
            visits = sorting.with_fitted_mounting(visits)
            warnings.append(
                "How the target is turned on the tip was fitted to these visits, so orientation accuracy "
                "shows only the differences between points."
            )
        results[label] = iso_figures(visits)
    return results, warnings
