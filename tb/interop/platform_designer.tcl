# Stands in for Platform Designer: runs a _hw.tcl, checks its calls, and prints its ports and files.
package provide qsys 16.1
set interfaces {}

proc one_of {value choices} {
    if {$value ni $choices} { error "$value is none of $choices" }
}
proc set_module_property {name value} {
    one_of $name {NAME DISPLAY_NAME VERSION GROUP DESCRIPTION}
}
proc add_fileset {name kind callback title} { one_of $kind {QUARTUS_SYNTH SIM_VERILOG} }
proc set_fileset_property {name property value} { puts "$property $value" }
proc add_fileset_file {name kind source path} {
    one_of "$kind $source" {"VERILOG PATH"}
    puts "file $path"
}
proc add_interface {name type direction} {
    one_of $type {clock reset axi4stream conduit}
    one_of $direction {start end}
    lappend ::interfaces $name
}
proc set_interface_property {name property value} {
    one_of $name $::interfaces
    if {[string match associated* $property]} { one_of $value $::interfaces }
}
proc add_interface_port {interface name role direction bits} {
    one_of $interface $::interfaces
    puts "port $name $direction $bits"
}
proc set_port_property {name property value} { one_of $property VHDL_TYPE }

source [lindex $argv 0]
