// Internal. The default polynomial of each field, as docs/codes.md lists them.

function integer default_polynomial(input integer default_m);
  default_polynomial = default_m == 3 ? 'hb : default_m == 4 ? 'h13 : default_m == 5 ? 'h25 :
      default_m == 6 ? 'h43 : default_m == 7 ? 'h89 : default_m == 8 ? 'h11d :
      default_m == 9 ? 'h211 : default_m == 10 ? 'h409 : default_m == 11 ? 'h805 :
      default_m == 12 ? 'h1053 : default_m == 13 ? 'h201b : default_m == 14 ? 'h4443 :
      default_m == 15 ? 'h8003 : 'h1100b;
endfunction
