"""Scores for one-colour icons, against a fine rendering. docs/benchmarks.md defines them."""
import numpy as np
from icons import Mask
from scipy import ndimage

FINE_PIXELS = 24  # a dot
NEIGHBOURS = np.ones((3, 3))


def count_pieces(ink: Mask, least: int) -> list[int]:
    """Of ink and of paper."""
    labelled = ndimage.label(np.pad(ink, 1), NEIGHBOURS)[0], ndimage.label(~np.pad(ink, 1))[0]
    return [np.count_nonzero(np.bincount(labels.ravel())[1:] >= least) for labels in labelled]


def runs_of(line: Mask) -> set[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(np.pad(line, 1)))
    return set(zip(edges[::2], edges[1::2]))


def evenness(dots: Mask) -> float:
    widths = []
    for lines in (dots, dots.T):
        for at in range(len(lines) - 2):
            straight = runs_of(lines[at]) & runs_of(lines[at + 1]) & runs_of(lines[at + 2])
            widths += [end - start for start, end in straight if (end - start) * 5 <= len(lines)]
    return max(map(widths.count, widths)) / len(widths) if widths else np.nan


def symmetry(fine: Mask, dots: Mask) -> float:
    if np.mean(fine != np.fliplr(fine)) >= 0.002:
        return np.nan
    used = dots[:, ndimage.find_objects(dots.astype(int))[0][1]]
    return float(np.array_equal(used, np.fliplr(used)))


def nearness(fine: Mask, dots: Mask) -> float:
    covered = fine.reshape(len(dots), FINE_PIXELS, -1, FINE_PIXELS).mean(axis=(1, 3))
    source_near = covered[ndimage.binary_dilation(dots, NEIGHBOURS)].sum() / covered.sum()
    dots_near = ndimage.binary_dilation(covered > 0.25, NEIGHBOURS)[dots].mean()
    return float(min(source_near, dots_near))


def shape_scores(fine: Mask, dots: Mask) -> tuple[float, float, float, float]:
    """Whole, symmetric, even and near."""
    if not dots.any():
        return 0, np.nan, np.nan, 0
    is_whole = count_pieces(dots, 1) == count_pieces(fine, FINE_PIXELS**2 // 2)
    return float(is_whole), symmetry(fine, dots), evenness(dots), nearness(fine, dots)
