"""A KiCad action plug-in that fans out the selected footprints with fanflow. It is for the pcbnew module of KiCad 6 to 9.

fanflow routes a copy of the board as it is in the editor. Its tracks and vias are then added to the open board, which
KiCad records as one step to undo.
"""
from __future__ import annotations

import json
import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Callable, Sequence

import pcbnew

WINDOWS = os.name == "nt"
MOST_LINES = 12


class Refusal(Exception):
    """Why the board was left as it was, as a sentence for the user."""


def fan_out(board: pcbnew.BOARD, options: Sequence[str] = (), go_on: Callable[[], bool] = lambda: True) -> str:
    """Adds the escapes of the selected footprints and returns a report. It asks go_on a few times a second."""
    parts = selected(board)
    with tempfile.TemporaryDirectory(prefix="fanflow-") as folder:
        result = Path(folder, "layout.json")
        command = [launcher(), "route", str(save_copy(board, Path(folder))), "-o", str(result), *options]
        command += [f"--part={part.GetReference()}" for part in parts]
        run(command, Path(board.GetFileName()).parent, go_on)
        layout = json.loads(result.read_text(encoding="utf-8"))
    if layout["version"] != 1:
        raise Refusal("This plug-in is older than fanflow. Install the one that came with it.")
    if layout["ripped_up"]:
        raise Refusal("The plug-in only adds copper. Delete the old escapes in the editor, instead of --rip-up.")
    for item in copper(board, parts, layout):
        board.Add(item)
    return report(layout)


def selected(board: pcbnew.BOARD) -> list:
    """A click on a ball-grid part often lands on a pad, so that counts too."""
    parts = [part for part in board.GetFootprints() if part.IsSelected() or any(pad.IsSelected() for pad in part.Pads())]
    if not parts:
        raise Refusal("Select the footprint to fan out first.")
    return parts


def launcher() -> str:
    beside = Path(__file__).resolve().parent.parent / "bin" / ("fanflow.cmd" if WINDOWS else "fanflow")
    named = os.environ.get("FANFLOW")
    found = shutil.which(named) if named else shutil.which(str(beside)) or shutil.which("fanflow")
    if not found:
        raise Refusal("fanflow was not found. Put its bin folder on the PATH, or set FANFLOW to its launcher.")
    return os.path.abspath(found)


def save_copy(board: pcbnew.BOARD, folder: Path) -> Path:
    """The rules are in the project, so that goes along, with any changes that are not saved yet."""
    original = Path(board.GetFileName() or "board.kicad_pcb")
    copy = folder / original.with_suffix(".kicad_pcb").name
    # Saving the settings too would move the open project to the copy.
    if not pcbnew.SaveBoard(str(copy), board, True):
        raise Refusal(f"A copy of the board could not be saved in {folder}.")
    pcbnew.GetSettingsManager().SaveProjectCopy(str(copy.with_suffix(".kicad_pro")), board.GetProject())
    for suffix in (".kicad_pro", ".kicad_dru"):
        if original.with_suffix(suffix).is_file() and not copy.with_suffix(suffix).exists():
            shutil.copyfile(original.with_suffix(suffix), copy.with_suffix(suffix))
    return copy


def run(command: list[str], folder: Path, go_on: Callable[[], bool]) -> None:
    hidden = subprocess.CREATE_NO_WINDOW if WINDOWS else 0
    with subprocess.Popen(
        command, cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
        encoding="utf-8", errors="replace", creationflags=hidden,
    ) as process:
        while True:
            try:
                errors = process.communicate(timeout=0.1)[1]
                break
            except subprocess.TimeoutExpired:
                if not go_on():
                    if WINDOWS:  # There the JVM is a child of the launcher.
                        subprocess.run(["taskkill", "/T", "/F", "/PID", str(process.pid)], creationflags=hidden)
                    process.kill()
                    raise Refusal("Cancelled. The board is as it was.") from None
    if process.returncode not in (0, 3):
        raise Refusal(errors.strip() or f"fanflow ended with status {process.returncode}.")


