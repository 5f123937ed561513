"""Writes the MAT files of AnswerFileTest with SciPy and h5py, in the layouts of MUedit and DEMUSE."""

import h5py
import numpy as np
from scipy.io import savemat


def cell(rows):
    cells = np.empty((len(rows), len(rows[0])), object)
    for place in np.ndindex(cells.shape):
        cells[place] = np.array(rows[place[0]][place[1]], float)
    return cells


def put(file, name, value):
    """As MATLAB 7.3 stores it: transposed, and a cell as references."""
    value = np.atleast_2d(value)
    if value.dtype == object:
        count = len(file.require_group("#refs#"))
        refs = [put(file, f"#refs#/{count + i}", each).ref for i, each in enumerate(value.T.flat)]
        data = file.create_dataset(name, data=np.array(refs, h5py.ref_dtype).reshape(value.T.shape))
    else:
        data = file.create_dataset(name, data=value.T if value.size else np.zeros(2, np.uint64))
    data.attrs["MATLAB_class"] = np.bytes_("cell" if value.dtype == object else "double")
    if not value.size:
        data.attrs["MATLAB_empty"] = np.uint8(1)
    return data


def save73(name, variables):
    with h5py.File(name, "w", userblock_size=512) as file:
        for key, value in variables.items():
            put(file, key, value)
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


DEMUSE = {"fsamp": 2000.0, "MUPulses": cell([[[201, 401, 601], [], [1001]]])}
FOUND = {"signal/fsamp": 2000.0, "signal/Dischargetimes": cell([[[3, 5, 7], [11, 13, 15]]])}
EDITED = cell([[[201, 401, 601], [1, 2000], [21, 41, 61]], [[1001, 2001, 3001], [], []]])

savemat("demuse-5.mat", DEMUSE, do_compression=True)
savemat("muedit-5.mat", {"signal": {key.split("/")[1]: value for key, value in FOUND.items()}})
save73("demuse-7.3.mat", DEMUSE)
save73("muedit-7.3.mat", FOUND | {"edition/Dischargetimes": EDITED})
