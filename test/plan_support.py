"""Timed plans as planners make them, and their accelerations by scipy's own Hermite polynomials."""

from types import SimpleNamespace

import numpy as np
from scipy.interpolate import BPoly


def plan(start, goal, duration=2.0, dt=0.01, shape="quintic"):
    """A straight joint move from rest to rest. A "ramp" speeds up and brakes evenly, as MoveIt's."""
    time = np.r_[np.arange(0, duration - 1e-9, dt), duration]
    x, move = time[:, None] / duration, np.subtract(goal, start)
    if shape == "quintic":
        s, v, a = x**3 * (10 - 15 * x + 6 * x**2), 30 * (x * (1 - x)) ** 2, 60 * x * (1 - x) * (1 - 2 * x)
    else:
        early = x < 0.5
        s, v, a = (np.where(early, *both) for both in [(2 * x**2, 1 - 2 * (1 - x) ** 2), (x, 1 - x), (4, -4)])
        v = 4 * v
    return SimpleNamespace(
        q=start + s * move, time=time, velocities=v * move / duration, accelerations=a * move / duration**2
    )


def spline(trajectory):
    rates = [x for x in (trajectory.velocities, trajectory.accelerations) if x is not None]
    q, dt = trajectory.q, np.diff(trajectory.time)[:, None]
    v, degree = rates[0], 2 * len(rates) + 1
    left, right = [q[:-1], q[:-1] + v[:-1] * dt / degree], [q[1:], q[1:] - v[1:] * dt / degree]
    if degree == 5:
        left.append(2 * left[1] - left[0] + rates[1][:-1] * dt**2 / 20)
        right.append(2 * right[1] - right[0] + rates[1][1:] * dt**2 / 20)
    return BPoly(np.array(left + right[::-1]), trajectory.time)


def peak(trajectory, order=2):
    time = trajectory.time
    dense = time[:-1, None] + np.diff(time)[:, None] * np.linspace(0, 1 - 1e-9, 40)
    return np.abs(spline(trajectory)(dense.ravel(), order)).max()
