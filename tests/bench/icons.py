"""Scores for icons that have become dots. They catch gross failure, and no more."""
import numpy as np
from numpy.typing import NDArray
from PIL import Image
from scipy import ndimage

Mask = NDArray[np.bool_]


def borders(planes: NDArray[np.float64], least: float) -> Mask:
    """Where a pixel differs from the one below it or to its right."""
    padded = np.pad(planes, ((0, 1), (0, 1), (0, 0)), mode="edge")
    steps = np.maximum(abs(padded[1:, :-1] - planes), abs(padded[:-1, 1:] - planes))
    return np.asarray(steps.max(axis=2) >= least)


def share_near(wanted: Mask, found: Mask) -> float:
    return float(ndimage.binary_dilation(found)[wanted].mean()) if wanted.any() else np.nan


def icon_scores(icon: Image.Image, result: Image.Image) -> tuple[float, float, float]:
    """Specks, outline and detail, as docs/benchmarks.md defines them."""
    source = np.asarray(icon.convert("RGBA").resize(result.size, Image.BOX), float)
    ink, shape = ~np.asarray(result), source[..., 3] >= 128
    islands = ndimage.label(ink, np.ones((3, 3)))[0], ndimage.label(~ink)[0]
    specks = sum(np.count_nonzero(np.bincount(each.ravel())[1:] <= 2) for each in islands)
    strong = borders(source[..., :3], 64) & ndimage.binary_erosion(shape, iterations=2)
    return (
        1000 * specks / ink.size,
        share_near(shape ^ ndimage.binary_erosion(shape), ink),
        share_near(strong, borders(ink[..., None] * 1.0, 1)),
    )
