// With GOAL = 0 the assertions are proved. With GOAL = n they are left out, and cover n becomes
// an assertion that it never happens: a counterexample shows that it can.
`define PROVE(condition) if (`GOAL == 0) assert (condition);
`define COVER(n, condition) if (`GOAL == n) assert (!(condition));