def copper(board: pcbnew.BOARD, parts: list, layout: dict) -> list:
    """Every item is made before any is added, so that a fault leaves the board whole."""
    vector = type(parts[0].GetPosition())  # wxPoint in KiCad 6, and VECTOR2I since
    nets = {(part.GetReference(), pad.GetNumber()): pad.GetNet() for part in parts for pad in part.Pads()}

    def place(point: list[float]):
        return vector(nanometres(point[0]), nanometres(point[1]))

    def new(kind: type, entry: dict):
        item = kind(board)
        item.SetNet(board.FindNet(entry["net"]) or nets[entry["part"], entry["pin"]])
        return item

    items = []
    for wire in layout["wires"]:
        for start, end in zip(wire["points"], wire["points"][1:]):
            track = new(pcbnew.PCB_TRACK, wire)
            track.SetStart(place(start))
            track.SetEnd(place(end))
            track.SetWidth(nanometres(wire["width"]))
            track.SetLayer(board.GetLayerID(wire["layer"]))
            items.append(track)
    for entry in layout["new_vias"]:
        via = new(pcbnew.PCB_VIA, entry)
        via.SetViaType(pcbnew.VIATYPE_THROUGH)
        via.SetLayerPair(pcbnew.F_Cu, pcbnew.B_Cu)
        via.SetPosition(place(entry["at"]))
        via.SetDrill(nanometres(entry["drill"]))
        # Since KiCad 9 a via has a size for each layer, and that of the front stands for all.
        getattr(via, "SetFrontWidth", via.SetWidth)(nanometres(entry["diameter"]))
        items.append(via)
    return items


def nanometres(millimetres: float) -> int:
    """pcbnew.FromMM cuts off where it should round, and a nanometre can break a clearance."""
    return round(millimetres * 1_000_000)


def report(layout: dict) -> str:
    lines = [f"Warning: {warning}" for warning in layout["warnings"]]
    lines += [f"Every pin comes out with {remedy}." for remedy in layout["remedies"]]
    lines += [f"{pin['part']}.{pin['pin']} is left: {pin['reason']}" for pin in layout["left"][:MOST_LINES]]
    if len(layout["left"]) > MOST_LINES:
        lines.append(f"{len(layout['left']) - MOST_LINES} more are left.")
    totals = f"{layout['escaped']} of {layout['pins']} pins done, with {layout['vias']} new vias."
    return "\n".join([f"{totals} Refill the zones before the design rule check.", *lines])


class FanOut(pcbnew.ActionPlugin):
    """Tools > External Plugins > Fan out with fanflow."""

    options = ""

    def defaults(self) -> None:
        self.name = "Fan out with fanflow"
        self.category = "Routing"
        self.description = "Brings every ball of the selected footprint out, within the board's rules."

    def Run(self) -> None:
        import wx

        board = pcbnew.GetBoard()
        try:
            selected(board)
            prompt = "Options of 'fanflow route', if any. For example: --layers F.Cu,In2.Cu --via-in-pad"
            with wx.TextEntryDialog(None, prompt, self.name, self.options) as question:
                if question.ShowModal() != wx.ID_OK:
                    return
                self.options = question.GetValue()
            with wx.ProgressDialog(self.name, "Routing...", style=wx.PD_APP_MODAL | wx.PD_CAN_ABORT) as progress:
                message = fan_out(board, words(self.options), lambda: progress.Pulse()[0])
            pcbnew.Refresh()
            wx.MessageBox(message, self.name, wx.ICON_INFORMATION)
        except (Refusal, OSError) as refusal:
            wx.MessageBox(str(refusal), self.name, wx.ICON_WARNING)


def words(options: str) -> list[str]:
    try:
        return shlex.split(options.replace("\\", "\\\\") if WINDOWS else options)
    except ValueError as fault:
        raise Refusal(f"The options cannot be read: {fault}.") from None


FanOut().register()
