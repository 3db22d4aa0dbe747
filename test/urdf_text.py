"""Small URDFs, put together from text."""

from itertools import pairwise

LIMIT = '<limit lower="-2" upper="2" effort="1" velocity="3"/>'


def joint(parent, child, kind="revolute", inside="", name=None):
    ends = f'<parent link="{parent}"/><child link="{child}"/>'
    name = name or f"to_{child}"
    return f'<link name="{child}"/><joint name="{name}" type="{kind}">{ends}{inside}{LIMIT}</joint>'


def series(*links, kind="revolute"):
    return "".join(joint(parent, child, kind) for parent, child in pairwise(links))


def urdf(*parts):
    return f'<robot name="r"><link name="base"/>{"".join(parts)}</robot>'
