"""Writes the sample recordings of the readers' tests with other people's libraries, where there is one for the format.

Run it in an empty folder, with numpy, scipy, h5py, hdf5storage, ezc3d, openpyxl and pybv installed. Every sample holds
the same signal: 24 samples of two channels at 100 Hz, whose values go 1, -2, 3, -4 and so on.
As trials, it is cut in three.
"""

import io
import struct
import tarfile
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

import ezc3d
import h5py
import hdf5storage
import numpy as np
import openpyxl
import pybv
import scipy.io

SIGNAL = (np.arange(1.0, 49) * np.resize([1, -1], 48)).reshape(24, 2)
TRIALS = SIGNAL.reshape(3, 8, 2)
NAMES = ["Biceps", "Triceps"]
LABELS = ["rest", "grip", "open"]


def cells(*items: object) -> Any:
    row = np.empty((1, len(items)), dtype=object)
    for i, item in enumerate(items):
        row[0, i] = item
    return row


def structures(**fields: list[Any]) -> Any:
    rows = list(zip(*fields.values(), strict=True))
    array = np.empty((1, len(rows)), dtype=[(name, object) for name in fields])
    for i, row in enumerate(rows):
        array[0, i] = row
    return array


def mat(name: str, **variables: object) -> None:
    scipy.io.savemat(f"{name}.mat", variables, do_compression=True, oned_as="column")


def mat73(name: str, **variables: object) -> None:
    hdf5storage.savemat(f"{name}.mat", variables, store_python_metadata=False, truncate_existing=True)


def makers() -> None:
    blocks = [SIGNAL[:16, 0], SIGNAL[:16, 1], SIGNAL[16:, 0], SIGNAL[16:, 1]]
    labchart = {
        "data": (np.concatenate(blocks) * 2 - 5).astype(np.int16),
        "datastart": [[1.0, 33], [17, 41], [-1, -1]],
        "dataend": [[16.0, 40], [32, 48], [-1, -1]],
        "samplerate": [[100.0, 100], [100, 100], [0, 0]],
        "scaleunits": np.full((3, 2), 0.5e-6),
        "scaleoffset": np.full((3, 2), 5.0),
        "titles": np.array([*NAMES, "Off"]),
        "unittext": np.array(["V"]),
        "unittextmap": [[1.0, 1], [1, 1], [-1, -1]],
        "tickrate": [[1000.0], [1000]],
        "blocktimes": [[737791.5, 737791.6]],
        "com": [[-1.0, 2, 40, 1, 1]],
        "comtext": np.array(["grip"]),
    }
    scipy.io.savemat("labchart.mat", labchart, format="4")
    mat("biopac", data=SIGNAL / 1000, labels=np.array(NAMES), units=np.array(["mV", "mV"]), isi=10.0, isi_units="ms")
    padded = np.vstack([SIGNAL.T, np.r_[np.arange(1.0, 13), np.zeros(12)]])
    mat("delsys", Data=padded, Time=padded * 0, Channels=np.array([*NAMES, "ACC"]), Fs=[100.0, 100, 50])
    names = cells(*[f"{name}[mV]" for name in NAMES], "Decomposition of Biceps (1)[a.u]").T
    mat("otbiolab", Data=cells(np.c_[SIGNAL / 1000, np.zeros(24)]), Description=names, SamplingFrequency=100.0)
    capture = {
        "StartFrame": 11.0,
        "FrameRate": 50.0,
        "Trajectories": {"Labeled": {"Data": np.zeros((2, 4, 12))}},
        "Analog": {"Labels": cells(*NAMES), "ChannelNumbers": [1.0, 2], "Frequency": 100.0, "Data": SIGNAL.T},
        "Events": structures(Label=["grip"], Time=[0.4]),
    }
    mat("qualisys", walk=capture)
    signals = {
        f"signal_{c + 1}": {"name": NAMES[c], "units": "uV", "frequency": 100.0, "data": SIGNAL[:, c]} for c in (0, 1)
    }
    mat("noraxon", record={"movements": {"sources": {"signals": signals}}})
    wave = {"interval": 0.01, "scale": 0.001, "offset": 0.0, "units": "mV", "start": 1.0}
    mat(
        "spike2",
        Ch1={"title": NAMES[0], "values": SIGNAL[:, 0] / 1000, **wave},
        Ch2={"title": NAMES[1], "values": SIGNAL[:, 1].astype(np.int16), **wave},
        Ch30={"title": "Notes", "times": 1.2, "codes": np.zeros((1, 4)), "text": "grip"},
    )
    eeglab = {
        "srate": 100.0,
        "nbchan": 2.0,
        "pnts": 24.0,
        "trials": 1.0,
        "data": "eeglab.fdt",
        "icaweights": np.eye(2),
        "chanlocs": structures(labels=list(NAMES)),
        "event": structures(type=["grip"], latency=[21.0]),
    }
    scipy.io.savemat("eeglab.set", {"EEG": eeglab}, appendmat=False)
    SIGNAL.astype("<f4").tofile("eeglab.fdt")


