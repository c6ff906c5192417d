"""Drives a generated decoder's buses with an outside model of AXI, cocotbext-axi.

    python benchmarks/hardware_buses.py FOLDER

It loads the folder's table and replays its testbench vectors, with every channel pausing at random.
"""

import random
import sys
from collections.abc import Iterator
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.runner import get_results, get_runner
from cocotb.triggers import ClockCycles
from cocotbext import axi

# From table/table.h
ID, COMMAND, STATUS, TABLE_DATA, REPORT_FLAGS = 0x00, 0x20, 0x24, 0x28, 0x80
BEGIN_TABLE, COMMIT_TABLE = 1, 2
CHECKING, VALID = 2, 3
TIMING_FLAGS = 0x30


def pauses() -> Iterator[bool]:
    while True:
        yield random.random() < 0.3


def ports_of(dut: Any) -> SimpleNamespace:
    """The bus models would list the design's signals, and Verilator lists copies that cannot be driven."""
    stream = ["tvalid", "tready", "tdata", "tuser", "tlast"]
    lite = ["awvalid", "awready", "awaddr", "wvalid", "wready", "wdata", "wstrb", "bvalid", "bready", "bresp"]
    lite += ["arvalid", "arready", "araddr", "rvalid", "rready", "rdata", "rresp"]
    names = [f"{bus}_{signal}" for bus in ("s_axis", "m_axis") for signal in stream]
    names += [f"s_axil_{signal}" for signal in lite]
    return SimpleNamespace(_name=dut._name, _log=dut._log, **{name: getattr(dut, name) for name in names})


async def load_table(registers: Any, folder: Path) -> None:
    lines = (folder / "table/table.hex").read_text().splitlines()
    await registers.write_dword(COMMAND, BEGIN_TABLE)
    for line in lines:
        if not line.startswith("//"):
            await registers.write_dword(TABLE_DATA, int(line, 16))
    await registers.write_dword(COMMAND, COMMIT_TABLE)
    while (state := await registers.read_byte(STATUS)) == CHECKING:
        pass
    assert state == VALID


async def replay(dut: Any) -> None:
    folder = Path(cocotb.plusargs["folder"])
    cocotb.start_soon(Clock(dut.clk_i, 2).start())
    dut.rst_ni.value = 0
    await ClockCycles(dut.clk_i, 2)
    ports = ports_of(dut)
    registers = axi.AxiLiteMaster(axi.AxiLiteBus.from_prefix(ports, "s_axil"), dut.clk_i)
    source = axi.AxiStreamSource(axi.AxiStreamBus.from_prefix(ports, "s_axis"), dut.clk_i, byte_lanes=1)
    sink = axi.AxiStreamSink(axi.AxiStreamBus.from_prefix(ports, "m_axis"), dut.clk_i, byte_lanes=1)
    writes, reads = registers.write_if, registers.read_if
    for channel in source, sink, writes.aw_channel, writes.w_channel, writes.b_channel, reads.r_channel:
        channel.set_pause_generator(pauses())
    await ClockCycles(dut.clk_i, 2)
    dut.rst_ni.value = 1

    assert bytes([await registers.read_byte(ID + byte) for byte in range(4)]) == b"LCDH"
    assert (await registers.write(COMMAND, bytes([BEGIN_TABLE]))).resp == axi.AxiResp.SLVERR
    await load_table(registers, folder)
    await registers.write_dword(REPORT_FLAGS, 1)

    beats, expected = [], []
    for line in (folder / "tb/vectors.txt").read_text().splitlines():
        is_result, user, last, data = (int(field, 16) for field in line.split())
        if is_result:
            expected.append((user, data))
            continue
        beats.append(data)
        if last:
            await source.send(axi.AxiStreamFrame(beats, tuser=user))
            beats = []
    for result in expected:
        frame = await sink.recv()
        assert (frame.tuser, frame.tdata[0] & ~TIMING_FLAGS) == result
    print(f"{len(expected)} results are as the Java model gives them")


test_replay = cocotb.test(timeout_time=50_000, timeout_unit="step")(replay)


def main() -> int:
    folder = Path(sys.argv[1]).resolve()
    runner = get_runner("verilator")
    runner.build(
        sources=[folder / name for name in (folder / "lcd_decoder.f").read_text().split()],
        hdl_toplevel="lcd_decoder",
        build_dir=folder / "cocotb",
    )
    results = runner.test(
        test_module=Path(__file__).stem, hdl_toplevel="lcd_decoder", plusargs=[f"+folder={folder}"], seed=1
    )
    tests, failures = get_results(results)
    return 0 if tests == 1 and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
