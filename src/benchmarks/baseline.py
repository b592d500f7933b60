"""The volume benchmark's data, and three of its jobs as a careful user would write them with segyio and NumPy."""

import sys
from pathlib import Path

import numpy as np
import numpy.typing as npt
import segyio

Floats = npt.NDArray[np.float32]
CROSSLINES, SAMPLES = 250, 1000
ANGLE, K = np.radians(25.0), 0.18
SIN2, TAN2 = float(np.sin(ANGLE) ** 2), float(np.tan(ANGLE) ** 2)
A, M, N, RW = 1.05, 1.95, 1.9386, 0.4
# Small enough for the temporaries to stay in the processor's cache; larger chunks were slower.
TRACES_IN_A_CHUNK = 50


def slowness(phi: Floats, c: Floats) -> tuple[Floats, Floats, Floats]:
    """The weighted equation in s/km with Mallik's constants, its derivative, and the density."""
    filled = phi * c
    rho = 2.65 - 1.65 * phi - 0.09 * filled
    water, hydrate, matrix = 0.667**2, 0.303**2 / 0.91, 0.203**2 / 2.65
    soft = matrix + (water - matrix) * phi + (hydrate - water) * filled
    wood = np.sqrt(rho * soft)
    average = 0.203 + 0.464 * phi - 0.364 * filled
    share, gap = 1.44 * (phi - filled), wood - average
    slope = phi * (-0.364 + share * ((-0.045 * soft + (hydrate - water) / 2 * rho) / wood + 0.364) - 1.44 * gap)
    return average + share * gap, slope, rho


def saturation(vp: Floats, phi: Floats) -> Floats:
    observed, c = 1000 / vp, np.full_like(vp, 0.4)
    for _ in range(3):
        modelled, slope, _ = slowness(phi, c)
        c = np.clip(c - (modelled - observed) / slope, 0, 0.99)
    return c


def joint(vp: Floats, rt: Floats, phi: Floats) -> Floats:
    """Lee's modified joint inversion: three of Newton's steps from Archie's saturation at a fixed Rw, then five coupled ones with gamma = 1."""
    vp, per_rw = vp / 1000, A * np.exp(-M * np.log(phi)) / rt
    c, rw = np.clip(1 - np.exp(np.log(per_rw * RW) / N), 0, 0.99), np.full_like(vp, RW)
    for step in range(8):
        modelled, slope, _ = slowness(phi, c)
        water = 1 - c
        ratio = per_rw * rw * np.exp(-N * np.log(water))
        p_error, p_slope, r_error, r_slope = 1 - modelled * vp, slope * vp, 1 - ratio, N * ratio / water
        if step < 3:
            downhill = r_error * r_slope
            c = np.clip(c + (downhill + p_error * p_slope) / (p_slope * p_slope + r_slope * r_slope - (N + 1) / water * downhill), 0, 0.99)
        else:
            by_rw = ratio / rw
            determinant = p_slope * by_rw - r_slope * vp
            dc, drw = (p_error * by_rw - r_error * vp) / determinant, (p_slope * r_error - r_slope * p_error) / determinant
            share = 1 / np.maximum(1, 2 * np.maximum(np.abs(dc) / water, np.abs(drw) / rw))
            c, rw = np.clip(c + share * dc, 0, 0.99), rw + share * drw
    return c


def shear(ei: Floats, vp: Floats, rho: Floats) -> Floats:
    return 1000 * np.exp(((1 + TAN2) * np.log(vp / 1000) - np.log(ei / 1000) + (1 - 4 * K * SIN2) * np.log(rho)) / (8 * K * SIN2))


def to_ibm(values: Floats) -> npt.NDArray[np.uint32]:
    """For positive values."""
    fraction, exponent = np.frexp(values)
    power = -(-exponent // 4)
    return ((power + 64) << 24 | np.ldexp(fraction, 24 + exponent - 4 * power).astype(np.int32)).astype(np.uint32)


def make(cubes: list[Path], inlines: int) -> None:
    """Writes synthetic cubes of IBM floats: porosity 0.25-0.45 and saturation 0-0.9, random from sample to sample.

    Resistivity has a noise of a tenth, so that the joint inversion's logs disagree as real ones do.
    """
    random = np.random.default_rng(1)
    header = np.zeros(1800, ">i2")
    header[[1608, 1610, 1612]] = 2000, SAMPLES, 1
    files = {cube.stem: cube.open("wb") for cube in cubes}
    for file in files.values():
        file.write(header.tobytes())
    traces = np.zeros((CROSSLINES, 60 + SAMPLES), ">u4")
    traces[:, 28], traces[:, 29], traces[:, 48] = SAMPLES, 2000 << 16, np.arange(1, CROSSLINES + 1)
    for inline in range(1, inlines + 1 if files else 0):
        phi = 0.25 + 0.2 * random.random((CROSSLINES, SAMPLES), np.float32)
        c = 0.9 * random.random(phi.shape, np.float32)
        noise = np.exp(0.1 * random.standard_normal(phi.shape, np.float32))
        modelled, _, rho = slowness(phi, c)
        vp = 1 / modelled
        vs = vp * (0.56 * (1 - phi) + 0.51 * phi * c)
        ei = np.exp((1 + TAN2) * np.log(vp) - 8 * K * SIN2 * np.log(vs) + (1 - 4 * K * SIN2) * np.log(rho))
        down = np.arange(SAMPLES, dtype=np.float32) + phi
        values = {"vp": 1000 * vp, "vs": 1000 * vs, "phi": phi, "rhob": rho, "ei": 1000 * ei, "rt": A * RW * phi**-M * (1 - c)**-N * noise,
                  "phi_nmr": phi * (1 - c), "chloride": 559 * (1 - c), "gr": 300 * phi, "temperature": 4 + down / 50, "vrms": 1500 + down / 2}
        traces[:, 47] = inline
        for name, file in files.items():
            traces[:, 60:] = to_ibm(values[name])
            file.write(traces.tobytes())
    for file in files.values():
        file.close()


def run(job: str, output: Path, inputs: list[Path]) -> None:
    """Reads with segyio. Writes whole chunks with NumPy, since segyio writes a trace at a time and is far slower at it."""
    formula = {"saturation": saturation, "joint": joint, "shear": shear}[job]
    volumes = [segyio.open(str(path), ignore_geometry=True) for path in inputs]
    source = np.memmap(inputs[0], ">f4", "r", 3600).reshape(volumes[0].tracecount, -1)
    with inputs[0].open("rb") as first, output.open("wb") as out:
        header = bytearray(first.read(3600))
        header[3225] = 5
        out.write(header)
        for start in range(0, len(source), TRACES_IN_A_CHUNK):
            chunk = slice(start, start + TRACES_IN_A_CHUNK)
            traces = np.empty_like(source[chunk])
            traces[:, :60] = source[chunk, :60]
            traces[:, 60:] = formula(*(volume.trace.raw[chunk] for volume in volumes))
            out.write(traces.data)


if __name__ == "__main__":
    run(sys.argv[1], Path(sys.argv[2]), [Path(name) for name in sys.argv[3:]])
