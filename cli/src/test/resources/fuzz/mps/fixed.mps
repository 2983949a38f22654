NAME          FIXED
ROWS
 N  THE COST
 G  ROW 1
COLUMNS
    X 1       THE COST           2.0   ROW 1              1.0
    X 2       THE COST           3.0   ROW 1              1.0
RHS
    ROW 1     ROW 1              4.0
BOUNDS
 UP BOUND 1   X 1                1.0
ENDATA
