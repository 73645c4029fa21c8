// For a simulator that needs a timescale: read this first, and the files after it inherit it.
`timescale 1ns / 1ps
