"""Show a plan in RViz."""

from typing import Any

from geometry_msgs.msg import Point
from visualization_msgs.msg import Marker, MarkerArray

from robocal_ros.assessment.plan_view import PlanView
from robocal_ros.io.reports.plan_markers import plan_markers


def marker_array(view: PlanView, urdf: str) -> MarkerArray:
    return MarkerArray(markers=[_filled(Marker(), fields) for fields in plan_markers(view, urdf)])


def _filled(message: Any, fields: dict[str, Any]) -> Any:
    for name, value in fields.items():
        if isinstance(value, dict):
            _filled(getattr(message, name), value)
        else:
            setattr(message, name, [Point(**point) for point in value] if name == "points" else value)
    return message
