* Seven shifts over one day on a ward. Each four-hour period needs a nurse (G),
* one nurse leads the handover (E), and at most one shift may use the agency (L).
NAME          WARD
ROWS
 N  pay
 G  h00
 G  h04
 G  h08
 G  h12
 G  h16
 G  h20
 E  handover
 L  agency
COLUMNS
    start     'MARKER'   'INTORG'
    night     pay        310    h00        1
    night     h04        1
    longnite  pay        395    h20        1
    longnite  h00        1      h04        1
    longnite  agency     1
    early     pay        240    h04        1
    early     h08        1      handover   1
    day       pay        220    h08        1
    day       h12        1      handover   1
    longday   pay        305    h08        1
    longday   h12        1      h16        1
    longday   handover   1      agency     1
    late      pay        235    h12        1
    late      h16        1
    evening   pay        260    h16        1
    evening   h20        1
    end       'MARKER'   'INTEND'
RHS
    need      h00        1      h04        1
    need      h08        1      h12        1
    need      h16        1      h20        1
    need      handover   1      agency     1
ENDATA
