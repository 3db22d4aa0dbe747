"""Render the self-contained HTML pages. Every value is escaped, so names from users' files stay text."""

from typing import Any


def render(template_name: str, **values: Any) -> str:
    from jinja2 import Environment, PackageLoader, StrictUndefined

    loader = PackageLoader("robocal_ros.io.reports")
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.get_template(template_name).render(**values)
