NAME integer
ROWS
 N cost
 L cap
COLUMNS
 M1 'MARKER' 'INTORG'
 x cost -1 cap 2
 M2 'MARKER' 'INTEND'
RHS
 rhs cap 3
ENDATA
