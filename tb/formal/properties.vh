// With COVER = 0 the assertions are proved. With COVER = n, cover n becomes an assertion that it
// never happens, and a counterexample shows that it can.
`define COVER(n, condition) if (COVER == n) assert (!(condition));
