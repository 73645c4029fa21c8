# __TOP__ for Platform Designer. See __NAME__.md.
package require -exact qsys 16.1

set_module_property NAME __TOP__
set_module_property DISPLAY_NAME __TOP__
set_module_property VERSION __VERSION__
set_module_property GROUP gfec
set_module_property DESCRIPTION {__CODE__}

foreach kind {QUARTUS_SYNTH SIM_VERILOG} {
    add_fileset $kind $kind "" ""
    set_fileset_property $kind TOP_LEVEL __TOP__
    foreach file {
        __FILES__
    } {
        add_fileset_file $file VERILOG PATH $file
    }
}

add_interface clock clock end
add_interface_port clock aclk clk Input 1

add_interface reset reset end
set_interface_property reset associatedClock clock
set_interface_property reset synchronousEdges BOTH
add_interface_port reset aresetn reset_n Input 1
