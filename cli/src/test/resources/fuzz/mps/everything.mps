* Each variable is settled by one feature of the format.
NAME everything
OBJSENSE
    MAX
ROWS
 N gain
 L less
 G more
 E up
 E down
 N note
COLUMNS
 a gain -1 less 1
 b gain 1 more 1
 c gain 1 up 1
 d gain -1 down 1
 e gain -1 note 1
 f gain 1
 g gain 1
 h gain 4
 i gain 1
RHS
 rhs less 10 more 2
 rhs up 5 down 5
 rhs gain -100
RANGES
 span less 4 more -3
 span up 2 down -2
BOUNDS
 LO bound e -2.5
 PL bound e
 MI bound f
 UP bound f -1
 FX bound g 1.5D0
 FR bound h
 FR bound i
QUADOBJ
 h h -2
 i h -1
 i i -2
ENDATA