def trials() -> None:
    mat73("cells-7.3", data={"trial": cells(*[t.T for t in TRIALS]), "label": cells(*NAMES), "fsample": 100.0})
    mat73("structures-7.3", trials=structures(emg=list(TRIALS), gesture=list(LABELS)), fs=100.0)
    mat73("lone-7.3", signal=SIGNAL, notes=cells(np.ones((2, 2)), "text"), fs=100.0)
    mat("epochs", X=TRIALS.transpose(2, 1, 0), y=cells(*LABELS), fs=100.0)
    np.save("trials.npy", np.ascontiguousarray(TRIALS.transpose(0, 2, 1)))
    np.save("labels.npy", np.array(LABELS))
    np.savez_compressed("trials.npz", X=TRIALS, y=np.array(LABELS), fs=100)
    with h5py.File("trials.h5", "w") as file:
        file["info/sampling_rate"] = 100
        for number, trial, label in zip((1, 2, 10), TRIALS, LABELS, strict=True):
            file[f"trial_{number}/emg"] = trial
            file[f"trial_{number}"].attrs["label"] = label


def hdf5() -> None:
    with h5py.File("matrix.h5", "w") as file:
        data = file.create_dataset("arm/raw", data=SIGNAL.T * 2, dtype=">i2", chunks=(1, 5), compression="gzip")
        data.attrs.update({"fs": 100, "channel_names": NAMES, "unit": "mV", "scale": 0.0005})
        file["arm/time"] = np.arange(24) / 100
        file["arm/label"] = np.repeat([0, 1, 2], 8)
    with h5py.File("table.h5", "w", libver=("v110", "v110")) as file:
        table = np.zeros(24, dtype=[("time", "f8"), ("emg", "f4", (2,)), ("angles", "f4", (3,))])
        table["time"], table["emg"] = 1.7e9 + np.arange(24) / 100, SIGNAL
        file.create_dataset("session/timeseries", data=table, chunks=(7,), compression="lzf")
    with h5py.File("channels.h5", "w") as file:
        file.attrs["Sampling Rate"] = "100 Hz"
        file["ch2"], file["ch10"] = SIGNAL.T


def c3d() -> None:
    file = ezc3d.c3d()
    file["parameters"]["POINT"]["RATE"]["value"] = [25]
    file["parameters"]["POINT"]["LABELS"]["value"] = ["elbow"]
    file["parameters"]["ANALOG"]["RATE"]["value"] = [100]
    file["parameters"]["ANALOG"]["LABELS"]["value"] = NAMES
    file["parameters"]["ANALOG"]["UNITS"]["value"] = ["mV", "mV"]
    file["data"]["points"] = np.ones((4, 1, 6))
    file["data"]["analogs"] = SIGNAL.T[np.newaxis] / 1000
    file["header"]["points"]["first_frame"] = 25
    file.add_event([0, 1.2], label="grip")
    file.write("ezc3d.c3d")


def brainvision() -> None:
    pybv.write_brainvision(
        data=SIGNAL.T * 1e-6,
        sfreq=100,
        ch_names=NAMES,
        fname_base="pybv",
        folder_out=".",
        events=[{"onset": 20, "description": "grip", "type": "Comment"}],
        meas_date=datetime(2020, 1, 1, 12, tzinfo=timezone.utc),
    )


