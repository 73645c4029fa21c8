"""GNU Radio's outer DVB chain, from file to file: gnu_radio_dvb.py encode|decode IN OUT.

It runs under the system's Python, which has GNU Radio.
"""

import sys

from gnuradio import blocks, dtv, gr

GROUP = 8
CODE = (2, 8, 0x11D, 255, 239, 8, 51, GROUP)
INTERLEAVER = (GROUP * 17, 12, 17)

way, source, sink = sys.argv[1:]
if way == "encode":
    chain = [
        dtv.dvbt_energy_dispersal(1),
        dtv.dvbt_reed_solomon_enc(*CODE),
        dtv.dvbt_convolutional_interleaver(*INTERLEAVER),
    ]
else:
    chain = [
        dtv.dvbt_convolutional_deinterleaver(*INTERLEAVER),
        dtv.dvbt_reed_solomon_dec(*CODE),
        dtv.dvbt_energy_descramble(GROUP),
    ]
graph = gr.top_block()
graph.connect(blocks.file_source(1, source, False), *chain, blocks.file_sink(1, sink, False))
graph.run()
