  sim___ROLE__:
    filesets: [rtl, __ROLE___tb]
    toplevel: __TOP___tb
    default_tool: icarus
    tools:
      icarus: {vvp_options: [-N]}