def xdf() -> None:

    def chunk(tag: int, content: bytes) -> bytes:
        return struct.pack("<BIH", 4, len(content) + 2, tag) + content

    def header(stream: int, kind: str, channels: int, rate: int, element: str, more: str = "") -> bytes:
        fields = f"<name>{kind}</name><type>{kind}</type><channel_count>{channels}</channel_count>"
        fields += f"<nominal_srate>{rate}</nominal_srate><channel_format>{element}</channel_format>"
        return chunk(2, struct.pack("<I", stream) + f"<info>{fields}{more}</info>".encode())

    described = "".join(f"<channel><label>{name}</label><unit>microvolts</unit></channel>" for name in NAMES)
    samples = b"".join(struct.pack("<Bd2h", 8, 50 + n / 100, *map(int, row)) for n, row in enumerate(SIGNAL))
    parts = [
        chunk(1, b"<info><version>1.0</version><datetime>2020-01-01T12:00:00+0100</datetime></info>"),
        header(1, "Markers", 1, 0, "string"),
        header(2, "EMG", 2, 100, "int16", f"<desc><channels>{described}</channels></desc>"),
        chunk(3, struct.pack("<IBB", 2, 1, 24) + samples),
        chunk(3, struct.pack("<IBBBdBB", 1, 1, 1, 8, 10.2, 1, 4) + b"grip"),
        *[chunk(4, struct.pack("<Idd", 2, time, -40)) for time in (50, 55)],
    ]
    Path("streams.xdf").write_bytes(b"XDF:" + b"".join(parts))


def otb() -> None:
    def archive(name: str, files: dict[str, bytes]) -> None:
        packed = io.BytesIO()
        with tarfile.open(fileobj=packed, mode="w") as tar:
            for member, content in files.items():
                about = tarfile.TarInfo(member)
                about.size = len(content)
                tar.addfile(about, io.BytesIO(content))
        Path(name).write_bytes(packed.getvalue()[:3584])

    counts = np.c_[SIGNAL, np.arange(24)].astype("<i2").tobytes()
    inputs = "".join(f'<Channel ID="GR08MM1305" Muscle="Biceps" Index="{i}"/>' for i in (0, 1))
    device = f"""<Device Name="QUATTROCENTO; ID=1" DeviceTotalChannels="3" SampleFrequency="100" ad_bits="16"><Channels>
        <Adapter ID="AD64F" Gain="150" ChannelStartIndex="0">{inputs}</Adapter>
        <Adapter ID="AdapterControl" Gain="1" ChannelStartIndex="2"><Channel ID="Ramp" Index="0"/></Adapter>
        </Channels></Device>"""
    archive("quattrocento.otb+", {"20200101120000.xml": device.encode(), "20200101120000.sig": counts})
    tracks = "".join(
        f"<TrackInfo><Device>Muovi</Device><SubTitle>{title}</SubTitle><Gain>256</Gain><ADC_Nbits>16</ADC_Nbits>"
        f"<ADC_Range>4.8</ADC_Range><SamplingFrequency>100</SamplingFrequency><NumberOfChannels>{channels}"
        "</NumberOfChannels><SignalStreamPath>a.sig</SignalStreamPath></TrackInfo>"
        for title, channels in (("Biceps", 2), ("Ramp", 1))
    )
    listing = f"<ArrayOfTrackInfo>{tracks}</ArrayOfTrackInfo>"
    archive("muovi.otb4", {"Tracks_000.xml": listing.encode(), "a.sig": counts})


def wfdb() -> None:
    SIGNAL.astype("<i2").tofile("record.dat")
    lines = [f"record.dat 16 1000/mV 16 0 0 0 0 {name}\n" for name in NAMES]
    Path("record.hea").write_text("record 2 100 24\n" + "".join(lines), encoding="ascii")


def excel() -> None:
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.append(["Time (s)", *(f"{name} (uV)" for name in NAMES), "Marker"])
    for i, row in enumerate(SIGNAL):
        sheet.append([i / 100, *row, "grip" if i == 20 else None])
    book.save("sheet.xlsx")


if __name__ == "__main__":
    for write in (makers, trials, hdf5, c3d, brainvision, xdf, otb, wfdb, excel):
        write()
