set terminal __TERMINAL__
set output 'picture'
set title '__TITLE__' noenhanced
set xlabel '__ACROSS__'
set ylabel '__UP__'
set xrange [0:__RIGHT__]
set yrange [0:__TOP__]
set grid
set key outside right top
plot 'missing' with points pt 2 lw 2 lc rgb '#d55e00' title 'misses the rate or the latency', \
  'meeting' with points pt 6 lw 2 lc rgb '#777777' title 'meets them', \
  'best' with linespoints pt 7 lw 2 lc rgb '#0072b2' title 'best in area or latency', \
  'best' using 1:2:3 with labels left offset 1,0.5 noenhanced font ',9' notitle
