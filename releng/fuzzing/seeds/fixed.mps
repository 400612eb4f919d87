NAME          SEED
OBJSENSE
    MAX
ROWS
 N  COST
 G  OLD MILL
 E  B
 L  C
COLUMNS
    M         'MARKER'                 'INTORG'
    PIPE 1    COST               2.5   OLD MILL            3.
    M         'MARKER'                 'INTEND'
 x B -1 C 1
RHS
    RHS       OLD MILL            6.   COST                1.
RANGES
 r B -2
BOUNDS
 UP SET       PIPE 1              4.
 MI SET x
ENDATA
