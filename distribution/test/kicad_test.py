"""Tries the unpacked archive's KiCad plug-in on KiCad's own pcbnew module: kicad_test.py FOLDER"""
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import pcbnew

HOME = Path(sys.argv.pop(1))
sys.path.insert(0, str(HOME / "kicad"))
sys.dont_write_bytecode = True
with mock.patch.object(pcbnew.ActionPlugin, "register"):  # It needs a running editor.
    import fanflow_action

FEW = ["--nets", "*DQ*"]


def copper(board):
    return sorted(
        (item.GetClass(), item.GetNetname(), item.GetLayer(), *item.GetStart(), *item.GetEnd(), item.GetWidth())
        for item in board.GetTracks()
    )


class PlugIn(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(prefix="a board "))
        self.addCleanup(shutil.rmtree, self.folder)
        for suffix in (".kicad_pcb", ".kicad_pro"):
            shutil.copyfile(HOME / "examples" / f"bga256{suffix}", self.folder / f"my board{suffix}")
        self.file = self.folder / "my board.kicad_pcb"
        self.board = pcbnew.LoadBoard(str(self.file))
        self.part = self.board.FindFootprintByReference("U1")
        self.part.SetSelected()

    def test_adds_the_copper_that_the_command_writes(self):
        routed = self.folder / "routed.kicad_pcb"
        pcbnew.SaveBoard(str(self.file), self.board, True)
        subprocess.run([HOME / "bin/fanflow", "route", self.file, "-o", routed, *FEW], check=True, capture_output=True)

        fanflow_action.fan_out(self.board, FEW)

        self.assertEqual(self.board.GetFileName(), str(self.file))
        self.assertGreater(len(copper(self.board)), 20)
        self.assertEqual(copper(self.board), copper(pcbnew.LoadBoard(str(routed))))

    def test_routes_the_board_and_the_rules_as_they_are_in_the_editor(self):
        self.part.Move(type(self.part.GetPosition())(1_000_000, 0))
        self.board.GetDesignSettings().GetNetClasses().GetDefault().SetTrackWidth(111_000)

        fanflow_action.fan_out(self.board, FEW)

        balls = {tuple(pad.GetPosition()) for pad in self.part.Pads() if "DQ" in pad.GetNetname()}
        self.assertLessEqual(balls, {tuple(track.GetStart()) for track in self.board.GetTracks()})
        self.assertIn(111_000, {track.GetWidth() for track in self.board.GetTracks()})

    def test_a_refusal_leaves_the_board_as_it_was(self):
        before = copper(self.board)
        with self.assertRaisesRegex(fanflow_action.Refusal, "no copper layer Nowhere"):
            fanflow_action.fan_out(self.board, ["--layers", "Nowhere"])
        with self.assertRaisesRegex(fanflow_action.Refusal, "Cancelled"):
            fanflow_action.fan_out(self.board, go_on=lambda: False)
        self.part.ClearSelected()
        with self.assertRaisesRegex(fanflow_action.Refusal, "Select"):
            fanflow_action.fan_out(self.board)
        self.assertEqual(copper(self.board), before)


unittest.main()
