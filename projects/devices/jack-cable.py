"""Joins Ardour's Mackie ports to standard input and output, with one MIDI message in each line."""
import queue
import sys
import threading
import time

import jack

client = jack.Client("unit", no_start_server=True)
source = client.midi_outports.register("out")
sink = client.midi_inports.register("in")
outgoing, incoming = queue.SimpleQueue(), queue.SimpleQueue()


@client.set_process_callback
def process(_frames):
    source.clear_buffer()
    while not outgoing.empty():
        source.write_midi_event(0, outgoing.get())
    for _, data in sink.incoming_midi_events():
        incoming.put(bytes(data))


def tell():
    while True:
        print("midi", incoming.get().hex(), flush=True)


def port(ending):
    for _ in range(100):
        if found := client.get_ports(ending + "$"):
            return found[0]
        time.sleep(0.1)
    sys.exit(f"No port ends in {ending}.")


with client:
    threading.Thread(target=tell, daemon=True).start()
    client.connect(source, port("mackie control in"))
    client.connect(port("mackie control out"), sink)
    print("joined", flush=True)
    for line in sys.stdin:
        outgoing.put(bytes.fromhex(line))
