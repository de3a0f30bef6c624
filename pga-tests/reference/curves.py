"""Writes curves.json: python curves.py > curves.json, with the packages that README.md names."""

import json

import gtsam
import mpmath as mp
import numpy as np
import pytransform3d.trajectories as trajectories
import pytransform3d.transformations as transformations
import pytransform3d.uncertainty as uncertainty
import torch
from scipy.spatial.transform import Rotation

# pypose marks its sparse code with this, which PyTorch has dropped.
torch.jit.script = lambda function: function
import pypose

mp.mp.dps = 60
random = np.random.default_rng(15)


def walk(count, turn):
    """Poses, each a random screw of less than a half turn from the last."""
    poses = [np.eye(4)]
    for _ in range(count):
        twist = np.r_[random.uniform(-turn, turn, 3), random.uniform(-2, 2, 3)]
        poses.append(poses[-1] @ transformations.transform_from_exponential_coordinates(twist))
    return poses[1:]


def twist_of(matrix):
    return [float(mp.re(matrix[i, j])) for i, j in [(2, 1), (0, 2), (1, 0), (0, 3), (1, 3), (2, 3)]]


def matrix_of(twist):
    a, b, c, x, y, z = twist
    return mp.matrix([[0, -c, b, x], [c, 0, -a, y], [-b, a, 0, z], [0, 0, 0, 0]])


def log(matrix):
    result = mp.logm(matrix)
    principal = transformations.exponential_coordinates_from_transform(np.array(matrix.tolist(), float))
    assert np.allclose(twist_of(result), principal)
    return result.apply(mp.re)


def exact(pose):
    """The nearest matrix that is rigid to all 60 digits."""
    rigid = mp.matrix(pose.tolist())
    for _ in range(3):
        rigid[:3, :3] = (rigid[:3, :3] + (rigid[:3, :3] ** -1).T) / 2
    return rigid


def states(first, steps, basis, start, duration):
    """Poses, and the body twist and its derivative by differences that are good to 20 digits."""
    def pose(t):
        result = first
        for step, share in zip(steps, basis((t - start) / duration)):
            result = result * mp.expm(step * share)
        return result

    h = mp.mpf(10) ** -15
    velocity = lambda t: pose(t) ** -1 * (pose(t + h) - pose(t - h)) / (2 * h)
    for time in [start + duration * u for u in (0.125, 0.7)]:
        t = mp.mpf(time)
        yield {
            "time": time,
            "pose": np.array(pose(t).tolist(), float),
            "velocity": twist_of(velocity(t)),
            "acceleration": twist_of((velocity(t + h) - velocity(t - h)) / (2 * h)),
        }


def bspline():
    poses, start, step = walk(7, 1.5), -1.0, 0.5
    rows = [np.r_[pose[:3, 3], Rotation.from_matrix(pose[:3, :3]).as_quat()] for pose in poses]
    torch.set_default_dtype(torch.float64)
    quarters = pypose.bspline(pypose.SE3(torch.tensor(np.array([rows]))), 0.25).matrix()[0].numpy()
    g = [exact(pose) for pose in poses]
    logs = [log(a**-1 * b) for a, b in zip(g, g[1:])]
    basis = lambda u: [(5 + 3 * u - 3 * u**2 + u**3) / 6, (1 + 3 * u + 3 * u**2 - 2 * u**3) / 6, u**3 / 6]
    every = [s for i in range(4) for s in states(g[i], logs[i : i + 3], basis, start + i * step, step)]
    return {"start": start, "step": step, "poses": poses, "quarters": quarters, "states": every}


def keyframes():
    poses, times, twists = walk(4, 1.2), [0.0, 0.25, 2.0, 3.0], random.uniform(-1, 1, (4, 6))
    g, every = [exact(pose) for pose in poses], []
    basis = lambda u: [1 - (1 - u) ** 3, 3 * u**2 - 2 * u**3, u**3]
    for i in range(3):
        duration = times[i + 1] - times[i]
        first, last = [matrix_of(twists[j]) * duration / 3 for j in (i, i + 1)]
        middle = log(mp.expm(-first) * g[i] ** -1 * g[i + 1] * mp.expm(-last))
        every += states(g[i], [first, middle, last], basis, times[i], duration)
    return {"times": times, "poses": poses, "velocities": twists, "states": every}


def mean(turn):
    center = walk(1, 1.5)[0]
    poses, weights = [center @ walk(1, turn)[0] for _ in range(5)], [1, 3, 2, 1, 4]
    samples = np.repeat(poses, weights, axis=0)
    result, _ = uncertainty.frechet_mean(
        samples,
        samples[0],
        exp=transformations.transform_from_exponential_coordinates,
        log=trajectories.exponential_coordinates_from_transforms,
        inv=transformations.invert_transform,
        concat_one_to_one=transformations.concat,
        concat_one_to_many=trajectories.concat_one_to_many,
        n_iter=200,
    )
    return {"poses": poses, "weights": weights, "mean": result}


def jacobians(a, b, point):
    size = len(a.AdjointMap())
    shapes = [(size, size)] * 3 + [(len(point), size), (len(point), len(point))]
    left, right, inverse, by_pose, by_point = [np.zeros(shape, order="F") for shape in shapes]
    a.between(type(a)(), inverse, right)
    a.compose(b, left, right)
    a.transformFrom(point, by_pose, by_point)
    return {
        "a": a.matrix(), "b": b.matrix(), "point": point, "adjoint": a.AdjointMap(),
        "compose": [left, right], "inverse": inverse, "transform": [by_pose, by_point],
    }


def covariance():
    pose, root = walk(1, 1.5)[0], random.uniform(-0.1, 0.1, (6, 6))
    given = root @ root.T
    _, moved = uncertainty.concat_globally_uncertain_transforms(np.eye(4), given, pose, np.zeros((6, 6)))
    return {"pose": pose, "given": given, "moved": moved}


in_plane = lambda: gtsam.Pose2(*random.uniform(-3, 3, 3))
values = {
    "bspline": bspline(),
    "keyframes": keyframes(),
    "means": [mean(turn) for turn in (0.05, 0.9)],
    "space": [jacobians(*map(gtsam.Pose3, walk(2, 1.5)), random.uniform(-3, 3, 3)) for _ in range(2)],
    "plane": [jacobians(in_plane(), in_plane(), random.uniform(-3, 3, 2)) for _ in range(2)],
    "covariance": covariance(),
}
lines = [f'"{name}": {json.dumps(value, default=np.ndarray.tolist)}' for name, value in values.items()]
print("{\n" + ",\n".join(lines) + "\n}")
